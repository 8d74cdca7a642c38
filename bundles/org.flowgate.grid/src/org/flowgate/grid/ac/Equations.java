package org.flowgate.grid.ac;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.flowgate.grid.Network;
import org.flowgate.numerics.sparse.SingularMatrixException;
import org.flowgate.numerics.sparse.SparseLu;

/**
 * The bus balances of one network state and their Jacobian, for use by one thread.
 *
 * <p>A state vector is laid out like the columns of {@link JacobianPattern}. At bus i the residual
 * is S(V) - (scheduled + loading * growth + slack * share), where S(V) = V conj(Y V) is what the
 * network draws. Everything is in per unit and radians.
 */
final class Equations {
  final Network network;
  final JacobianPattern pattern;
  final BusSchedule schedule;
  final VoltageControl[] controls;

  /** The index of the loading in a state, and of the condition among the residuals. */
  final int loading;

  /** The rectangular voltages of the state last evaluated. */
  final double[] real;

  final double[] imaginary;

  /** Laid out like the rows: the injections at a loading of zero, and their growth with it. */
  final double[] injection;

  final double[] growth;

  private final double[] slackShare;
  private final double[] conductance;
  private final double[] susceptance;

  /** V(i) conj(Y(i, j) V(j)) for each entry of the admittance matrix. */
  private final double[] termActive;

  private final double[] termReactive;

  /** S(V), laid out like the rows. */
  private final double[] drawn;

  private final double[] conditionRow;
  private final DMatrixSparseCSC jacobian;
  private final SparseLu factors;

  Equations(
      Network network, int outage, BusSchedule schedule, Slack slack, VoltageControl[] controls) {
    this.network = network;
    this.schedule = schedule;
    this.controls = controls;
    pattern = JacobianPattern.of(network);
    slackShare = slack.busShare;
    loading = 2 * pattern.busCount;
    double[][] admittance = pattern.admittanceWithout(outage);
    conductance = admittance[0];
    susceptance = admittance[1];
    real = new double[pattern.busCount];
    imaginary = new double[pattern.busCount];
    termActive = new double[conductance.length];
    termReactive = new double[conductance.length];
    drawn = new double[loading];
    growth = new double[loading];
    injection = new double[loading];
    for (int bus = 0; bus < pattern.busCount; bus++) {
      injection[2 * bus] = schedule.active[bus];
      injection[2 * bus + 1] = schedule.reactive[bus];
    }
    conditionRow = new double[loading + 1];
    jacobian = pattern.newMatrix();
    factors = pattern.newFactors();
  }

  boolean isReference(int bus) {
    return pattern.referenceOf[bus] == bus;
  }

  double angle(double[] state, int bus) {
    return isReference(bus) ? Math.toRadians(network.buses().get(bus).angleDeg()) : state[2 * bus];
  }

  Voltages voltages(double[] state) {
    double[] magnitudes = new double[pattern.busCount];
    double[] angles = new double[pattern.busCount];
    for (int bus = 0; bus < magnitudes.length; bus++) {
      if (schedule.energised[bus]) {
        magnitudes[bus] = state[2 * bus + 1];
        angles[bus] = angle(state, bus);
      }
    }
    return new Voltages(magnitudes, angles);
  }

  /** Computes what the network draws at a state. The methods below refer to that state. */
  void evaluate(double[] state) {
    for (int bus = 0; bus < real.length; bus++) {
      double angle = angle(state, bus);
      real[bus] = state[2 * bus + 1] * Math.cos(angle);
      imaginary[bus] = state[2 * bus + 1] * Math.sin(angle);
    }
    Arrays.fill(drawn, 0);
    for (int j = 0; j < real.length; j++) {
      for (int at = pattern.columnStart[j]; at < pattern.columnStart[j + 1]; at++) {
        int i = pattern.rows[at];
        double currentReal = conductance[at] * real[j] - susceptance[at] * imaginary[j];
        double currentImaginary = conductance[at] * imaginary[j] + susceptance[at] * real[j];
        termActive[at] = real[i] * currentReal + imaginary[i] * currentImaginary;
        termReactive[at] = imaginary[i] * currentReal - real[i] * currentImaginary;
        drawn[2 * i] += termActive[at];
        drawn[2 * i + 1] += termReactive[at];
      }
    }
  }

  /** The reactive power that the controlling generators of a bus must give to balance it. */
  double controlledReactive(double[] state, int bus) {
    int row = 2 * bus + 1;
    return drawn[row] - injection[row] - state[loading] * growth[row];
  }

  /** Fills in the residuals of the bus rows. */
  void residuals(double[] state, double[] residual) {
    for (int bus = 0; bus < real.length; bus++) {
      int row = 2 * bus;
      double slack = state[2 * pattern.referenceOf[bus]] * slackShare[bus];
      residual[row] =
          balancesActive(bus)
              ? drawn[row] - injection[row] - state[loading] * growth[row] - slack
              : 0;
      if (balancesReactive(bus)) {
        residual[row + 1] =
            controlledReactive(state, bus) - schedule.limitedReactive(bus, controls[bus]);
      } else {
        residual[row + 1] =
            controls[bus] == VoltageControl.HOLDING ? state[row + 1] - schedule.setpoint[bus] : 0;
      }
    }
  }

  private boolean balancesActive(int bus) {
    return schedule.energised[bus];
  }

  private boolean balancesReactive(int bus) {
    return controls[bus] != VoltageControl.HOLDING && schedule.energised[bus];
  }

  /**
   * Factors the Jacobian, in which a row that is not a balance keeps its own unknown in place.
   *
   * @return false if it is singular
   */
  boolean factor(double[] state, Condition condition) {
    Arrays.fill(conditionRow, 0);
    condition.addGradient(state, conditionRow);
    double[] values = jacobian.nz_values;
    for (int bus = 0; bus < real.length; bus++) {
      if (isReference(bus)) {
        fillSlackColumn(bus);
      } else {
        fillAngleColumn(bus);
      }
      fillMagnitudeColumn(bus, 1 / state[2 * bus + 1]);
      int at = jacobian.col_idx[loading] + 2 * bus;
      values[at] = balancesActive(bus) ? -growth[2 * bus] : 0;
      values[at + 1] = balancesReactive(bus) ? -growth[2 * bus + 1] : 0;
    }
    for (int column = 0; column <= loading; column++) {
      values[jacobian.col_idx[column + 1] - 1] = conditionRow[column];
    }
    try {
      factors.refactor(jacobian);
      return true;
    } catch (SingularMatrixException e) {
      return false;
    }
  }

  /** The factors of the last successful call of {@link #factor}. */
  SparseLu factors() {
    return factors;
  }

  private void fillSlackColumn(int reference) {
    int to = jacobian.col_idx[2 * reference];
    for (int bus : pattern.slackRows[reference]) {
      double held = bus == reference ? 1 : 0;
      jacobian.nz_values[to++] = balancesActive(bus) ? -slackShare[bus] : held;
    }
  }

  /** dS(i)/dθ(j) = j ([i = j] S(i) - term(i, j)). */
  private void fillAngleColumn(int j) {
    double[] values = jacobian.nz_values;
    int to = jacobian.col_idx[2 * j];
    for (int at = pattern.columnStart[j]; at < pattern.columnStart[j + 1]; at++) {
      int i = pattern.rows[at];
      double own = i == j ? 1 : 0;
      values[to++] = balancesActive(i) ? termReactive[at] - own * drawn[2 * j + 1] : own;
      values[to++] = balancesReactive(i) ? own * drawn[2 * j] - termActive[at] : 0;
    }
  }

  /** dS(i)/d|V(j)| = ([i = j] S(i) + term(i, j)) / |V(j)|. */
  private void fillMagnitudeColumn(int j, double inverse) {
    double[] values = jacobian.nz_values;
    int to = jacobian.col_idx[2 * j + 1];
    for (int at = pattern.columnStart[j]; at < pattern.columnStart[j + 1]; at++) {
      int i = pattern.rows[at];
      double own = i == j ? 1 : 0;
      values[to++] = balancesActive(i) ? (termActive[at] + own * drawn[2 * j]) * inverse : 0;
      values[to++] =
          balancesReactive(i) ? (termReactive[at] + own * drawn[2 * j + 1]) * inverse : own;
    }
  }
}
