package org.flowgate.grid.dc;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;

/** The textbook DC model, by a dense inverse. It shares no code with the product's. */
public final class DenseDc {
  private final Network network;
  private final int lost;
  private final DMatrixRMaj inverse;

  /** Leaves out a branch, which must not split its island, or none if it is -1. */
  public DenseDc(Network network, int lost) {
    this.network = network;
    this.lost = lost;
    int size = network.buses().size();
    inverse = new DMatrixRMaj(size, size);
    for (GridBranch branch : network.branches()) {
      double b = mwPerRadian(branch);
      inverse.add(branch.from(), branch.from(), b);
      inverse.add(branch.to(), branch.to(), b);
      inverse.add(branch.from(), branch.to(), -b);
      inverse.add(branch.to(), branch.from(), -b);
    }
    for (Island island : network.islands()) {
      for (int bus = 0; bus < size; bus++) {
        inverse.set(island.reference(), bus, bus == island.reference() ? 1 : 0);
        inverse.set(bus, island.reference(), bus == island.reference() ? 1 : 0);
      }
    }
    CommonOps_DDRM.invert(inverse);
    network.islands().forEach(island -> inverse.set(island.reference(), island.reference(), 0));
  }

  /** Whether the ends of a branch are joined by no other path. */
  public static boolean splits(Network network, int lost) {
    boolean[] reached = new boolean[network.buses().size()];
    reached[network.branches().get(lost).from()] = true;
    for (boolean grew = true; grew; ) {
      grew = false;
      for (GridBranch branch : network.branches()) {
        if (branch.index() != lost && reached[branch.from()] != reached[branch.to()]) {
          reached[branch.from()] = true;
          reached[branch.to()] = true;
          grew = true;
        }
      }
    }
    return !reached[network.branches().get(lost).to()];
  }

  /** By branch, the largest flow in either direction after any outage that splits nothing. */
  public static double[] worstAfterOutages(Network network, double[] injections) {
    double[] worst = new double[network.branches().size()];
    for (int lost = 0; lost < worst.length; lost++) {
      if (!splits(network, lost)) {
        double[] flows = new DenseDc(network, lost).flows(injections);
        Arrays.setAll(worst, i -> Math.max(worst[i], Math.abs(flows[i])));
      }
    }
    return worst;
  }

  private double mwPerRadian(GridBranch branch) {
    return branch.index() == lost ? 0 : network.baseMva() * branch.dcSusceptance();
  }

  /** The MW on a branch per MW sent from a bus to its reference. */
  public double sensitivity(int branchIndex, int bus) {
    GridBranch branch = network.branches().get(branchIndex);
    return mwPerRadian(branch) * (inverse.get(branch.from(), bus) - inverse.get(branch.to(), bus));
  }

  public double[] flows(double[] injections) {
    double[] driving = injections.clone();
    double[] flows = new double[network.branches().size()];
    for (GridBranch branch : network.branches()) {
      double shifted = mwPerRadian(branch) * Math.toRadians(branch.shiftDeg());
      driving[branch.from()] += shifted;
      driving[branch.to()] -= shifted;
      flows[branch.index()] = -shifted;
    }
    for (int branch = 0; branch < flows.length; branch++) {
      for (int bus = 0; bus < driving.length; bus++) {
        flows[branch] += sensitivity(branch, bus) * driving[bus];
      }
    }
    return flows;
  }
}
