package org.flowgate.market.clearing;

/**
 * A limit with its flow at the optimum.
 *
 * @param multiplier positive at its lower bound and negative at its upper one
 */
record PricedLimit(FlowLimit limit, double flowMw, double multiplier) {}
