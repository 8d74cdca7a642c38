package org.flowgate.numerics.nonlinear;

/**
 * What the solver found. The multipliers y and z satisfy ∇f + Jᵀ·y + z = 0: one is positive at an
 * upper bound and negative at a lower one, and raising that bound changes f by minus its value.
 *
 * @param status how far the answer can be trusted
 * @param x the last point; if infeasible, the point of least violation
 * @param objective f(x)
 * @param excess by how much each constraint is above (positive) or below (negative) its bounds
 * @param multipliers y, one for each constraint; if infeasible, those of the least violation
 * @param boundMultipliers z, one for each variable; if infeasible, those of the least violation
 * @param optimality the optimality conditions of the program, measured at this answer
 * @param iterations the number of Newton steps taken, in all attempts
 */
public record NonlinearSolution(
    Status status,
    double[] x,
    double objective,
    double[] excess,
    double[] multipliers,
    double[] boundMultipliers,
    Optimality optimality,
    int iterations) {

  /** How a solve ended. */
  public enum Status {
    /** The optimality conditions hold. In a program that is not convex the optimum is local. */
    OPTIMAL,
    /** A point that meets the constraints, where no more was asked for. */
    FEASIBLE,
    /** The total violation has a verified local minimum above zero, and no start did better. */
    INFEASIBLE,
    /** Nothing is known: the program may well have a solution. */
    NOT_CONVERGED
  }

  /** Whether the status is {@link Status#OPTIMAL}. */
  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }
}
