package org.flowgate.grid.ac;

import java.util.Arrays;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.numerics.sparse.SingularMatrixException;
import org.flowgate.numerics.sparse.SparseBuilder;
import org.flowgate.numerics.sparse.SparseLu;

/**
 * Estimates voltages from nothing, by two linear models. With taps, shifts or unequal set points
 * across a small impedance, 1 p.u. and 0 degrees everywhere would be far out of Newton's reach.
 */
final class ColdStart {
  private ColdStart() {}

  static Voltages of(Network network, BusSchedule schedule) {
    return new Voltages(magnitudes(network, schedule), anglesRad(network, schedule));
  }

  /** Each free bus lies between its neighbours, seen through their taps, weighted by 1 / |z|. */
  private static double[] magnitudes(Network network, BusSchedule schedule) {
    int size = network.buses().size();
    SparseBuilder matrix = new SparseBuilder(size, size, 4 * network.branches().size() + size);
    double[] magnitudes = new double[size];
    for (int bus = 0; bus < size; bus++) {
      if (schedule.canControl(bus) || !schedule.energised[bus]) {
        matrix.add(bus, bus, 1);
        magnitudes[bus] = schedule.energised[bus] ? schedule.setpoint[bus] : 1;
      }
    }
    for (GridBranch branch : network.branches()) {
      double weight = 1 / Math.hypot(branch.resistance(), branch.reactance());
      if (magnitudes[branch.from()] == 0) {
        matrix.add(branch.from(), branch.from(), weight / (branch.tap() * branch.tap()));
        matrix.add(branch.from(), branch.to(), -weight / branch.tap());
      }
      if (magnitudes[branch.to()] == 0) {
        matrix.add(branch.to(), branch.to(), weight);
        matrix.add(branch.to(), branch.from(), -weight / branch.tap());
      }
    }
    try {
      SparseLu.factor(matrix.build()).solve(magnitudes);
    } catch (SingularMatrixException e) {
      Arrays.fill(magnitudes, 1);
    }
    return magnitudes;
  }

  /** DC angles. An island's surplus mostly covers losses, so it is spread over all its buses. */
  private static double[] anglesRad(Network network, BusSchedule schedule) {
    double[] surplus = new double[network.islands().size()];
    for (int bus = 0; bus < schedule.active.length; bus++) {
      int island = network.islandOf(bus);
      surplus[island] += schedule.active[bus] / network.islands().get(island).buses().size();
    }
    double[] mw = new double[schedule.active.length];
    Arrays.setAll(mw, i -> (schedule.active[i] - surplus[network.islandOf(i)]) * network.baseMva());
    try {
      return Arrays.stream(DcNetwork.of(network).anglesDeg(mw)).map(Math::toRadians).toArray();
    } catch (IllegalArgumentException reactancesCancel) {
      return new double[mw.length];
    }
  }
}
