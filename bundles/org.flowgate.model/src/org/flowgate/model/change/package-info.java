/** Targets, which name elements of a case, and changes, which amend them. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.model.change;
