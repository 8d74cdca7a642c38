package org.flowgate.market.internal.audit;

/**
 * The recomputed state of the network, DC or AC. All arrays but the last are by branch.
 *
 * @param fromMw entering at the from end
 * @param toMw entering at the to end
 * @param loading the share of its tightest rating; NaN without one
 * @param excess over its ratings, in MW or MVA; negative within them
 * @param angleDeg of the from bus less that of the to bus
 * @param shuntMw consumed at each bus
 * @param lossesMw NaN for a DC state
 */
record Flows(
    double[] fromMw,
    double[] toMw,
    double[] loading,
    double[] excess,
    double[] angleDeg,
    double[] shuntMw,
    double lossesMw) {}
