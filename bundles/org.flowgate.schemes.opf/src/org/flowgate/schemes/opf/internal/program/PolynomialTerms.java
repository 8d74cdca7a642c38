package org.flowgate.schemes.opf.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.numerics.nonlinear.Entries;

/** The terms of a program that are a constant times no, one or two variables. */
final class PolynomialTerms {
  /** The row of the objective. */
  static final int OBJECTIVE = -1;

  /** In place of a variable: the number 1. */
  static final int ONE = -1;

  private record Term(int row, double coefficient, int first, int second) {}

  private final List<Term> constants = new ArrayList<>();
  private final List<Term> linear = new ArrayList<>();
  private final List<Term> products = new ArrayList<>();

  void add(int row, double coefficient, int variable) {
    add(row, coefficient, variable, ONE);
  }

  void add(int row, double coefficient, int first, int second) {
    if (coefficient == 0) {
      return;
    }
    Term term = new Term(row, coefficient, Math.max(first, second), Math.min(first, second));
    if (term.first() == ONE) {
      constants.add(term);
    } else if (term.second() == ONE) {
      linear.add(term);
    } else {
      products.add(term);
    }
  }

  /** Adds to the constraints and returns the objective. */
  double evaluate(double[] x, double[] constraints) {
    double objective = 0;
    for (Term term : constants) {
      objective += place(term, term.coefficient(), constraints);
    }
    for (Term term : linear) {
      objective += place(term, term.coefficient() * x[term.first()], constraints);
    }
    for (Term term : products) {
      objective +=
          place(term, term.coefficient() * x[term.first()] * x[term.second()], constraints);
    }
    return objective;
  }

  private static double place(Term term, double value, double[] constraints) {
    if (term.row() == OBJECTIVE) {
      return value;
    }
    constraints[term.row()] += value;
    return 0;
  }

  void differentiate(double[] x, double[] gradient, Entries jacobian) {
    for (Term term : linear) {
      placeSlope(term, term.first(), 1, gradient, jacobian);
    }
    for (Term term : products) {
      placeSlope(term, term.first(), x[term.second()], gradient, jacobian);
      placeSlope(term, term.second(), x[term.first()], gradient, jacobian);
    }
  }

  private static void placeSlope(
      Term term, int variable, double otherFactor, double[] gradient, Entries jacobian) {
    if (term.row() == OBJECTIVE) {
      gradient[variable] += term.coefficient() * otherFactor;
    } else {
      jacobian.add(term.row(), variable, term.coefficient() * otherFactor);
    }
  }

  void addHessian(double objectiveWeight, double[] multipliers, Entries hessian) {
    for (Term term : products) {
      double weight = term.row() == OBJECTIVE ? objectiveWeight : multipliers[term.row()];
      double twice = term.first() == term.second() ? 2 : 1;
      hessian.add(term.first(), term.second(), twice * weight * term.coefficient());
    }
  }
}
