/** How participants answer to the rules of any scheme: costly moves, gaming and market power. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.internal.bidding;
