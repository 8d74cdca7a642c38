/** What a scheme implements and what it returns. Start at {@link org.flowgate.market.Scheme}. */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market;
