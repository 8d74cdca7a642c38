package org.flowgate.report.content;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Ranking;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Tone;

/** Says where consumers and producers fare best, once the operator's balance has been passed on. */
final class WinnerVerdict {
  private final Ranking group;
  private final Reckoning units;

  WinnerVerdict(Ranking group, Reckoning units) {
    this.group = group;
    this.units = units;
  }

  /** Without congestion, that all end equal goes without saying. */
  Optional<Verdict> verdict(boolean uncongested) {
    List<Contender> consumers = group.bestForConsumers();
    List<Contender> producers = group.bestForProducers();
    long paid =
        group.ranked().stream().filter(one -> Double.isFinite(Ranking.forConsumers(one))).count();
    if (paid < 2 || uncongested && consumers.size() == paid && producers.size() == paid) {
      return Optional.empty();
    }
    String text = consumers.size() == paid ? equalConsumers(consumers) : consumers(consumers);
    if (producers.size() == paid) {
      text += " Producers end equal" + (consumers.size() == paid ? " too." : ".");
    } else {
      text += " " + lead("Producers", producers, one -> one.metric(Metric.PRODUCER_SURPLUS)) + ".";
    }
    return Optional.of(new Verdict("Who wins", text + caveats(consumers), Tone.PLAIN));
  }

  /** A low bill is worth less if producers bear it, or if nothing backs the payments. */
  private String caveats(List<Contender> bestForConsumers) {
    Contender best = bestForConsumers.get(0);
    double loss = -best.metric(Metric.PRODUCER_SURPLUS);
    List<Contender> unverified =
        group.ranked().stream().filter(one -> one.tally().get(Sum.UNVERIFIED_HOURS) > 0).toList();
    return (loss > Ranking.tolerance(best, best) && !units.money().roundsToZero(loss)
            ? " Under "
                + best.name()
                + ", producers receive "
                + units.money(loss)
                + " less than their costs."
            : "")
        + (unverified.isEmpty()
            ? ""
            : " The audit could not verify the payments of " + Contender.names(unverified) + ".");
  }

  private String equalConsumers(List<Contender> all) {
    Comparator<Contender> gross =
        Comparator.comparingDouble(one -> one.metric(Metric.CONSUMER_PAYMENT));
    Contender least = Collections.min(all, gross);
    Contender most = Collections.max(all, gross);
    return "Consumers end equal once the operator's rent or deficit reaches them. "
        + (Ranking.same(least, most, one -> one.metric(Metric.CONSUMER_PAYMENT))
            ? "They pay " + bill(least) + "."
            : bills(least, most));
  }

  private String consumers(List<Contender> best) {
    double surplus =
        best.get(0).metric(Metric.CONSUMER_SURPLUS)
            + best.get(0).metric(Metric.MERCHANDISE_SURPLUS);
    return "With the operator's rent returned and its deficit charged, "
        + lead("consumers", best, Ranking::forConsumers)
        + (Double.isNaN(surplus) ? ". " : ", with a surplus of " + units.money(surplus) + ". ")
        + bills(best.get(0), group.best(one -> -Ranking.forConsumers(one)).get(0));
  }

  private String lead(String side, List<Contender> best, ToDoubleFunction<Contender> amount) {
    List<Contender> worst = group.best(one -> -amount.applyAsDouble(one));
    return side
        + " fare best under "
        + Contender.names(best)
        + ", "
        + units.money(amount.applyAsDouble(best.get(0)) - amount.applyAsDouble(worst.get(0)))
        + " ahead of "
        + Contender.names(worst.stream().filter(one -> !best.contains(one)).toList());
  }

  private String bills(Contender first, Contender second) {
    return "Under "
        + first.name()
        + " they pay "
        + bill(first)
        + "; under "
        + second.name()
        + ", "
        + bill(second)
        + ".";
  }

  /** "1,800 $/h (3,000 $/h less a rent of 1,200 $/h)". */
  private String bill(Contender one) {
    double kept = one.metric(Metric.MERCHANDISE_SURPLUS);
    String net = units.money(one.metric(Metric.NET_CONSUMER_PAYMENT));
    return units.money().roundsToZero(kept)
        ? net
        : net
            + " ("
            + units.money(one.metric(Metric.CONSUMER_PAYMENT))
            + (kept > 0 ? " less the operator's surplus of " : " plus the operator's deficit of ")
            + units.money(Math.abs(kept))
            + ")";
  }
}
