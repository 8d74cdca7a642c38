/** Sparse nonlinear programs, solved by a primal-dual interior-point method. */
@NonNullByDefault
package org.flowgate.numerics.nonlinear;

import org.eclipse.jdt.annotation.NonNullByDefault;
