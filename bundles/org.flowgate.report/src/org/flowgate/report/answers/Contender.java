package org.flowgate.report.answers;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.Cause;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;

/**
 * One set-up on one variant of a case, with its sums: a column of the answers.
 *
 * @param variant empty for the base case
 * @param grid of the period, or of the case that a study's periods are made from
 * @param security the outages that it must withstand: "none", "n-1" or the id of a list
 * @param failure why it has no sums; empty if it has
 */
public record Contender(
    String label,
    String variant,
    Grid grid,
    boolean isAc,
    String security,
    Tally tally,
    Optional<Failure> failure) {

  /**
   * Why a set-up has no outcome.
   *
   * @param causes as far as the reason does not give them
   */
  public record Failure(Status status, String reason, List<String> causes) {
    public Failure {
      causes = List.copyOf(causes);
    }
  }

  /** A scheme is what its outcome is, DC or AC, whatever it declares. */
  static Contender of(Grid grid, SchemeResult result) {
    Optional<Failure> failure = Optional.empty();
    if (!result.isSolved()) {
      String reason = result.messages().stream().findFirst().orElse("");
      List<String> causes =
          result.causes().stream()
              .map(Cause::message)
              .filter(cause -> !reason.contains(cause))
              .toList();
      failure = Optional.of(new Failure(result.status(), reason, causes));
    }
    boolean ac = result.outcome().map(outcome -> outcome.stage().isAc()).orElse(result.isAc());
    return new Contender(
        result.label(), "", grid, ac, result.security(), Tally.of(grid, result), failure);
  }

  /** The same, as the result of a variant. */
  public Contender inVariant(String name) {
    return new Contender(label, name, grid, isAc, security, tally, failure);
  }

  public boolean isSolved() {
    return failure.isEmpty();
  }

  /** Its label, with its variant if it has one. */
  public String name() {
    return variant.isEmpty() ? label : label + " [" + variant + "]";
  }

  public double metric(Metric metric) {
    return tally.metric(metric);
  }

  /** Production cost less the benefit of loads that bid, with the harm of shed load. */
  public double cost() {
    return metric(Metric.PRODUCTION_COST)
        - metric(Metric.DEMAND_BENEFIT)
        + metric(Metric.SHED_COST);
  }

  /** What consumers are left with, less the worth of fixed load, which no scheme changes. */
  public double consumerBalance() {
    return metric(Metric.DEMAND_BENEFIT)
        - metric(Metric.NET_CONSUMER_PAYMENT)
        - metric(Metric.SHED_COST);
  }

  /** The names of some, as a list in a sentence. */
  public static String names(List<Contender> some) {
    return Wording.list(some.stream().map(Contender::name).toList());
  }
}
