package org.flowgate.numerics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flowgate.numerics.program.Objective;
import org.flowgate.numerics.program.Program;
import org.flowgate.numerics.program.ProgramSolver;
import org.flowgate.numerics.program.Rows;
import org.flowgate.numerics.program.Solution;

/**
 * Maximises {@code Σ value × x}, with each x from 0 to its most, within rows that are found only as
 * trial solutions break them. Variables that tie share in proportion to their most.
 */
public final class LinearProgram {
  private final double[] values;
  private final double[] most;

  /** The row {@code Σ coefficient × x ≤ limit}. */
  public static final class Inequality {
    private final double[] coefficients;
    private final double limit;

    public Inequality(double[] coefficients, double limit) {
      this.coefficients = coefficients.clone();
      this.limit = limit;
    }
  }

  /** A solution whose optimality conditions have been checked. */
  public static final class Optimum {
    private final Solution solution;

    private Optimum(Solution solution) {
      this.solution = solution;
    }

    public double[] x() {
      return solution.values();
    }

    /** The gain from one more unit of each row's limit, in the order in which they were found. */
    public double[] shadowPrices() {
      return Arrays.stream(solution.multipliers()).map(y -> Math.max(0, -y)).toArray();
    }
  }

  /** Takes the value and the finite upper bound of each variable. */
  public LinearProgram(double[] values, double[] most) {
    this.values = values.clone();
    this.most = most.clone();
  }

  /**
   * Solves it; empty if no x meets the rows, or if rounding prevents an answer.
   *
   * @param brokenBy gives some rows that a trial x breaks and that it has not given before; none if
   *     there are no more
   * @param checkpoint run before each step; throw from it to cancel
   */
  public Optional<Optimum> solve(
      Function<double[], List<Inequality>> brokenBy, Runnable checkpoint) {
    double[] none = new double[most.length];
    Objective cost = Objective.linear(Arrays.stream(values).map(value -> -value).toArray());
    Objective shares =
        Objective.quadratic(none, Arrays.stream(most).map(m -> m > 0 ? 1 / m : 0).toArray());
    Solution solution =
        new ProgramSolver(checkpoint)
            .solve(new Program(none, most, cost, new FoundRows(brokenBy)).thenMinimising(shares));
    return solution.status() == Solution.Status.OPTIMAL
        ? Optional.of(new Optimum(solution))
        : Optional.empty();
  }

  /** Stored by variable, since the solver multiplies with vectors of few nonzeros. */
  private final class FoundRows implements Rows {
    private final Function<double[], List<Inequality>> brokenBy;
    private final List<Double> limits = new ArrayList<>();
    private final double[][] columns = new double[most.length][0];

    FoundRows(Function<double[], List<Inequality>> brokenBy) {
      this.brokenBy = brokenBy;
    }

    @Override
    public int count() {
      return limits.size();
    }

    @Override
    public double lower(int row) {
      return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double upper(int row) {
      return limits.get(row);
    }

    @Override
    public void multiply(double[] x, double[] activity) {
      Arrays.fill(activity, 0, count(), 0);
      for (int j = 0; j < columns.length; j++) {
        double[] column = columns[j];
        double factor = x[j];
        if (factor != 0) {
          for (int i = 0; i < column.length; i++) {
            activity[i] += factor * column[i];
          }
        }
      }
    }

    @Override
    public void combine(int[] rows, double[] weights, int size, double[] sum) {
      for (int j = 0; j < columns.length; j++) {
        double total = 0;
        for (int i = 0; i < size; i++) {
          total += weights[i] * columns[j][rows[i]];
        }
        sum[j] = total;
      }
    }

    @Override
    public long productCost() {
      return (long) count() * columns.length;
    }

    @Override
    public boolean reveal(double[] x) {
      List<Inequality> found = brokenBy.apply(x.clone());
      int known = count();
      found.forEach(row -> limits.add(row.limit));
      for (int j = 0; j < columns.length && !found.isEmpty(); j++) {
        columns[j] = Arrays.copyOf(columns[j], count());
        for (int i = 0; i < found.size(); i++) {
          columns[j][known + i] = found.get(i).coefficients[j];
        }
      }
      return !found.isEmpty();
    }
  }
}
