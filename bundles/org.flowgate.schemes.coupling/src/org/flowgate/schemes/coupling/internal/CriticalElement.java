package org.flowgate.schemes.coupling.internal;

import java.util.Optional;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.dc.DcLimit;

/**
 * A limit of the intact network, or a branch after one outage, that bounds the market in both
 * directions. A direction is 1 for forward and -1 for back, and amounts count in that direction.
 */
final class CriticalElement {
  /** What the operators hold back and what they must give, as shares from 0 to 1. */
  record Rules(double threshold, double reliabilityMargin, double minimumShare) {}

  /** The least share of a rating that the region gets, whatever trade with the outside takes. */
  private static final double LEAST_SHARE = 0.2;

  /** The limit, with its normal bounds. */
  final DcLimit limit;

  final Optional<GridBranch> lost;

  /** By area, the MW on it for each MW of net position. */
  final double[] factors;

  /** Its flow in the base case. */
  final double referenceMw;

  /** Its flow with no trade in the region. */
  final double withoutTradeMw;

  /** The part of that which trade with the outside causes. */
  final double externalMw;

  private final Rules rules;

  /** It keeps the array of factors. */
  CriticalElement(
      DcLimit limit,
      Optional<GridBranch> lost,
      double[] factors,
      double referenceMw,
      CoupledRegion region,
      Rules rules) {
    this.limit = limit;
    this.lost = lost;
    this.factors = factors;
    this.referenceMw = referenceMw;
    this.rules = rules;
    double regional = 0;
    double external = 0;
    for (int area = 0; area < factors.length; area++) {
      double outside = region.has(area) ? region.outwardMw[area] : region.netPositions[area];
      regional += factors[area] * (region.netPositions[area] - outside);
      external += factors[area] * outside;
    }
    withoutTradeMw = referenceMw - regional;
    externalMw = external;
  }

  String label() {
    return limit.label() + lost.map(branch -> " after losing " + branch.id()).orElse("");
  }

  /** Infinite where there is no bound. */
  double boundMw(int direction) {
    return direction > 0 ? limit.maxMw() : -limit.minMw();
  }

  /** What the reliability margin and the flow without trade leave of the bound. */
  double marginMw(int direction) {
    double bound = boundMw(direction);
    return Double.isInfinite(bound)
        ? bound
        : bound - rules.reliabilityMargin() * Math.abs(bound) - direction * withoutTradeMw;
  }

  /** The remaining available margin: the margin, raised to the minimum that the market must get. */
  double remainingMw(int direction) {
    double bound = boundMw(direction);
    double share = rules.minimumShare();
    if (share == 0 || bound <= 0 || Double.isInfinite(bound)) {
      return marginMw(direction);
    }
    return Math.max(
        marginMw(direction),
        Math.max(share * bound - direction * externalMw, Math.min(LEAST_SHARE, share) * bound));
  }

  /** The forward flow that regional positions put on it. */
  double tradeMw(double[] regional) {
    double sum = 0;
    for (int area = 0; area < regional.length; area++) {
      sum += factors[area] * regional[area];
    }
    return sum;
  }
}
