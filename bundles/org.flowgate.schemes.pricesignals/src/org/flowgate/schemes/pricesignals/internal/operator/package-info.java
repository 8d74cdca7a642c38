/** The side that knows the network and sees outputs, but never a cost or a market price. */
@NonNullByDefault
package org.flowgate.schemes.pricesignals.internal.operator;

import org.eclipse.jdt.annotation.NonNullByDefault;
