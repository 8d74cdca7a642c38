package org.flowgate.numerics.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** An objective to minimise within bounds and rows, and further objectives that break its ties. */
public final class Program {
  private final double[] lower;
  private final double[] upper;
  private final Rows rows;
  private final Objective objective;
  private final List<Objective> tieBreakers;

  /** Creates a program. Bounds may be infinite. */
  public Program(double[] lower, double[] upper, Objective objective, Rows rows) {
    this(lower.clone(), upper.clone(), objective, rows, List.of());
  }

  private Program(
      double[] lower, double[] upper, Objective objective, Rows rows, List<Objective> tieBreakers) {
    if (lower.length != upper.length
        || lower.length != objective.size()
        || tieBreakers.stream().anyMatch(next -> next.size() != lower.length)) {
      throw new IllegalArgumentException("Bounds and objectives differ in size");
    }
    for (int j = 0; j < lower.length; j++) {
      if (!(upper[j] - lower[j] >= 0)) {
        throw new IllegalArgumentException("The bounds of variable " + j + " admit no value");
      }
    }
    this.lower = lower;
    this.upper = upper;
    this.rows = rows;
    this.objective = objective;
    this.tieBreakers = tieBreakers;
  }

  /**
   * Returns a program that, among the optima of this one, seeks the least value of another
   * objective. Multipliers remain those of the first objective.
   */
  public Program thenMinimising(Objective tieBreaker) {
    List<Objective> all = new ArrayList<>(tieBreakers);
    all.add(tieBreaker);
    return new Program(lower, upper, objective, rows, List.copyOf(all));
  }

  /** Returns the number of variables. */
  public int size() {
    return lower.length;
  }

  /** Returns a variable's lower bound. */
  public double lower(int variable) {
    return lower[variable];
  }

  /** Returns a variable's upper bound. */
  public double upper(int variable) {
    return upper[variable];
  }

  /** Returns the constraints. */
  public Rows rows() {
    return rows;
  }

  /** Returns the first objective. */
  public Objective objective() {
    return objective;
  }

  /** Returns the first objective plus the penalties of the revealed rows at a point. */
  public double costAt(double[] x) {
    double[] activity = new double[rows.count()];
    rows.multiply(x, activity);
    double cost = objective.valueAt(x);
    for (int i = 0; i < activity.length; i++) {
      double excess = Math.max(rows.lower(i) - activity[i], activity[i] - rows.upper(i));
      cost += excess > 0 && Double.isFinite(rows.penalty(i)) ? excess * rows.penalty(i) : 0;
    }
    return cost;
  }

  List<Objective> tieBreakers() {
    return tieBreakers;
  }

  /** Returns the program for which every feasible point is optimal. */
  Program withoutCosts() {
    return new Program(lower, upper, Objective.linear(new double[size()]), rows, List.of());
  }

  Program withoutTieBreakers() {
    return new Program(lower, upper, objective, rows, List.of());
  }

  /** Returns the program in which some variables are fixed at given values. */
  Program holding(BitSet held, double[] values) {
    double[] least = lower.clone();
    double[] most = upper.clone();
    held.stream().forEach(j -> least[j] = values[j]);
    held.stream().forEach(j -> most[j] = values[j]);
    return new Program(least, most, objective, rows, tieBreakers);
  }
}
