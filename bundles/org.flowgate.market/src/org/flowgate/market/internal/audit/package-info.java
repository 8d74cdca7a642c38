/** Recomputes flows, checks and metrics from nothing but a stage's quantities and payments. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.internal.audit;
