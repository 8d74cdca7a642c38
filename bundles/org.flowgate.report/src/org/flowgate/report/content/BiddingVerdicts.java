package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.answers.Tally;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Tone;

/** The verdicts on what strategic bids earn, for whom, and whether they are an equilibrium. */
final class BiddingVerdicts {
  private BiddingVerdicts() {}

  static List<Verdict> of(Answers answers) {
    Reckoning units = answers.units();
    List<String> sentences = new ArrayList<>();
    for (Contender one : answers.solved()) {
      Tally tally = one.tally();
      if (!one.variant().isEmpty() || tally.get(Sum.STRATEGIC_HOURS) == 0) {
        continue;
      }
      double gain = tally.get(Sum.BIDDING_GAIN);
      if (units.money().roundsToZero(gain)) {
        sentences.add(
            "Under "
                + one.name()
                + ", producers as a whole earn no more than they would by bidding their costs.");
      } else {
        sentences.add(
            "Under "
                + one.name()
                + ", producers earn "
                + units.money(Math.abs(gain))
                + (gain > 0 ? " more" : " less")
                + " than they would by bidding their costs under the same rules"
                + (one.metric(Metric.REDISPATCH) > 0
                    ? ". Those include how moves are paid, in which other set-ups may differ."
                    : ".")
                + leader(tally, units)
                + (gain < 0 && tally.get(Sum.NO_EQUILIBRIUM_HOURS) == 0
                    ? " Each producer does what is best for itself, yet together they lose."
                    : ""));
      }
      if (tally.get(Sum.NO_EQUILIBRIUM_HOURS) > 0) {
        sentences.add(
            "The bids under "
                + one.name()
                + " are no equilibrium"
                + units.during(tally.get(Sum.NO_EQUILIBRIUM_HOURS), tally)
                + ", so those that bidders regret least are shown.");
      }
    }
    return sentences.isEmpty()
        ? List.of()
        : List.of(new Verdict("Strategic bids", String.join(" ", sentences), Tone.NOTICE));
  }

  /** The greatest gain, by the first breakdown that tells anybody apart. */
  private static String leader(Tally tally, Reckoning units) {
    return Stream.of(Breakdown.OWNER, Breakdown.TECHNOLOGY, Breakdown.ZONE)
        .filter(by -> tally.names(by).size() > 1 && !tally.largest(by, Sum.BIDDING_GAIN).isEmpty())
        .findFirst()
        .map(
            by -> {
              String name = tally.largest(by, Sum.BIDDING_GAIN).get(0);
              return " Of the "
                  + by.plural()
                  + ", "
                  + name
                  + " gains most ("
                  + units.money(tally.get(by, name, Sum.BIDDING_GAIN))
                  + ").";
            })
        .orElse("");
  }
}
