package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The variables during a solve. Each sees the price {@code Aᵀ y} and, unless it is pinned, takes
 * the value that is best for it at that price.
 */
final class Variables {
  /** Where a variable's value comes from. */
  enum State {
    /** It does not react to a small change of price. */
    RESTING,
    /** It is quadratic and follows its price. */
    FOLLOWING,
    /** Its price is held and the working rows set its value: a basic variable of the simplex. */
    PINNED
  }

  private static final double FURTHEST = 1e11;

  final int count;
  final double[] lower;
  final double[] upper;
  final double[] curvature;

  /** The true cost plus the shifts that keep steps stable and break degeneracy. */
  final double[] cost;

  final double[] value;
  final double[] price;
  final State[] state;

  /** The values that a pinned variable accepts at its price. */
  final double[] acceptedLower;

  final double[] acceptedUpper;

  private final Objective objective;

  /** Stands in for an infinite bound that a linear variable wants to go to. */
  private final double[] far;

  Variables(Program program, double far) {
    objective = program.objective();
    count = program.size();
    this.far = new double[count];
    Arrays.fill(this.far, far);
    lower = new double[count];
    upper = new double[count];
    curvature = new double[count];
    cost = new double[count];
    value = new double[count];
    for (int j = 0; j < count; j++) {
      lower[j] = program.lower(j);
      upper[j] = program.upper(j);
      curvature[j] = objective.curvature(j);
      cost[j] = objective.cost(j);
      value[j] = Vectors.clamp(0, lower[j], upper[j]);
    }
    price = new double[count];
    acceptedLower = new double[count];
    acceptedUpper = new double[count];
    state = new State[count];
    Arrays.fill(state, State.RESTING);
  }

  boolean isFixed(int j) {
    return lower[j] == upper[j];
  }

  double reducedCost(int j) {
    return cost[j] + curvature[j] * value[j] - price[j];
  }

  /** Whether a variable is linear and content with any value at its price. */
  boolean isIndifferent(int j, double tolerance) {
    return curvature[j] == 0 && !isFixed(j) && Math.abs(cost[j] - price[j]) <= tolerance;
  }

  /** Gives a variable that is not pinned the value that suits its price. */
  void respond(int j, double tolerance) {
    if (isIndifferent(j, tolerance)) {
      if (isFar(j)) {
        value[j] = Vectors.clamp(0, lower[j], upper[j]);
      }
    } else if (curvature[j] == 0 || Math.abs(reducedCost(j)) > tolerance / 10) {
      value[j] = wanted(j);
    }
  }

  boolean isInside(int j) {
    return lower[j] < value[j] && value[j] < upper[j];
  }

  void pin(int j, double tolerance) {
    state[j] = State.PINNED;
    boolean indifferent = isIndifferent(j, tolerance);
    double present = Vectors.clamp(value[j], lower[j], upper[j]);
    boolean content = Math.abs(cost[j] + curvature[j] * present - price[j]) < tolerance / 10;
    acceptedLower[j] = indifferent ? lower[j] : content ? present : wanted(j);
    acceptedUpper[j] = indifferent ? upper[j] : acceptedLower[j];
  }

  private double wanted(int j) {
    if (curvature[j] > 0) {
      return Vectors.clamp((price[j] - cost[j]) / curvature[j], lower[j], upper[j]);
    }
    double bound = price[j] > cost[j] ? upper[j] : lower[j];
    return Double.isInfinite(bound) ? Math.copySign(far[j], bound) : bound;
  }

  /** Whether a variable stands at the stand-in for an infinite bound. */
  boolean isFar(int j) {
    return curvature[j] == 0 && Math.abs(value[j]) >= far[j] * (1 - 1e-9) && isInside(j);
  }

  /** Moves on those stand-ins for infinity that price changes push against, if there are any. */
  boolean goFurther(double[] rates) {
    boolean moved = false;
    for (int j = 0; j < count; j++) {
      if (isFar(j) && rates[j] * value[j] > 0 && far[j] < FURTHEST) {
        far[j] *= 4;
        moved = true;
      }
    }
    return moved;
  }

  /** Whether some variable would gain by going further than the stand-in for infinity. */
  boolean anyRunsAway(double tolerance) {
    for (int j = 0; j < count; j++) {
      if (isFar(j) && !isIndifferent(j, tolerance)) {
        return true;
      }
    }
    return false;
  }

  /** Makes each resting linear variable a little keener on its bound, so that no two tie. */
  void perturb(double size, SplittableRandom random) {
    for (int j = 0; j < count; j++) {
      if (state[j] == State.RESTING && curvature[j] == 0 && !isInside(j)) {
        double shift = size * (1 + Math.abs(cost[j])) * (1 + random.nextDouble());
        cost[j] += value[j] == lower[j] ? shift : -shift;
      }
    }
  }

  void restoreCosts() {
    for (int j = 0; j < count; j++) {
      cost[j] = objective.cost(j);
    }
  }

  double magnitude() {
    double sum = 0;
    for (int j = 0; j < count; j++) {
      sum += Math.abs(value[j]);
    }
    return sum;
  }
}
