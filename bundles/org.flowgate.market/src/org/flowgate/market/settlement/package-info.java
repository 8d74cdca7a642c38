/** Pays for a redispatch. Start at {@link org.flowgate.market.settlement.Redispatch}. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.settlement;
