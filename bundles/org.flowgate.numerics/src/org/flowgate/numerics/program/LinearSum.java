package org.flowgate.numerics.program;

import java.util.Arrays;

/** A constant plus a weighted sum of variables. Its methods change it, and return it. */
public final class LinearSum {
  private double constant;
  private int size;
  private int[] variables = new int[4];
  private double[] weights = new double[4];

  /** A sum that is a constant so far. */
  public static LinearSum constant(double value) {
    return new LinearSum().plus(value);
  }

  /** A sum that is one variable so far. */
  public static LinearSum of(int variable) {
    return new LinearSum().plus(1, variable);
  }

  public LinearSum plus(double value) {
    constant += value;
    return this;
  }

  public LinearSum plus(double weight, int variable) {
    if (weight != 0) {
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
      }
      variables[size] = variable;
      weights[size++] = weight;
    }
    return this;
  }

  public LinearSum plus(double weight, LinearSum other) {
    for (int term = 0; term < other.size; term++) {
      plus(weight * other.weights[term], other.variables[term]);
    }
    return other.constant == 0 ? this : plus(weight * other.constant);
  }

  /** Whether it has no variable. */
  public boolean isConstant() {
    return size == 0;
  }

  /** Its value when every variable is zero. */
  public double constant() {
    return constant;
  }

  public double valueAt(double[] x) {
    double sum = constant;
    for (int term = 0; term < size; term++) {
      sum += weights[term] * x[variables[term]];
    }
    return sum;
  }

  int size() {
    return size;
  }

  int variable(int term) {
    return variables[term];
  }

  double weight(int term) {
    return weights[term];
  }

  /** A copy that has each variable once, in rising order. */
  LinearSum merged() {
    long[] order = new long[size];
    Arrays.setAll(order, term -> (long) variables[term] << Integer.SIZE | term);
    Arrays.sort(order);
    LinearSum merged = constant(constant);
    double weight = 0;
    for (int i = 0; i < size; i++) {
      int term = (int) order[i];
      weight += weights[term];
      if (i + 1 == size || variables[(int) order[i + 1]] != variables[term]) {
        merged.plus(weight, variables[term]);
        weight = 0;
      }
    }
    return merged;
  }
}
