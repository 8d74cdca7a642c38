package org.flowgate.schemes.opf.internal.program;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.BidCurve.Piece;
import org.flowgate.grid.Unit;
import org.flowgate.numerics.nonlinear.Layout;

/**
 * The units' quantities, which all states of a program share. A flexible unit has one variable for
 * each piece of its bid, and its quantity is their sum. Convex bids fill their pieces in order.
 */
final class BidVariables {
  private final OpfCircuit circuit;
  private final PolynomialTerms terms;
  private final int[][] variables;

  /** The MW of the units that have no variables. */
  private final double[] givenMw;

  /** Holds every unit at a quantity. */
  BidVariables(OpfCircuit circuit, PolynomialTerms terms, double[] unitMw) {
    this.circuit = circuit;
    this.terms = terms;
    givenMw = unitMw.clone();
    variables = new int[unitMw.length][0];
  }

  /** Lets the program choose the quantities, starting from those held. */
  void release(Layout layout, boolean withCosts) {
    for (Unit unit : circuit.grid.units()) {
      int index = unit.index();
      if (!unit.isFlexible() || !circuit.isLive(unit.bus())) {
        givenMw[index] = Math.max(unit.minMw(), Math.min(unit.maxMw(), 0));
        continue;
      }
      List<Piece> pieces = unit.bid().pieces(unit.minMw(), unit.maxMw());
      variables[index] = new int[pieces.size()];
      int group = layout.newGroup();
      for (int k = 0; k < pieces.size(); k++) {
        Piece piece = pieces.get(k);
        double origin = k == 0 ? 0 : piece.fromMw();
        double base = circuit.baseMva;
        int variable =
            layout.addVariable(
                (piece.fromMw() - origin) / base,
                (piece.toMw() - origin) / base,
                (givenMw[index] - origin) / base,
                group);
        variables[index][k] = variable;
        if (withCosts) {
          terms.add(
              PolynomialTerms.OBJECTIVE, unit.sign() * piece.priceAt(origin) * base, variable);
          terms.add(
              PolynomialTerms.OBJECTIVE,
              unit.sign() * piece.slope() / 2 * base * base,
              variable,
              variable);
        }
      }
      givenMw[index] = 0;
    }
  }

  /**
   * Adds to a row the unit's quantity times a coefficient and a variable, or {@link
   * PolynomialTerms#ONE}.
   */
  void addTo(int row, Unit unit, double coefficient, int factor) {
    terms.add(row, coefficient * givenMw[unit.index()] / circuit.baseMva, factor);
    for (int variable : variables[unit.index()]) {
      terms.add(row, coefficient, variable, factor);
    }
  }

  double[] unitMw(double[] x) {
    double[] mw = givenMw.clone();
    for (Unit unit : circuit.grid.units()) {
      int[] own = variables[unit.index()];
      if (own.length > 0) {
        double sum = Arrays.stream(own).mapToDouble(j -> x[j]).sum() * circuit.baseMva;
        mw[unit.index()] = snap(sum, unit.minMw(), unit.maxMw());
      }
    }
    return mw;
  }

  /** An interior point never quite reaches a bound; users expect 0 MW, not 1e-8. */
  static double snap(double mw, double min, double max) {
    if (mw < min + 1e-6) {
      return min;
    }
    return mw > max - 1e-6 ? max : mw;
  }
}
