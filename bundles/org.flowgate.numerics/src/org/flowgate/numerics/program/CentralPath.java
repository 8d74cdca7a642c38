package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Mehrotra's predictor-corrector method on a {@link NetworkProgram}. It goes only as far as it
 * takes to tell which bounds and limits bind.
 */
final class CentralPath {
  private static final int MAX_STEPS = 80;

  /** A slack or a multiplier is told from zero if it exceeds the square root of this. */
  private static final double FINAL_MU = 1e-11;

  /** A path that rounding ends above this μ says too little about the optimum. */
  private static final double USEFUL_MU = 1e-2;

  /** The share of the way to the boundary that a step goes. */
  private static final double STEP_SHARE = 0.995;

  /** The penalty that stands in for a firm limit, over the dearest cost. */
  private static final double FIRM = 1e3;

  /** Limits are widened by about this, at random, so that of redundant ones only one binds. */
  private static final double WIDENING = 1e-3;

  /** The first μ over the penalty: the room within which limits are felt at the start. */
  private static final double FIRST_ROOM = 1e3;

  private final Program program;
  private final NetworkPoint point;
  private final Barrier bounds;
  private final Barrier limits;
  private double mu;

  CentralPath(NetworkProgram network, NetworkPoint point, double penalty) {
    this.point = point;
    program = network.program;
    double[] lower = new double[program.size()];
    double[] upper = new double[lower.length];
    double dearest = 1;
    for (int j = 0; j < lower.length; j++) {
      lower[j] = program.lower(j);
      upper[j] = program.upper(j);
      dearest = Math.max(dearest, Math.abs(point.marginalCost(j)));
    }
    double ofLimits = Double.isFinite(penalty) ? penalty : FIRM * dearest;
    double highest = Math.max(ofLimits, dearest);
    mu = FIRST_ROOM * highest;
    bounds = new Barrier(lower, upper, point.values, FIRM * highest, mu);
    limits =
        new Barrier(
            widened(network.lower, -1), widened(network.upper, 1), point.flows(), ofLimits, mu);
  }

  private static double[] widened(double[] bounds, int sign) {
    SplittableRandom random = new SplittableRandom(1);
    return Arrays.stream(bounds).map(b -> b + sign * WIDENING * random.nextDouble(1, 2)).toArray();
  }

  Optional<Estimate> follow(Runnable checkpoint) {
    for (int step = 0; step < MAX_STEPS && mu > FINAL_MU; step++) {
      checkpoint.run();
      bounds.linearise();
      limits.linearise();
      point.setStiffness(bounds.stiffness, limits.stiffness);
      point.setMultipliers(bounds.multiplier, limits.multiplier);
      findStep(0);
      findStep(mu * Math.pow(muAfter(primalShare(1), dualShare(1)) / mu, 3));
      double primal = primalShare(STEP_SHARE);
      double dual = dualShare(STEP_SHARE);
      double next = muAfter(primal, dual);
      if (!Double.isFinite(next)) {
        break;
      }
      mu = next;
      point.move(primal, dual);
      bounds.move(primal, dual);
      limits.move(primal, dual);
    }
    return mu < USEFUL_MU ? Optional.of(estimate()) : Optional.empty();
  }

  private void findStep(double targetMu) {
    bounds.aim(targetMu);
    limits.aim(targetMu);
    point.findStep(bounds.push, limits.push);
    bounds.respond(point.valueChange);
    limits.respond(point.flowChange);
  }

  private double primalShare(double ofTheWay) {
    return Math.min(1, ofTheWay / Math.max(bounds.primalStrain, limits.primalStrain));
  }

  private double dualShare(double ofTheWay) {
    return Math.min(1, ofTheWay / Math.max(bounds.dualStrain, limits.dualStrain));
  }

  private double muAfter(double primal, double dual) {
    return (bounds.gap(primal, dual) + limits.gap(primal, dual))
        / (bounds.pairCount() + limits.pairCount());
  }

  private Estimate estimate() {
    double[] held = bounds.finalMultipliers();
    double[] values = point.values.clone();
    for (int j = 0; j < values.length; j++) {
      if (held[j] != 0) {
        values[j] = held[j] > 0 ? program.lower(j) : program.upper(j);
      }
    }
    return new Estimate(values, point.pricesAnd(limits.finalMultipliers()), Optional.empty());
  }
}
