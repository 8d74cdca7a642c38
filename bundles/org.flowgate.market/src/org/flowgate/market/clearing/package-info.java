/**
 * The building block of the DC schemes: a market that maximises welfare. Start at {@link
 * org.flowgate.market.clearing.Market}.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.clearing;
