package org.flowgate.report.content;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;

/**
 * The solved schemes whose figures can be set against each other. Only AC schemes pay for losses,
 * so they are never ranked against DC ones.
 */
public final class Ranking {
  /** Amounts closer than this share of the production cost differ only by solver tolerance. */
  private static final double SAME_SHARE = 1e-7;

  private static final double SAME_AMOUNT = 0.005;

  private final List<SchemeResult> peers;

  private Ranking(List<SchemeResult> peers) {
    this.peers = peers;
  }

  /** That of the DC schemes, then that of the AC schemes, each if it has two or more. */
  static List<Ranking> of(Comparison comparison) {
    List<SchemeResult> solved = Headings.solved(comparison);
    return Stream.of(false, true)
        .map(ac -> solved.stream().filter(result -> result.isAc() == ac).toList())
        .filter(peers -> peers.size() > 1)
        .map(Ranking::new)
        .toList();
  }

  /** Whether a scheme ends within all limits, and none of its kind that does so costs less. */
  public static boolean isCheapest(Comparison comparison, SchemeResult result) {
    return !Verdicts.isUncongested(comparison)
        && of(comparison).stream()
            .flatMap(ranking -> ranking.cheapest().stream())
            .anyMatch(other -> other.label().equals(result.label()));
  }

  static double cost(SchemeResult result) {
    return StageChoice.OUTCOME.metric(result, Metric.CONGESTION_COST);
  }

  List<SchemeResult> peers() {
    return peers;
  }

  boolean isAc() {
    return peers.get(0).isAc();
  }

  /** Those that end within all limits at the least cost. */
  List<SchemeResult> cheapest() {
    return best(
        result ->
            StageChoice.OUTCOME.metric(result, Metric.OVERLOAD) > 0 ? Double.NaN : -cost(result));
  }

  /** Those that share the highest value of a figure in $/h; NaN keeps a scheme out. */
  List<SchemeResult> best(ToDoubleFunction<SchemeResult> figure) {
    double most = peers.stream().mapToDouble(figure).filter(Double::isFinite).max().orElse(0);
    return peers.stream().filter(r -> most - figure.applyAsDouble(r) <= tolerance()).toList();
  }

  /** Whether a difference in $/h is real, and large enough to show in whole dollars. */
  boolean matters(double difference) {
    return difference >= Math.max(0.5, tolerance());
  }

  private double tolerance() {
    double scale = StageChoice.OUTCOME.metric(peers.get(0), Metric.PRODUCTION_COST);
    return SAME_AMOUNT + SAME_SHARE * Math.abs(scale);
  }
}
