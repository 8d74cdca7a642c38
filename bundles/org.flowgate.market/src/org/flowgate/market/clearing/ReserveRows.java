package org.flowgate.market.clearing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowgate.grid.GridReserve;
import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits;
import org.flowgate.market.Operation;
import org.flowgate.market.clearing.WindowProgram.Period;
import org.flowgate.numerics.program.BlockSolution;
import org.flowgate.numerics.program.LinearSum;

/**
 * Who holds each reserve. A unit that is on holds all its reserves together within its range, and
 * each within what it can ramp in that reserve's minutes. Storage needs the energy, or the room, to
 * deliver for so long.
 */
final class ReserveRows {
  private final WindowProgram whole;
  private final StorageRows storage;

  /** By period and reserve. */
  private final List<List<Product>> products = new ArrayList<>();

  /** The variable of each holder, and the row of their sum, or -1 if nothing is needed. */
  private record Product(double mw, Map<Integer, Integer> held, int row) {}

  ReserveRows(WindowProgram whole, StorageRows storage) {
    this.whole = whole;
    this.storage = storage;
    for (int t = 0; t < whole.periods.size(); t++) {
      List<Product> ofPeriod = new ArrayList<>();
      products.add(ofPeriod);
      for (GridReserve reserve : reserves(t)) {
        ofPeriod.add(product(t, reserve));
      }
      for (int unit = 0; !ofPeriod.isEmpty() && unit < whole.periods.get(t).output.length; unit++) {
        keepRoom(t, unit, true);
        keepRoom(t, unit, false);
      }
    }
  }

  private List<GridReserve> reserves(int t) {
    return whole.periods.get(t).market.grid().marketData().reserves();
  }

  private Product product(int t, GridReserve reserve) {
    Map<Integer, Integer> held = new TreeMap<>();
    if (reserve.mw() <= 0) {
      return new Product(0, held, -1);
    }
    LinearSum total = new LinearSum();
    for (int i : reserve.units()) {
      Unit unit = whole.periods.get(t).unit(i);
      UnitTraits.Ramps ramps = unit.traits().ramps();
      double most =
          Math.min(
              unit.maxMw() - unit.minMw(),
              (reserve.up() ? ramps.upMw() : ramps.downMw()) * reserve.minutes() / 60);
      LinearSum on = whole.commitment.on[t][i];
      if (most > 0 && !(on.isConstant() && on.constant() == 0)) {
        int variable = whole.program.addVariable(0, most, 0, 0);
        held.put(i, variable);
        total.plus(1, variable);
      }
    }
    whole.require(
        WindowRule.Kind.RESERVE, t, reserve.index(), reserve.mw(), total, POSITIVE_INFINITY);
    return new Product(
        reserve.mw(),
        held,
        whole.rules.isEmpty() ? -1 : whole.rules.get(whole.rules.size() - 1).row());
  }

  private void keepRoom(int t, int i, boolean up) {
    LinearSum mw = new LinearSum();
    LinearSum mwh = new LinearSum();
    for (GridReserve reserve : reserves(t)) {
      Integer variable = products.get(t).get(reserve.index()).held().get(i);
      if (variable != null && reserve.up() == up) {
        mw.plus(1, variable);
        mwh.plus(reserve.minutes() / 60, variable);
      }
    }
    if (mw.isConstant()) {
      return;
    }
    Period period = whole.periods.get(t);
    Unit unit = period.unit(i);
    double sign = up ? 1 : -1;
    double bound = up ? unit.maxMw() : unit.minMw();
    LinearSum on = whole.commitment.on[t][i];
    if (Double.isFinite(bound) || !on.isConstant()) {
      mw.plus(sign, period.output[i]).plus(-sign * CommitmentRows.finite(bound, period), on);
      whole.program.require(NEGATIVE_INFINITY, mw, 0);
    }
    unit.traits()
        .store()
        .ifPresent(
            store -> {
              double perMwh = up ? 1 / store.dischargeEfficiency() : store.chargeEfficiency();
              LinearSum needed = new LinearSum().plus(perMwh, mwh).plus(-sign, storage.level(t, i));
              whole.program.require(NEGATIVE_INFINITY, needed, up ? 0 : store.energyMwh());
            });
  }

  /** Where more is held than needed, which costs nothing, all holders give up the same share. */
  Operation read(int t, BlockSolution solution, Operation operation) {
    Operation with = operation;
    for (Product product : products.get(t)) {
      double[] mw = new double[whole.periods.get(t).output.length];
      double total =
          product.held().values().stream().mapToDouble(j -> solution.value(LinearSum.of(j))).sum();
      double share = total > product.mw() ? product.mw() / total : 1;
      product.held().forEach((unit, j) -> mw[unit] = share * solution.value(LinearSum.of(j)));
      with = with.withReserve(mw, product.row() < 0 ? 0 : solution.multiplier(product.row()));
    }
    return with;
  }
}
