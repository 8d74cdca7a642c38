package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Solves a {@link NetworkProgram} to rounding, given which bounds and limits bind, with one more
 * sparse factorisation. This is the proximal method of multipliers: stiff springs pull the binding
 * limits into place and weak ones steady the variables, so that neither ties nor redundant limits
 * make the equations singular, and repeated steps remove the error of both.
 */
final class GuessedFace {
  private static final double STIFF = 1e5;
  private static final double WEAK = 1e-6;
  private static final int MAX_STEPS = 12;

  /** Steps end when no value changes by more than this. */
  private static final double SETTLED = 1e-7;

  /** The size of the random move that tests for ties, and what a tied variable keeps of it. */
  private static final double NUDGE = 1e3;

  private static final double KEPT = 1e-6;

  private final NetworkProgram network;
  private final NetworkPoint point;
  private final double[] boundStiffness;
  private final double[] limitStiffness;
  private final double[] multipliers;

  GuessedFace(NetworkProgram network, NetworkPoint point, Estimate rough, double penalty) {
    this.network = network;
    this.point = point;
    System.arraycopy(rough.values, 0, point.values, 0, point.values.length);
    boundStiffness = new double[point.values.length];
    Arrays.setAll(
        boundStiffness, j -> rough.isInside(network.program, j) ? WEAK : Double.POSITIVE_INFINITY);
    multipliers =
        Arrays.copyOfRange(rough.multipliers, network.nodeCount, rough.multipliers.length);
    limitStiffness =
        Arrays.stream(multipliers).map(y -> y == 0 || Math.abs(y) == penalty ? 0 : STIFF).toArray();
  }

  /** Returns the optimum under the guess, or nothing if the steps do not settle. */
  Optional<Estimate> solve() {
    double[] targets = new double[multipliers.length];
    Arrays.setAll(targets, i -> multipliers[i] > 0 ? network.lower[i] : network.upper[i]);
    point.setStiffness(boundStiffness, limitStiffness);
    if (!settle(targets)) {
      return Optional.empty();
    }
    double[] values = point.values.clone();
    double[] all = point.pricesAnd(multipliers);
    return Optional.of(new Estimate(values, all, tied(values, targets)));
  }

  /** Moves the free variables at random. Those that do not come back differ between optima. */
  private Optional<BitSet> tied(double[] optimum, double[] targets) {
    SplittableRandom random = new SplittableRandom(1);
    for (int j = 0; j < optimum.length; j++) {
      point.values[j] +=
          Double.compare(boundStiffness[j], WEAK) == 0 ? NUDGE * random.nextDouble(1, 2) : 0;
    }
    if (!settle(targets)) {
      return Optional.empty();
    }
    BitSet tied = new BitSet();
    for (int j = 0; j < optimum.length; j++) {
      boolean linear = network.program.objective().curvature(j) == 0;
      tied.set(j, linear && Math.abs(point.values[j] - optimum[j]) > KEPT);
    }
    return Optional.of(tied);
  }

  private boolean settle(double[] targets) {
    double[] none = new double[boundStiffness.length];
    double[] push = new double[targets.length];
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] flows = point.flows();
      Arrays.setAll(push, i -> limitStiffness[i] == 0 ? 0 : STIFF * (targets[i] - flows[i]));
      point.setMultipliers(none, multipliers);
      point.findStep(none, push);
      point.move(1, 1);
      Arrays.setAll(
          multipliers, i -> multipliers[i] + push[i] - limitStiffness[i] * point.flowChange[i]);
      if (Arrays.stream(point.valueChange).allMatch(change -> Math.abs(change) < SETTLED)) {
        return true;
      }
    }
    return false;
  }
}
