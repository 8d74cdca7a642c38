/**
 * Audited results. Clients read these records and do not construct them: components may be added. A
 * number that was not computed is NaN.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.market.result;
