package org.flowgate.schemes.opf.internal.program;

import java.util.Arrays;
import org.flowgate.grid.GridBranch.Rating;
import org.flowgate.grid.ac.BranchAdmittance;
import org.flowgate.numerics.nonlinear.Entries;
import org.flowgate.numerics.nonlinear.Layout;

/**
 * The power that enters a branch at one end, its limits, and their derivatives. With V and W the
 * voltage magnitudes at this end and the far one, and θ the angle of this end over the far one:
 *
 * <pre>
 * P =  selfG·V² + V·W·(g·cos θ + b·sin θ)
 * Q = −selfB·V² + V·W·(g·sin θ − b·cos θ)
 * </pre>
 *
 * <p>The MVA limit S is (P² + Q²)/2S ≤ S/2, and the current limit I is (P² + Q²)/2I − I·V²/2 ≤ 0.
 * Both are smooth at zero flow, and near the limit they grow like the flow itself.
 */
final class BranchEnd {
  static final int NONE = -1;

  /** Keeps a rating of zero from dividing by zero. */
  private static final double LEAST_LIMIT = 1e-6;

  final Node near;
  final Node far;
  int mvaRow = NONE;
  int currentRow = NONE;
  int mwRow = NONE;
  double active;
  double reactive;

  /** The interfaces that count this end's active power, and their signs. */
  private int[] interfaceRows = new int[0];

  private int[] interfaceSigns = new int[0];
  private final double selfG;
  private final double selfB;
  private final double mutualG;
  private final double mutualB;
  private double mvaLimit;
  private double currentLimit;
  private double voltage;
  private double farVoltage;

  /** g·cos θ + b·sin θ, whose derivative by θ is minus the quadrature part. */
  private double inPhase;

  /** g·sin θ − b·cos θ, whose derivative by θ is the in-phase part. */
  private double quadrature;

  BranchEnd(Node near, Node far, BranchAdmittance.End admittance) {
    this.near = near;
    this.far = far;
    selfG = admittance.gSelf();
    selfB = admittance.bSelf();
    mutualG = admittance.gMutual();
    mutualB = admittance.bMutual();
  }

  void limit(Layout layout, Rating rating, double baseMva, int group) {
    if (Double.isFinite(rating.mva())) {
      mvaLimit = Math.max(LEAST_LIMIT, rating.mva() / baseMva);
      mvaRow = layout.addConstraint(Double.NEGATIVE_INFINITY, mvaLimit / 2, group);
    }
    if (Double.isFinite(rating.currentMva())) {
      currentLimit = Math.max(LEAST_LIMIT, rating.currentMva() / baseMva);
      currentRow = layout.addConstraint(Double.NEGATIVE_INFINITY, 0, group);
    }
    if (Double.isFinite(rating.mw())) {
      mwRow = layout.addConstraint(-rating.mw() / baseMva, rating.mw() / baseMva, group);
    }
  }

  void countIn(int interfaceRow, int sign) {
    int count = interfaceRows.length;
    interfaceRows = Arrays.copyOf(interfaceRows, count + 1);
    interfaceSigns = Arrays.copyOf(interfaceSigns, count + 1);
    interfaceRows[count] = interfaceRow;
    interfaceSigns[count] = sign;
  }

  /** Sets the point to which the other methods refer. */
  void moveTo(double[] x, double cos, double sin) {
    voltage = x[near.voltage()];
    farVoltage = x[far.voltage()];
    inPhase = mutualG * cos + mutualB * sin;
    quadrature = mutualG * sin - mutualB * cos;
    active = voltage * (selfG * voltage + farVoltage * inPhase);
    reactive = voltage * (farVoltage * quadrature - selfB * voltage);
  }

  void addValues(double[] constraints) {
    constraints[near.activeRow()] += active;
    constraints[near.reactiveRow()] += reactive;
    double halfSquare = (active * active + reactive * reactive) / 2;
    if (mvaRow != NONE) {
      constraints[mvaRow] = halfSquare / mvaLimit;
    }
    if (currentRow != NONE) {
      constraints[currentRow] = halfSquare / currentLimit - currentLimit * voltage * voltage / 2;
    }
    if (mwRow != NONE) {
      constraints[mwRow] = active;
    }
    for (int k = 0; k < interfaceRows.length; k++) {
      constraints[interfaceRows[k]] += interfaceSigns[k] * active;
    }
  }

  void addJacobian(Entries jacobian) {
    addRow(jacobian, near.activeRow(), 1, 0);
    addRow(jacobian, near.reactiveRow(), 0, 1);
    if (mvaRow != NONE) {
      addRow(jacobian, mvaRow, active / mvaLimit, reactive / mvaLimit);
    }
    if (currentRow != NONE) {
      addRow(jacobian, currentRow, active / currentLimit, reactive / currentLimit);
      jacobian.add(currentRow, near.voltage(), -currentLimit * voltage);
    }
    if (mwRow != NONE) {
      addRow(jacobian, mwRow, 1, 0);
    }
    for (int k = 0; k < interfaceRows.length; k++) {
      addRow(jacobian, interfaceRows[k], interfaceSigns[k], 0);
    }
  }

  /** Adds the gradient of onP·P + onQ·Q. */
  private void addRow(Entries jacobian, int row, double onP, double onQ) {
    double byAngle = byAngle(onP, onQ);
    jacobian.add(row, near.angle(), byAngle);
    jacobian.add(row, far.angle(), -byAngle);
    jacobian.add(row, near.voltage(), byVoltage(onP, onQ));
    jacobian.add(row, far.voltage(), byFarVoltage(onP, onQ));
  }

  private double byAngle(double onP, double onQ) {
    return voltage * farVoltage * (onQ * inPhase - onP * quadrature);
  }

  private double byVoltage(double onP, double onQ) {
    return 2 * voltage * (onP * selfG - onQ * selfB)
        + farVoltage * (onP * inPhase + onQ * quadrature);
  }

  private double byFarVoltage(double onP, double onQ) {
    return voltage * (onP * inPhase + onQ * quadrature);
  }

  /** Adds the second derivatives of this end's rows, each times its multiplier. */
  void addCurvature(double[] multipliers, Curvature sum) {
    double onSquare = mvaRow == NONE ? 0 : multipliers[mvaRow] / mvaLimit;
    if (currentRow != NONE) {
      onSquare += multipliers[currentRow] / currentLimit;
      sum.nearNear -= multipliers[currentRow] * currentLimit;
    }
    double onP = multipliers[near.activeRow()] + onSquare * active;
    double onQ = multipliers[near.reactiveRow()] + onSquare * reactive;
    onP += mwRow == NONE ? 0 : multipliers[mwRow];
    for (int k = 0; k < interfaceRows.length; k++) {
      onP += interfaceSigns[k] * multipliers[interfaceRows[k]];
    }
    double along = onP * inPhase + onQ * quadrature;
    double across = onQ * inPhase - onP * quadrature;
    sum.angleAngle -= voltage * farVoltage * along;
    sum.angleNear += farVoltage * across;
    sum.angleFar += voltage * across;
    sum.nearNear += 2 * (onP * selfG - onQ * selfB);
    sum.nearFar += along;
    sum.addSquare(onSquare, byAngle(1, 0), byVoltage(1, 0), byFarVoltage(1, 0));
    sum.addSquare(onSquare, byAngle(0, 1), byVoltage(0, 1), byFarVoltage(0, 1));
  }
}
