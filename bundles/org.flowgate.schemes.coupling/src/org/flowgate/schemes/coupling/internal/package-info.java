/**
 * Zonal markets within limits that the operators work out beforehand, then a redispatch at cost.
 */
@NonNullByDefault
package org.flowgate.schemes.coupling.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
