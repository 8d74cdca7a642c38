/** Sparse systems of linear equations. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.numerics.linear;
