package org.flowgate.io.internal.matpower;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.List;
import java.util.function.Consumer;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bid;
import org.flowgate.model.Block;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;
import org.flowgate.model.file.CaseException;
import org.flowgate.sheets.Numbers;

/**
 * Turns the gencost table into bids. A load that takes d has the benefit B(d) = -C(-d), so of a
 * polynomial only the linear term keeps its sign, and a curve is turned about the origin.
 */
final class Costs {
  static final int PIECEWISE = 1;
  static final int POLYNOMIAL = 2;

  /** The column with the number of points or coefficients, which follow it. */
  static final int COUNT = 4;

  private static final int MODEL = 1;
  private static final int STARTUP = 2;
  private static final int SHUTDOWN = 3;

  private final Data data;
  private final Remarks remarks;

  Costs(Data data, Remarks remarks) {
    this.data = data;
    this.remarks = remarks;
  }

  void apply(List<Participant> units, Consumer<String> notes) throws CaseException {
    if (data.rows() == 0) {
      notes.accept("The file has no costs (gencost). " + Remarks.BIDS_ADVICE);
      return;
    }
    if (data.rows() == 2 * units.size()) {
      notes.accept("The costs of reactive power (the second half of gencost) were dropped.");
    } else if (data.rows() != units.size()) {
      throw data.error(
          data.rows() - 1, "gencost has " + data.rows() + " rows but gen has " + units.size());
    }
    for (int row = 0; row < units.size(); row++) {
      units.get(row).setBid(bid(row, units.get(row)));
    }
    if (data.uses(SHUTDOWN, SHUTDOWN)) {
      remarks.add(Remarks.UNUSED, "shut-down costs");
    }
    if (data.uses(STARTUP, STARTUP)) {
      remarks.add(Remarks.ON_REQUEST, "start-up costs");
    }
  }

  private Bid bid(int row, Participant unit) throws CaseException {
    long model = data.whole(row, MODEL);
    if (model != PIECEWISE && model != POLYNOMIAL) {
      throw data.error(
          row, "the cost model must be 1 (piecewise linear) or 2 (polynomial), not " + model);
    }
    long count = data.whole(row, COUNT);
    if (count < 0 || count > (data.columns() - COUNT) / (model == PIECEWISE ? 2 : 1)) {
      throw data.error(
          row,
          "it announces "
              + count
              + (model == PIECEWISE ? " points" : " coefficients")
              + " but has only "
              + (data.columns() - COUNT)
              + " more values");
    }
    int sign = unit instanceof Load ? -1 : 1;
    return model == PIECEWISE
        ? curve(row, (int) count, sign, unit)
        : polynomial(row, (int) count, sign, unit);
  }

  private Bid polynomial(int row, int count, int sign, Participant unit) throws CaseException {
    int constant = COUNT + count;
    for (int degree = count - 1; degree > 2; degree--) {
      if (data.number(row, constant - degree) != 0) {
        throw data.error(
            row,
            "the cost of "
                + unit.getId()
                + " has degree "
                + degree
                + "; bids are quadratic at most, so give it as a piecewise-linear curve");
      }
    }
    QuadraticBid bid = eINSTANCE.createQuadraticBid();
    bid.setConstant(count > 0 ? sign * data.number(row, constant) + 0.0 : 0);
    bid.setLinear(count > 1 ? data.number(row, constant - 1) : 0);
    bid.setQuadratic(count > 2 ? sign * data.number(row, constant - 2) + 0.0 : 0);
    return bid;
  }

  private Bid curve(int row, int count, int sign, Participant unit) throws CaseException {
    StepBid bid = eINSTANCE.createStepBid();
    double lastMw = 0;
    double lastMoney = 0;
    for (int i = 0; i < count; i++) {
      int column = COUNT + 1 + 2 * (sign > 0 ? i : count - 1 - i);
      double mw = sign * data.number(row, column) + 0.0;
      double money = sign * data.number(row, column + 1) + 0.0;
      if (i == 0) {
        bid.setStartMw(mw);
        bid.setConstant(money);
      } else if (mw > lastMw) {
        Block block = eINSTANCE.createBlock();
        block.setMw(mw - lastMw);
        block.setPrice((money - lastMoney) / (mw - lastMw));
        bid.getBlocks().add(block);
      } else if (mw < lastMw || Double.compare(money, lastMoney) != 0) {
        throw data.error(
            row,
            "the points of the cost curve of "
                + unit.getId()
                + " must rise in MW, but do not at "
                + Numbers.format(sign * mw)
                + " MW");
      }
      lastMw = mw;
      lastMoney = money;
    }
    if (!bid.getBlocks().isEmpty()) {
      return bid;
    }
    remarks.add("Cost curves of a single point were taken as a constant cost", unit.getId());
    QuadraticBid flat = eINSTANCE.createQuadraticBid();
    flat.setConstant(bid.getConstant());
    return flat;
  }
}
