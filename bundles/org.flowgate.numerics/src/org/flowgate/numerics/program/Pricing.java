package org.flowgate.numerics.program;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Chooses the violation to mend next by dual steepest edge: the largest violation relative to the
 * length of the direction that mends it. Weights are the squared lengths.
 */
final class Pricing {
  private static final int PROBES = 4;
  private static final double LEAST_WEIGHT = 1e-6;

  /** The chosen row, or -1. */
  int row;

  /** The position of the chosen pinned variable, or -1. */
  int position;

  /** How many rows there were to choose from. */
  int violatedRows;

  private final Variables variables;
  private final WorkingRows rows;
  private final Basis basis;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] variableWeight;
  private final double[] spread;
  private double[] rowWeight = {};
  private double[] rowRates = {};
  private double[] rowOverlaps = {};

  Pricing(Variables variables, WorkingRows rows, Basis basis) {
    this.variables = variables;
    this.rows = rows;
    this.basis = basis;
    variableWeight = new double[variables.count];
    spread = new double[variables.count];
  }

  /** Returns whether anything is violated by more than the tolerance. */
  boolean choose(double tolerance) {
    row = -1;
    position = -1;
    violatedRows = 0;
    double best = 0;
    for (int p = 0; p < basis.pinnedCount; p++) {
      int j = basis.pinned[p];
      double value = variables.value[j];
      double violation =
          Math.max(variables.acceptedLower[j] - value, value - variables.acceptedUpper[j]);
      double weight = Math.max(variableWeight[j], LEAST_WEIGHT);
      if (violation > tolerance && violation * violation > best * weight) {
        best = violation * violation / weight;
        position = p;
      }
    }
    for (int i = 0; i < rows.count; i++) {
      double violation = Math.abs(rows.shortfall(i));
      if (violation > tolerance && !rows.working[i]) {
        violatedRows++;
        if (violation * violation > best * rowWeight[i]) {
          best = violation * violation / rowWeight[i];
          row = i;
          position = -1;
        }
      }
    }
    return best > 0;
  }

  /**
   * Estimates the weights of the rows from {@code first} on. The mean square of a direction's
   * product with random signs is its squared length, so a few products serve all rows.
   */
  void estimateRows(int first) {
    rowWeight = Arrays.copyOf(rowWeight, rows.count);
    rowRates = new double[rows.count];
    rowOverlaps = new double[rows.count];
    Arrays.fill(rowWeight, first, rows.count, 1);
    for (int probe = 0; probe < PROBES && basis.pinnedCount > 1; probe++) {
      double[] signs = new double[rows.size];
      Arrays.setAll(signs, slot -> random.nextBoolean() ? 1 : -1);
      multiplyPinned(basis.solve(signs), -1, rowRates);
      for (int i = first; i < rows.count; i++) {
        rowWeight[i] += rowRates[i] * rowRates[i] / PROBES;
      }
    }
  }

  /**
   * Updates the weights before {@link Basis#eliminate}, whose arguments these are.
   *
   * @param entering the variable whose column is eliminated, or -1 for a row's unit column
   */
  void update(double[] pivot, double[] solved, int entering) {
    double length = Vectors.dot(pivot, pivot, rows.size);
    double[] overlaps = basis.solve(pivot);
    for (int p = 0; p < basis.pinnedCount; p++) {
      variableWeight[basis.pinned[p]] += solved[p] * (solved[p] * length - 2 * overlaps[p]);
    }
    multiplyPinned(solved, entering, rowRates);
    multiplyPinned(overlaps, -1, rowOverlaps);
    for (int i = 0; i < rows.count; i++) {
      double weight = rowWeight[i] + rowRates[i] * (rowRates[i] * length - 2 * rowOverlaps[i]);
      rowWeight[i] = weight < 1 ? 1 : weight;
    }
  }

  void setVariable(int variable, double[] direction) {
    variableWeight[variable] = Vectors.dot(direction, direction, rows.size);
  }

  void setRow(int i, double[] direction) {
    rowWeight[i] = Vectors.dot(direction, direction, rows.size);
  }

  private void multiplyPinned(double[] byPosition, int entering, double[] product) {
    Arrays.fill(spread, 0);
    for (int p = 0; p < basis.pinnedCount; p++) {
      spread[basis.pinned[p]] = byPosition[p];
    }
    if (entering >= 0) {
      spread[entering] = -1;
    }
    rows.source.multiply(spread, product);
  }
}
