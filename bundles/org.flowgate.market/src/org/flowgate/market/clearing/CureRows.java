package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.flowgate.numerics.program.Rows;

/**
 * The rows of one outage's own program: the balances of its moves, then the normal ratings that its
 * flows have broken so far. Lever j has the variables 2j, its move up, and 2j + 1, its move down,
 * which is negative.
 */
final class CureRows implements Rows {
  /** The cost of a MW beyond a rating. */
  double penalty = 1;

  private final MarketOutages outages;
  private final Levers levers;
  private final OutageEffect effect;
  private final double[] uncured;
  private final List<double[]> coefficients;
  private final List<Integer> edges = new ArrayList<>();
  private final BitSet revealed = new BitSet();

  CureRows(MarketOutages outages, Levers levers, OutageEffect effect, double[] uncured) {
    this.outages = outages;
    this.levers = levers;
    this.effect = effect;
    this.uncured = uncured;
    coefficients = new ArrayList<>(levers.balances);
    revealOverloads(uncured);
  }

  /** The edge that a row limits; -1 for a balance. */
  int edge(int row) {
    return row < levers.balances.size() ? -1 : edges.get(row - levers.balances.size());
  }

  static double[] moves(double[] x) {
    double[] moves = new double[x.length / 2];
    Arrays.setAll(moves, j -> x[2 * j] + x[2 * j + 1]);
    return moves;
  }

  /** The flows after the outage and some moves. */
  double[] flows(double[] moves) {
    double[] flows = levers.flowChanges(moves);
    double lost = effect.lostEdge < 0 ? 0 : flows[effect.lostEdge];
    for (int edge = 0; edge < flows.length; edge++) {
      flows[edge] += uncured[edge] + effect.takenOver(edge) * lost;
    }
    return flows;
  }

  @Override
  public int count() {
    return coefficients.size();
  }

  @Override
  public double lower(int row) {
    return bound(edge(row), -1);
  }

  @Override
  public double upper(int row) {
    return bound(edge(row), 1);
  }

  private double bound(int edge, int side) {
    return edge < 0 ? 0 : side * outages.ratingMw(edge, true) - uncured[edge];
  }

  @Override
  public double penalty(int row) {
    return edge(row) < 0 ? Double.POSITIVE_INFINITY : penalty;
  }

  @Override
  public void multiply(double[] x, double[] activity) {
    double[] moves = moves(x);
    for (int row = 0; row < count(); row++) {
      double[] ofRow = coefficients.get(row);
      double sum = 0;
      for (int j = 0; j < moves.length; j++) {
        sum += ofRow[j] * moves[j];
      }
      activity[row] = sum;
    }
  }

  @Override
  public void combine(int[] rows, double[] weights, int size, double[] sum) {
    Arrays.fill(sum, 0);
    for (int i = 0; i < size; i++) {
      double[] ofRow = coefficients.get(rows[i]);
      for (int j = 0; j < ofRow.length; j++) {
        sum[2 * j] += weights[i] * ofRow[j];
      }
    }
    for (int j = 0; j < levers.list.size(); j++) {
      sum[2 * j + 1] = sum[2 * j];
    }
  }

  @Override
  public long productCost() {
    return (long) count() * levers.list.size();
  }

  @Override
  public boolean reveal(double[] x) {
    return revealOverloads(flows(moves(x)));
  }

  private boolean revealOverloads(double[] flows) {
    int before = count();
    for (int edge = 0; edge < flows.length; edge++) {
      if (Math.abs(flows[edge]) > outages.ratingMw(edge, true) + MarketRows.TOLERANCE_MW / 10
          && !revealed.get(edge)) {
        revealed.set(edge);
        edges.add(edge);
        coefficients.add(sensitivitiesAfter(edge));
      }
    }
    return count() > before;
  }

  private double[] sensitivitiesAfter(int edge) {
    double[] after = levers.sensitivities(edge).clone();
    if (effect.lostEdge >= 0) {
      double[] ofLost = levers.sensitivities(effect.lostEdge);
      Arrays.setAll(after, j -> after[j] + effect.takenOver(edge) * ofLost[j]);
    }
    return after;
  }
}
