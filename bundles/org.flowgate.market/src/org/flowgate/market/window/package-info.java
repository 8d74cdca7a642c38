/** Periods that storage, ramps, commitment and reserves tie together. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.window;
