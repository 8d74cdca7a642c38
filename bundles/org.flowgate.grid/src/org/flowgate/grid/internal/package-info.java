/** Factorised DC circuits, which the DC model and the market clearing share. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.grid.internal;
