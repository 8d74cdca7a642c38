/** What the market and the operator both know. */
@NonNullByDefault
package org.flowgate.schemes.pricesignals.internal.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
