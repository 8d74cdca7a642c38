/**
 * Price adders from inferred costs, after Glavitsch and Alvarado. Only outputs pass from the market
 * to the operator, and only adders pass back.
 */
@NonNullByDefault
package org.flowgate.schemes.pricesignals.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
