package org.flowgate.schemes.pricesignals.internal.operator;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.flowgate.schemes.pricesignals.internal.common.CostLine;
import org.flowgate.schemes.pricesignals.internal.common.Responder;

/** All sightings of one responder, oldest first, and the cost line that they suggest. */
final class Evidence {
  private final Responder responder;
  private final List<Sighting> sightings;
  private final List<Sighting> within;
  private final double measuredSlope;

  Evidence(Responder responder, List<Sighting> sightings) {
    this.responder = responder;
    this.sightings = sightings;
    within = sightings.stream().filter(Sighting::isWithinRange).toList();
    measuredSlope = leastSquaresSlope();
  }

  /** Whether it was seen to move within its range, and so has a slope of its own. */
  boolean isMeasured() {
    return measuredSlope > 0 && Double.isFinite(measuredSlope);
  }

  double measuredSlope() {
    return measuredSlope;
  }

  /**
   * The line passes through the latest output within the range.
   *
   * @param usualSlope stands in where none was measured
   */
  CostLine line(double usualSlope) {
    if (within.isEmpty()) {
      return bracketed(usualSlope);
    }
    Sighting anchor = within.get(within.size() - 1);
    double slope = isMeasured() ? measuredSlope : slopeAllowedByLimits(anchor, usualSlope);
    CostLine line = CostLine.through(anchor.mw(), anchor.price(), slope);
    // It must also explain a limit at which the responder stands now.
    Sighting now = sightings.get(sightings.size() - 1);
    double gap = now.price() - line.priceAt(now.mw());
    return now.isAtMin() && gap > 0 || now.isAtMax() && gap < 0 ? line.plus(2 * gap) : line;
  }

  /** Outputs are regressed on prices, because it is the outputs that are noisy. */
  private double leastSquaresSlope() {
    DoubleSummaryStatistics mw = within.stream().mapToDouble(Sighting::mw).summaryStatistics();
    if (!(mw.getMax() - mw.getMin() > Sighting.SAME_MW)) {
      return Double.NaN;
    }
    double meanPrice = within.stream().mapToDouble(Sighting::price).average().orElseThrow();
    double squares = 0;
    double products = 0;
    for (Sighting s : within) {
      squares += (s.price() - meanPrice) * (s.price() - meanPrice);
      products += (s.price() - meanPrice) * (s.mw() - mw.getAverage());
    }
    return squares / products;
  }

  /** To have reached a limit at some price, the line must be at least so flat. */
  private double slopeAllowedByLimits(Sighting anchor, double usualSlope) {
    double slope = usualSlope;
    for (Sighting s : sightings) {
      double steepest = (s.price() - anchor.price()) / (s.mw() - anchor.mw());
      if (!s.isWithinRange() && steepest > 0 && steepest < slope) {
        slope = steepest / 2;
      }
    }
    return slope;
  }

  /**
   * A responder that was seen only at its limits starts between the highest price at which it
   * stayed down and the lowest at which it was full. An open end is guessed further out each time,
   * so a distant price is reached in few rounds. Newer sightings overrule older ones.
   */
  private CostLine bracketed(double usualSlope) {
    double down = Double.NEGATIVE_INFINITY;
    double full = Double.POSITIVE_INFINITY;
    for (Sighting s : sightings) {
      if (s.isAtMin()) {
        down = Math.max(down, s.price());
        full = full > down ? full : Double.POSITIVE_INFINITY;
      } else if (s.isAtMax()) {
        full = Math.min(full, s.price());
        down = down < full ? down : Double.NEGATIVE_INFINITY;
      }
    }
    if (Double.isFinite(down) && Double.isFinite(full)) {
      double slope = Math.min(usualSlope, (full - down) / 3 / responder.rangeMw());
      return CostLine.through(
          (responder.minMw() + responder.maxMw()) / 2, (down + full) / 2, slope);
    }
    double step = usualSlope * (Double.isFinite(responder.rangeMw()) ? responder.rangeMw() : 1);
    return Double.isFinite(down)
        ? CostLine.through(responder.minMw(), down + Math.max(step, Math.abs(down)), usualSlope)
        : CostLine.through(responder.maxMw(), full - Math.max(step, Math.abs(full)), usualSlope);
  }
}
