/** Sparse matrix assembly, fill-reducing ordering and LU factorisation. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.numerics.sparse;
