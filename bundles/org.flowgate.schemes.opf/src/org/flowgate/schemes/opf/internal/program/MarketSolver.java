package org.flowgate.schemes.opf.internal.program;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.flowgate.numerics.nonlinear.InteriorPoint;
import org.flowgate.numerics.nonlinear.NonlinearSolution;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;
import org.flowgate.schemes.opf.internal.program.MarketProgram.LinkIn;

/** Solves problems on one circuit. Several threads may share it. */
public final class MarketSolver {
  /** A DC link flows both ways at once if the lesser flow exceeds this, per unit. */
  private static final double COUNTERFLOW = 1e-7;

  private final OpfCircuit circuit;
  private final IntConsumer listener;

  /**
   * Makes a solver.
   *
   * @param listener told of each Newton step; it cancels by throwing
   */
  public MarketSolver(OpfCircuit circuit, IntConsumer listener) {
    this.circuit = circuit;
    this.listener = listener;
  }

  /** The circuit that it solves. */
  public OpfCircuit circuit() {
    return circuit;
  }

  /** Solves a problem, or else looks for evidence that it has no solution. */
  public OpfSolution solve(OpfProblem problem, Start start) {
    return solve(problem, start, InteriorPoint::solve);
  }

  private OpfSolution solve(
      OpfProblem problem, Start start, Function<InteriorPoint, NonlinearSolution> method) {
    Map<LinkIn, Integer> directions = new HashMap<>();
    while (true) {
      MarketProgram program = new MarketProgram(circuit, problem, start, directions);
      NonlinearSolution solution = method.apply(new InteriorPoint(program, listener));
      boolean solved = solution.isOptimal() || solution.status() == Status.FEASIBLE;
      if (!solved || !forbidCounterflows(program, solution.x(), directions)) {
        return new SolutionReader(program, solution).read();
      }
    }
  }

  /** Makes one attempt, whose failure proves nothing. */
  public OpfSolution attempt(OpfProblem problem, Start start) {
    return solve(problem, start, InteriorPoint::solveOnce);
  }

  /** Looks for any feasible point within a few steps of the start. */
  public OpfSolution findFeasible(OpfProblem problem, Start start, int maxSteps) {
    return solve(problem, start, solver -> solver.findFeasible(maxSteps));
  }

  /**
   * Where power is worth nothing, the program may burn it by running a lossy link both ways. No
   * real link can, so such a link is held to the direction of its net flow.
   */
  private static boolean forbidCounterflows(
      MarketProgram program, double[] x, Map<LinkIn, Integer> directions) {
    int before = directions.size();
    for (NetworkState state : program.states) {
      for (int link = 0; link < state.forward.length; link++) {
        double forward = x[state.forward[link]];
        double backward = x[state.backward[link]];
        if (Math.min(forward, backward) > COUNTERFLOW) {
          directions.put(new LinkIn(state.state, link), forward >= backward ? 1 : -1);
        }
      }
    }
    return directions.size() > before;
  }
}
