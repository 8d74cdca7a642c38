/** Proposes bidding zones for a grid that has none, or other ones. */
@NonNullByDefault
package org.flowgate.market.zoning;

import org.eclipse.jdt.annotation.NonNullByDefault;
