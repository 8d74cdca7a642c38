/**
 * A simple auction with security rescheduling, after Cañizares, Chen, Milano and Singh. A trade is
 * the MW that each unit sells or buys on top of its fixed part, and a margin is the factor by which
 * the whole trade could grow.
 */
@org.eclipse.jdt.annotation.NonNullByDefault
package org.flowgate.schemes.auction.internal;
