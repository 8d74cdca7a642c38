package org.flowgate.numerics.nonlinear;

import java.util.Arrays;

/**
 * The variables and constraints of a program. An infinite bound is absent; equal bounds fix a
 * variable or make an equation.
 *
 * <p>Each belongs to a group, which the linear algebra eliminates as one. The solver is fastest
 * when each equation shares a group with a variable on which it depends strongly.
 */
public final class Layout {
  final Ranges variables = new Ranges();
  final Ranges constraints = new Ranges();
  double[] start = new double[16];
  private int groupCount;

  /** Starts with no variables and no constraints. */
  public Layout() {
    // Filled by the add methods.
  }

  /** Returns a group that nothing belongs to yet. */
  public int newGroup() {
    return groupCount++;
  }

  /** Adds a variable in a group of its own and returns its index. */
  public int addVariable(double lower, double upper, double startValue) {
    return addVariable(lower, upper, startValue, newGroup());
  }

  /** Adds a variable and returns its index. */
  public int addVariable(double lower, double upper, double startValue, int group) {
    int index = variables.add(lower, upper, group);
    if (index == start.length) {
      start = Arrays.copyOf(start, 2 * index);
    }
    start[index] = startValue;
    return index;
  }

  /** Adds a constraint in a group of its own and returns its index. */
  public int addConstraint(double lower, double upper) {
    return addConstraint(lower, upper, newGroup());
  }

  /** Adds a constraint and returns its index. */
  public int addConstraint(double lower, double upper, int group) {
    return constraints.add(lower, upper, group);
  }

  /** The number of variables. */
  public int variableCount() {
    return variables.count;
  }

  /** The number of constraints. */
  public int constraintCount() {
    return constraints.count;
  }

  /** A copy of the starting point. */
  public double[] start() {
    return Arrays.copyOf(start, variables.count);
  }

  /** A copy that starts from another point, and to which more may be added. */
  Layout copyStartingAt(double[] x) {
    Layout copy = new Layout();
    copy.groupCount = groupCount;
    for (int j = 0; j < variables.count; j++) {
      copy.addVariable(variables.lower[j], variables.upper[j], x[j], variables.group[j]);
    }
    for (int i = 0; i < constraints.count; i++) {
      copy.addConstraint(constraints.lower[i], constraints.upper[i], constraints.group[i]);
    }
    return copy;
  }

  /** A growing list of intervals. */
  static final class Ranges {
    double[] lower = new double[16];
    double[] upper = new double[16];
    int[] group = new int[16];
    int count;

    int add(double low, double high, int inGroup) {
      if (!(low <= high) || low == Double.POSITIVE_INFINITY || high == Double.NEGATIVE_INFINITY) {
        throw new IllegalArgumentException("No value lies between " + low + " and " + high);
      }
      if (count == group.length) {
        lower = Arrays.copyOf(lower, 2 * count);
        upper = Arrays.copyOf(upper, 2 * count);
        group = Arrays.copyOf(group, 2 * count);
      }
      lower[count] = low;
      upper[count] = high;
      group[count] = inGroup;
      return count++;
    }

    boolean isFixed(int i) {
      return upper[i] - lower[i] <= 1e-12;
    }

    /** How far a value is above the interval (positive) or below it (negative). */
    double excess(int i, double value) {
      return value - Math.max(lower[i], Math.min(upper[i], value));
    }
  }
}
