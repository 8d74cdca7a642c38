/** Finds the installed schemes and runs a comparison. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.run;
