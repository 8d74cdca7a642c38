package org.flowgate.numerics.sparse;

import java.util.Arrays;

/**
 * The solve of fixed LU factors, unrolled into one list of steps {@code x[target] -= weight ·
 * x[source]}. Columns of a network's factors are so short that a loop over each costs several times
 * its arithmetic; the list needs none, and can be pruned. It is immutable and thread-safe.
 */
public final class Substitution {
  private final int[] exchanges;
  private final int[] sources;
  private final int[] targets;
  private final double[] weights;
  private final double[] finalScale;

  private Substitution(int[] exchanges, int stepCount, double[] finalScale) {
    this.exchanges = exchanges;
    this.finalScale = finalScale;
    sources = new int[stepCount];
    targets = new int[stepCount];
    weights = new double[stepCount];
  }

  /** Both scalings are folded into the weights, which leaves one scaling at the end. */
  static Substitution of(
      int[] order,
      double[] rowScale,
      int[] exchanges,
      Triangle lower,
      Triangle upper,
      double[] inversePivots) {
    double[] scale = rowScale.clone();
    exchange(exchanges, scale);
    double[] finalScale = new double[order.length];
    for (int step = 0; step < order.length; step++) {
      finalScale[order[step]] = scale[order[step]] * inversePivots[step];
    }
    Substitution steps = new Substitution(exchanges, lower.size + upper.size, finalScale);
    int[] backwards = new int[order.length];
    Arrays.setAll(backwards, i -> order.length - 1 - i);
    int[] forwards = new int[order.length];
    Arrays.setAll(forwards, i -> i);
    steps.unroll(lower, forwards, order, scale, scale, 0);
    steps.unroll(upper, backwards, order, finalScale, scale, lower.size);
    return steps;
  }

  /** Lists columns by their depth of dependence, so that neighbouring steps can overlap. */
  private void unroll(
      Triangle triangle,
      int[] sequence,
      int[] order,
      double[] sourceScale,
      double[] targetScale,
      int first) {
    int[] depth = new int[order.length];
    int[] next = new int[order.length + 1];
    for (int column : sequence) {
      int own = depth[order[column]];
      next[own + 1] += triangle.start[column + 1] - triangle.start[column];
      for (int at = triangle.start[column]; at < triangle.start[column + 1]; at++) {
        depth[triangle.rows[at]] = Math.max(depth[triangle.rows[at]], own + 1);
      }
    }
    next[0] = first;
    for (int level = 0; level < order.length; level++) {
      next[level + 1] += next[level];
    }
    for (int column : sequence) {
      int source = order[column];
      for (int at = triangle.start[column]; at < triangle.start[column + 1]; at++) {
        int step = next[depth[source]]++;
        sources[step] = source;
        targets[step] = triangle.rows[at];
        weights[step] = triangle.values[at] * sourceScale[source] / targetScale[targets[step]];
      }
    }
  }

  private static void exchange(int[] pairs, double[] vector) {
    for (int at = 0; at < pairs.length; at += 2) {
      double value = vector[pairs[at]];
      vector[pairs[at]] = vector[pairs[at + 1]];
      vector[pairs[at + 1]] = value;
    }
  }

  /** Returns the number of rows and of columns. */
  public int size() {
    return finalScale.length;
  }

  /** Returns the number of multiplications in one solve. */
  public int cost() {
    return weights.length + size();
  }

  /** Solves A x = b in place: the first {@link #size()} values hold b before and x after. */
  public void solve(double[] vector) {
    exchange(exchanges, vector);
    for (int step = 0; step < weights.length; step++) {
      vector[targets[step]] -= weights[step] * vector[sources[step]];
    }
    for (int row = 0; row < finalScale.length; row++) {
      vector[row] *= finalScale[row];
    }
  }

  /**
   * Solves for many right-hand sides at once: {@code block[row][i]} belongs to the i-th. The arrays
   * of rows may change places.
   */
  public void solve(double[][] block) {
    for (int at = 0; at < exchanges.length; at += 2) {
      double[] row = block[exchanges[at]];
      block[exchanges[at]] = block[exchanges[at + 1]];
      block[exchanges[at + 1]] = row;
    }
    for (int step = 0; step < weights.length; step++) {
      subtract(block[targets[step]], weights[step], block[sources[step]]);
    }
    for (int row = 0; row < finalScale.length; row++) {
      multiply(block[row], finalScale[row]);
    }
  }

  private static void subtract(double[] target, double weight, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= weight * source[i];
    }
  }

  private static void multiply(double[] target, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factor;
    }
  }

  /**
   * Returns a cheaper solve for right-hand sides that are zero outside the inputs. It gets only the
   * outputs right.
   */
  public Substitution between(boolean[] inputs, boolean[] outputs) {
    boolean[] reached = Arrays.copyOf(inputs, size());
    for (int at = 0; at < exchanges.length; at += 2) {
      boolean first = reached[exchanges[at]];
      reached[exchanges[at]] = reached[exchanges[at + 1]];
      reached[exchanges[at + 1]] = first;
    }
    boolean[] kept = new boolean[weights.length];
    for (int step = 0; step < kept.length; step++) {
      kept[step] = reached[sources[step]];
      reached[targets[step]] |= kept[step];
    }
    boolean[] needed = Arrays.copyOf(outputs, size());
    int count = 0;
    for (int step = kept.length - 1; step >= 0; step--) {
      kept[step] &= needed[targets[step]];
      needed[sources[step]] |= kept[step];
      count += kept[step] ? 1 : 0;
    }
    Substitution pruned = new Substitution(exchanges, count, finalScale);
    int place = 0;
    for (int step = 0; place < count; step++) {
      pruned.sources[place] = sources[step];
      pruned.targets[place] = targets[step];
      pruned.weights[place] = weights[step];
      place += kept[step] ? 1 : 0;
    }
    return pruned;
  }
}
