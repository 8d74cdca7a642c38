/** The side that knows the true costs and ignores the network. */
@NonNullByDefault
package org.flowgate.schemes.pricesignals.internal.market;

import org.eclipse.jdt.annotation.NonNullByDefault;
