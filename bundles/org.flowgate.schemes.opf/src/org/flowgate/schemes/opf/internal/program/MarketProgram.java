package org.flowgate.schemes.opf.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.GridLink;
import org.flowgate.numerics.nonlinear.Entries;
import org.flowgate.numerics.nonlinear.Layout;
import org.flowgate.numerics.nonlinear.NonlinearProgram;
import org.flowgate.schemes.opf.internal.program.OpfProblem.Goal;

/** A {@link OpfProblem} as a nonlinear program: copies of the network that share the bids and λ. */
final class MarketProgram implements NonlinearProgram {
  /** A DC link in one state. */
  record LinkIn(int state, int link) {}

  final OpfCircuit circuit;
  final OpfProblem problem;
  final BidVariables bids;
  final List<NetworkState> states = new ArrayList<>();

  /** The variable 1 + λ. When it is fixed, its multiplier is dW/dλ. */
  final int loading;

  private final Layout layout = new Layout();
  private final PolynomialTerms terms = new PolynomialTerms();
  private double[] position = new double[0];

  /**
   * Builds the program.
   *
   * @param directions 1 or -1 for the DC links that may flow only one way
   */
  MarketProgram(
      OpfCircuit circuit, OpfProblem problem, Start start, Map<LinkIn, Integer> directions) {
    this.circuit = circuit;
    this.problem = problem;
    double startLoading =
        1 + Math.max(problem.minMargin(), Math.min(problem.maxMargin(), start.margin()));
    loading = layout.addVariable(1 + problem.minMargin(), 1 + problem.maxMargin(), startLoading);
    if (problem.goal() != Goal.WELFARE) {
      terms.add(PolynomialTerms.OBJECTIVE, -1, loading);
    }
    bids = new BidVariables(circuit, terms, start.unitMw());
    List<Integer> all = new ArrayList<>(problem.stressed());
    if (problem.goal() != Goal.MARGIN_OF_SCHEDULE) {
      bids.release(layout, problem.goal() == Goal.WELFARE);
      all.add(0, StatePoint.OPERATING);
    }
    for (int state : all) {
      StatePoint point = start.nearest(state);
      NetworkState copy = new NetworkState(circuit, layout, terms, state, point);
      copy.addUnits(
          bids, state == StatePoint.OPERATING ? PolynomialTerms.ONE : loading, startLoading);
      for (GridLink link : circuit.network.links()) {
        int direction = directions.getOrDefault(new LinkIn(state, link.index()), 0);
        copy.addLink(link, point.linkMw()[link.index()], direction);
      }
      states.add(copy);
    }
  }

  @Override
  public Layout layout() {
    return layout;
  }

  /** The solver asks for values and both derivatives at one point; the sines are taken once. */
  private void moveTo(double[] x) {
    if (!Arrays.equals(x, position)) {
      position = x.clone();
      states.forEach(state -> state.moveTo(x));
    }
  }

  @Override
  public double evaluate(double[] x, double[] constraints) {
    moveTo(x);
    states.forEach(state -> state.addValues(constraints));
    return terms.evaluate(x, constraints);
  }

  @Override
  public void differentiate(double[] x, double[] gradient, Entries jacobian) {
    moveTo(x);
    states.forEach(state -> state.addJacobian(jacobian));
    terms.differentiate(x, gradient, jacobian);
  }

  @Override
  public void addHessian(
      double[] x, double objectiveWeight, double[] multipliers, Entries hessian) {
    moveTo(x);
    states.forEach(state -> state.addHessian(multipliers, hessian));
    terms.addHessian(objectiveWeight, multipliers, hessian);
  }
}
