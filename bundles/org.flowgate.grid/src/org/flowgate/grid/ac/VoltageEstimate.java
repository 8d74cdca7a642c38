package org.flowgate.grid.ac;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.numerics.linear.Factors;
import org.flowgate.numerics.linear.SparseMatrix;

/**
 * Estimates voltages from nothing, as those that drive the least current: least squares on each
 * branch's drop in log voltage or in angle, weighted by 1 / |z|. With taps or shifts across a small
 * impedance, a flat start would drive hundreds of times the rating. Not thread-safe.
 */
public final class VoltageEstimate {
  private final Network network;

  /** The first factors, whose ordering serves the later ones. */
  private Optional<Factors> pattern = Optional.empty();

  public VoltageEstimate(Network network) {
    this.network = network;
  }

  /**
   * Magnitudes in per unit, with each bus drawn towards a target. Empty if the equations are
   * singular, which only impedances many orders of magnitude apart make them.
   *
   * @param pull the per-unit admittance with which each bus is drawn; 0 leaves it free
   */
  public Optional<double[]> magnitudes(double[] target, double[] pull) {
    double[] logs = offsets(branch -> Math.log(branch.tap()));
    Arrays.setAll(
        logs, bus -> logs[bus] + (pull[bus] == 0 ? 0 : pull[bus] * Math.log(target[bus])));
    return solve(pull, logs).map(solved -> Arrays.stream(solved).map(Math::exp).toArray());
  }

  /** The angles in radians that the phase shifts alone give; empty like the magnitudes. */
  public Optional<double[]> shiftAngles() {
    double[] grounding = new double[network.buses().size()];
    network.islands().forEach(island -> grounding[island.reference()] = 1);
    return solve(grounding, offsets(branch -> Math.toRadians(branch.shiftDeg())));
  }

  private double[] offsets(ToDoubleFunction<GridBranch> drop) {
    double[] byBus = new double[network.buses().size()];
    for (GridBranch branch : network.branches()) {
      byBus[branch.from()] += weight(branch) * drop.applyAsDouble(branch);
      byBus[branch.to()] -= weight(branch) * drop.applyAsDouble(branch);
    }
    return byBus;
  }

  private Optional<double[]> solve(double[] diagonal, double[] right) {
    SparseMatrix matrix = new SparseMatrix(diagonal.length);
    for (int bus = 0; bus < diagonal.length; bus++) {
      matrix.add(bus, bus, diagonal[bus]);
    }
    for (GridBranch branch : network.branches()) {
      double weight = weight(branch);
      matrix.add(branch.from(), branch.from(), weight);
      matrix.add(branch.to(), branch.to(), weight);
      matrix.add(branch.from(), branch.to(), -weight);
      matrix.add(branch.to(), branch.from(), -weight);
    }
    Optional<Factors> factors =
        pattern.isPresent() ? matrix.factorLike(pattern.get()) : matrix.factor();
    pattern = pattern.or(() -> factors);
    factors.ifPresent(found -> found.solve(right));
    return factors.map(found -> right);
  }

  private static double weight(GridBranch branch) {
    return 1 / Math.hypot(branch.resistance(), branch.reactance());
  }
}
