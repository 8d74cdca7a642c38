/** Contingency analysis: what each single outage does to a dispatch, in the DC or the AC model. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.grid.contingency;
