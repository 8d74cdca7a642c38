/**
 * Linear and separable convex quadratic programs, solved exactly and with multipliers.
 *
 * <p>Describe a {@link org.flowgate.numerics.program.Program} and hand it to a {@link
 * org.flowgate.numerics.program.ProgramSolver}. The method suits programs with many rows of which
 * few bind. Tolerances assume that values and costs are not far below one.
 */
@NonNullByDefault
package org.flowgate.numerics.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
