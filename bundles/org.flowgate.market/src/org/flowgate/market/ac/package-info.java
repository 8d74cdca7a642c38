/**
 * Building blocks for schemes that check a trade on the AC network: a split of any case into fixed
 * and bid parts, and the outages that a security option names.
 */
@NonNullByDefault
package org.flowgate.market.ac;

import org.eclipse.jdt.annotation.NonNullByDefault;
