package org.flowgate.numerics.nonlinear;

import java.util.ArrayList;
import java.util.List;

/** A test program whose objective and constraints are sums of products of variables. */
final class Polynomials implements NonlinearProgram {
  static final int OBJECTIVE = -1;

  private record Term(int row, double coefficient, int[] factors) {
    double without(double[] x, int first, int second) {
      double product = coefficient;
      for (int k = 0; k < factors.length; k++) {
        product *= k == first || k == second ? 1 : x[factors[k]];
      }
      return product;
    }
  }

  private final Layout layout = new Layout();
  private final List<Term> terms = new ArrayList<>();

  Polynomials add(int row, double coefficient, int... factors) {
    terms.add(new Term(row, coefficient, factors));
    return this;
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    double objective = 0;
    for (Term term : terms) {
      if (term.row() == OBJECTIVE) {
        objective += term.without(x, -1, -1);
      } else {
        constraints[term.row()] += term.without(x, -1, -1);
      }
    }
    return objective;
  }

  @Override
  public void differentiate(double[] x, double[] gradient, Entries jacobian) {
    for (Term term : terms) {
      for (int k = 0; k < term.factors().length; k++) {
        if (term.row() == OBJECTIVE) {
          gradient[term.factors()[k]] += term.without(x, k, -1);
        } else {
          jacobian.add(term.row(), term.factors()[k], term.without(x, k, -1));
        }
      }
    }
  }

  @Override
  public void addHessian(double[] x, double weight, double[] multipliers, Entries hessian) {
    for (Term term : terms) {
      double scale = term.row() == OBJECTIVE ? weight : multipliers[term.row()];
      int[] factors = term.factors();
      for (int k = 0; k < factors.length; k++) {
        for (int l = 0; l < k; l++) {
          double twice = factors[k] == factors[l] ? 2 : 1;
          hessian.add(factors[k], factors[l], twice * scale * term.without(x, k, l));
        }
      }
    }
  }
}
