package org.flowgate.schemes.opf.internal.program;

import java.util.List;
import org.flowgate.numerics.nonlinear.NonlinearSolution.Status;
import org.flowgate.numerics.nonlinear.Optimality;

/**
 * The answer to a {@link OpfProblem}, in MW and $/MWh. If it is infeasible, this is the point of
 * least violation, and the limits are those violated and those that prevent a cure.
 *
 * @param welfareSlope dW/dλ in $/h, where welfare was the goal
 * @param points the operating point, if there is one, and then the stressed points
 */
public record OpfSolution(
    Status status,
    double[] unitMw,
    double margin,
    double welfareSlope,
    List<StatePoint> points,
    List<OpfLimit> limits,
    Optimality optimality,
    int iterations,
    Linearisation linearisation) {

  /** Whether the optimality conditions hold. */
  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }

  /** The operating point. */
  public StatePoint operating() {
    return points.get(0);
  }

  /** This answer as the start of a similar problem. */
  public Start asStart() {
    return new Start(unitMw, margin, points);
  }
}
