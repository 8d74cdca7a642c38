package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The bounds of some quantities during an interior-point solve. Each finite bound is a side, which
 * may be exceeded at a penalty, so that every point is interior. On the central path {@code slack ·
 * force = excess · reserve = μ}, where force and reserve add up to the penalty.
 */
final class Barrier {
  /** By quantity: the net force of its bounds, positive from the lower one. */
  final double[] multiplier;

  /** By quantity: a step changes the multiplier by {@code push − stiffness · change}. */
  final double[] stiffness;

  final double[] push;

  /** The inverses of the longest primal and dual steps that stay interior. */
  double primalStrain;

  double dualStrain;

  private final double penalty;
  private final int count;

  // By side.
  private final int[] quantity;
  private final double[] sign;
  private final double[] slack;
  private final double[] excess;
  private final double[] force;
  private final double[] reserve;
  private final double[] sideStiffness;
  private final double[] slackChange;
  private final double[] excessChange;
  private final double[] forceChange;

  /** Starts on the central path for the given values and μ. */
  Barrier(double[] lower, double[] upper, double[] values, double penalty, double mu) {
    this.penalty = penalty;
    multiplier = new double[values.length];
    stiffness = new double[values.length];
    push = new double[values.length];
    int[] sides =
        IntStream.range(0, 2 * values.length)
            .filter(side -> Double.isFinite((side % 2 == 0 ? lower : upper)[side / 2]))
            .toArray();
    count = sides.length;
    quantity = new int[count];
    sign = new double[count];
    slack = new double[count];
    excess = new double[count];
    force = new double[count];
    reserve = new double[count];
    sideStiffness = new double[count];
    slackChange = new double[count];
    excessChange = new double[count];
    forceChange = new double[count];
    double width = mu / penalty;
    for (int s = 0; s < count; s++) {
      int i = sides[s] / 2;
      quantity[s] = i;
      sign[s] = sides[s] % 2 == 0 ? 1 : -1;
      double room = sign[s] > 0 ? values[i] - lower[i] : upper[i] - values[i];
      double lesser =
          width + width * width / (Math.sqrt(width * width + room * room / 4) + Math.abs(room) / 2);
      slack[s] = lesser + Math.max(room, 0);
      excess[s] = lesser + Math.max(-room, 0);
      force[s] = mu / slack[s];
      reserve[s] = mu / excess[s];
    }
  }

  /** Returns the number of products that are to equal μ. */
  int pairCount() {
    return 2 * count;
  }

  /** Computes multipliers and stiffnesses, and forgets the last step. */
  void linearise() {
    Arrays.fill(multiplier, 0);
    Arrays.fill(stiffness, 0);
    for (int s = 0; s < count; s++) {
      sideStiffness[s] = force[s] * reserve[s] / (excess[s] * force[s] + slack[s] * reserve[s]);
      multiplier[quantity[s]] += sign[s] * force[s];
      stiffness[quantity[s]] += sideStiffness[s];
    }
    Arrays.fill(forceChange, 0);
  }

  /**
   * Aims at a value of μ, allowing for the second-order terms of the step last tried. It leaves the
   * changes that would follow if no force changed.
   */
  void aim(double mu) {
    Arrays.fill(push, 0);
    for (int s = 0; s < count; s++) {

      slackChange[s] = (mu - slackChange[s] * forceChange[s]) / force[s] - slack[s];
      excessChange[s] = (mu + excessChange[s] * forceChange[s]) / reserve[s] - excess[s];
      push[quantity[s]] += sign[s] * sideStiffness[s] * (slackChange[s] - excessChange[s]);
    }
  }

  /** Completes the step that was aimed, given the changes of the quantities. */
  void respond(double[] change) {
    double primal = 0;
    double dual = 0;
    for (int s = 0; s < count; s++) {
      double opening = sign[s] * change[quantity[s]];
      double rise = sideStiffness[s] * (slackChange[s] - excessChange[s] - opening);
      double ofForce = rise / force[s];
      double ofReserve = rise / reserve[s];
      forceChange[s] = rise;
      slackChange[s] -= slack[s] * ofForce;
      excessChange[s] += excess[s] * ofReserve;
      if (-slackChange[s] > primal * slack[s] || -excessChange[s] > primal * excess[s]) {
        primal = Math.max(-slackChange[s] / slack[s], -excessChange[s] / excess[s]);
      }
      if (-ofForce > dual || ofReserve > dual) {
        dual = Math.max(-ofForce, ofReserve);
      }
    }
    primalStrain = primal;
    dualStrain = dual;
  }

  /** Returns the sum of the products after steps of the given lengths. */
  double gap(double primal, double dual) {
    double sum = 0;
    for (int s = 0; s < count; s++) {
      sum +=
          (slack[s] + primal * slackChange[s]) * (force[s] + dual * forceChange[s])
              + (excess[s] + primal * excessChange[s]) * (reserve[s] - dual * forceChange[s]);
    }
    return sum;
  }

  void move(double primal, double dual) {
    Vectors.addScaled(slack, primal, slackChange, count);
    Vectors.addScaled(excess, primal, excessChange, count);
    Vectors.addScaled(force, dual, forceChange, count);
    Vectors.addScaled(reserve, -dual, forceChange, count);
  }

  /**
   * Returns the multipliers that the path is heading for: of each product, the factor that is the
   * smaller becomes zero.
   */
  double[] finalMultipliers() {
    double[] result = new double[multiplier.length];
    for (int s = 0; s < count; s++) {
      if (force[s] > slack[s]) {
        result[quantity[s]] += sign[s] * (excess[s] > reserve[s] ? penalty : force[s]);
      }
    }
    return result;
  }
}
