package org.flowgate.io.internal.matpower;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowgate.io.internal.ReadingNotes;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bid;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.CostPoints;
import org.flowgate.model.internal.Numbers;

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

  /** The steps that stand for a polynomial which no bid can hold. */
  private static final int SEGMENTS = 50;

  /** Bounds work that grows with the square of the number of points. */
  private static final int MOST_LINES = 200;

  private static final double SAME_COST = 1e-3;

  private final Data data;
  private final Remarks remarks;

  Costs(Data data, Remarks remarks) {
    this.data = data;
    this.remarks = remarks;
  }

  void apply(List<Participant> units, Consumer<String> notes) throws CaseException {
    if (data.rows() == 0) {
      ReadingNotes.askForBids(notes, "The file has no costs (gencost).");
      return;
    }
    if (data.rows() == 2 * units.size()) {
      notes.accept("The costs of reactive power (the second half of gencost) were dropped.");
    } else if (data.rows() != units.size()) {
      ReadingNotes.askForBids(
          notes,
          "The costs were dropped, since gencost has "
              + data.rows()
              + " rows but gen has "
              + units.size()
              + ".");
      return;
    }
    for (int row = 0; row < units.size(); row++) {
      Participant unit = units.get(row);
      try {
        unit.setBid(bid(row, unit));
      } catch (CaseException e) {
        // A power flow needs no costs, and a market says which bids it lacks.
        String cause = String.valueOf(e.getMessage()).substring(data.file().length() + 2);
        remarks.add(
            "These have no bid, since their cost cannot be read",
            unit.getId() + " (" + cause + ")");
      }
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
    double[] terms = new double[Math.max(3, count)];
    int degree = 0;
    for (int power = 0; power < count; power++) {
      terms[power] = data.number(row, COUNT + count - power);
      degree = terms[power] == 0 ? degree : power;
    }
    double min = CostPoints.least(unit);
    double max = CostPoints.most(unit);
    if (degree > 2 || terms[2] < 0 && Double.isFinite(max - min) && max > min) {
      if (!Double.isFinite(max - min)) {
        throw data.error(row, "a cost of degree " + degree + " needs a finite range of output");
      }
      List<CostPoints.Point> samples = new ArrayList<>();
      // A unit without a range keeps its cost at its one output.
      double step = (max > min ? max - min : 1) / (2 * SEGMENTS);
      for (int i = 0; i <= 2 * SEGMENTS; i++) {
        double mw = i == 2 * SEGMENTS && max > min ? max : min + i * step;
        double cost = 0;
        for (int power = degree; power >= 0; power--) {
          cost = cost * mw + terms[power];
        }
        samples.add(new CostPoints.Point(mw, cost));
      }
      CostPoints coarse =
          new CostPoints(
              IntStream.rangeClosed(0, SEGMENTS).mapToObj(i -> samples.get(2 * i)).toList());
      return envelope(row, new CostPoints(samples), coarse.envelope(), sign, unit);
    }
    QuadraticBid bid = eINSTANCE.createQuadraticBid();
    bid.setConstant(sign * terms[0] + 0.0);
    bid.setLinear(terms[1]);
    bid.setQuadratic(sign * terms[2] + 0.0);
    return bid;
  }

  private Bid curve(int row, int count, int sign, Participant unit) throws CaseException {
    List<CostPoints.Point> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      CostPoints.Point point =
          new CostPoints.Point(
              data.number(row, COUNT + 1 + 2 * i), data.number(row, COUNT + 2 + 2 * i));
      CostPoints.Point last = i == 0 ? point : points.get(points.size() - 1);
      // Rounding can make one point of two.
      boolean repeated =
          point.mw() == last.mw()
              && Math.abs(point.cost() - last.cost()) <= SAME_COST * Math.abs(last.cost());
      if (i == 0 || point.mw() > last.mw()) {
        points.add(point);
      } else if (!repeated) {
        throw data.error(
            row,
            "the points of the cost curve must rise in MW, but do not at "
                + Numbers.format(point.mw())
                + " MW");
      }
    }
    if (points.size() < 2) {
      remarks.add("Cost curves of a single point were taken as a constant cost", unit.getId());
      QuadraticBid flat = eINSTANCE.createQuadraticBid();
      flat.setConstant(points.isEmpty() ? 0 : sign * points.get(0).cost() + 0.0);
      return flat;
    }
    CostPoints given = new CostPoints(points);
    return given.isConvex() ? given.toBid(sign) : convex(row, given, sign, unit);
  }

  private Bid convex(int row, CostPoints given, int sign, Participant unit) throws CaseException {
    CostPoints envelope = given.envelope();
    if (given.distanceTo(envelope) <= given.rounding()) {
      remarks.add(
          "Cost curves that are non-convex only by the rounding of their points were straightened",
          unit.getId());
      // The line through two close points can stray far from the rest.
      CostPoints highest = given.points().size() > MOST_LINES ? envelope : given.highestLine();
      return (given.distanceTo(highest) <= 2 * given.rounding() ? highest : envelope).toBid(sign);
    }
    CostPoints used = given.within(CostPoints.least(unit), CostPoints.most(unit));
    return envelope(row, used, used.envelope(), sign, unit);
  }

  private Bid envelope(int row, CostPoints exact, CostPoints envelope, int sign, Participant unit)
      throws CaseException {
    double distance = exact.distanceTo(envelope);
    if (!Double.isFinite(distance)) {
      throw data.error(row, "the cost is too large to compute");
    }
    remarks.add(
        "Markets need convex bids of degree 2 at most, so these costs were replaced by their convex envelope, in steps, which is off by no more than the amount an hour in brackets",
        String.format(Locale.ROOT, "%s (%.2f)", unit.getId(), distance));
    return envelope.toBid(sign);
  }
}
