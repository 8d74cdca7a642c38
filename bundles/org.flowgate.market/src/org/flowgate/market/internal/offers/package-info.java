/** The seam through which a market clears on offers in place of true costs. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.internal.offers;
