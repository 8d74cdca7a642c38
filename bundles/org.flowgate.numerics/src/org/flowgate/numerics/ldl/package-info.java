/** Sparse factorisation of symmetric indefinite matrices, such as the KKT matrix of a program. */
@NonNullByDefault
package org.flowgate.numerics.ldl;

import org.eclipse.jdt.annotation.NonNullByDefault;
