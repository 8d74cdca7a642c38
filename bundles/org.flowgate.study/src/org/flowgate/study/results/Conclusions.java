package org.flowgate.study.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Metric;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Numbers;
import org.flowgate.report.table.Quantity;
import org.flowgate.report.table.Tone;

/** What a study shows, in a few sentences. */
public final class Conclusions {
  /** Totals that differ by less than this share of the production cost count as equal. */
  private static final double SAME = 1e-7;

  private static final Quantity HOURS = Quantity.general("");

  private final StudyResults results;
  private final List<Verdict> sentences = new ArrayList<>();

  private Conclusions(StudyResults results) {
    this.results = results;
  }

  public static List<Verdict> of(StudyResults results) {
    Conclusions conclusions = new Conclusions(results);
    conclusions.failures();
    if (!results.compared().isEmpty()) {
      conclusions.congestion();
      conclusions.ranking();
    }
    return List.copyOf(conclusions.sentences);
  }

  private void failures() {
    List<SchemeTotals> partly = new ArrayList<>();
    for (SchemeTotals scheme : results.schemes()) {
      if (scheme.failedPeriods() > 0 && scheme.solvedPeriods() == 0) {
        add(
            "Not compared",
            scheme.label() + " solved no period. " + scheme.firstFailure(),
            Tone.BAD);
      } else if (scheme.failedPeriods() > 0) {
        partly.add(scheme);
      }
    }
    if (!partly.isEmpty()) {
      add(
          "Failed periods",
          "Totals cover only the "
              + Numbers.fixed(results.comparedPeriods(), 0)
              + " of "
              + Wording.count(results.donePeriods(), "period")
              + " that every scheme solved. "
              + partly.get(0).label()
              + " first failed in "
              + partly.get(0).firstFailure(),
          Tone.BAD);
    }
  }

  private void congestion() {
    SchemeTotals most =
        Collections.max(
            results.compared(), Comparator.comparingDouble(SchemeTotals::congestedHours));
    if (most.congestedHours() == 0) {
      add(
          "No congestion",
          "No limit binds in any compared period, so the network sets no scheme apart.",
          Tone.NOTICE);
      return;
    }
    String line = StudyTables.lineNames(results).get(0);
    add(
        "Congestion",
        "Up to "
            + HOURS.format(most.congestedHours())
            + " of "
            + HOURS.format(results.comparedPeriods() * results.plan().periodHours())
            + " hours are congested ("
            + most.label()
            + "). The limit that is reached most often is "
            + line
            + ".",
        Tone.PLAIN);
  }

  private void ranking() {
    List<SchemeTotals> secure = new ArrayList<>();
    for (SchemeTotals scheme : results.compared()) {
      if (scheme.total(Metric.OVERLOAD) > 0) {
        add(
            "Overloads",
            scheme.label()
                + " leaves "
                + Numbers.general(scheme.total(Metric.OVERLOAD))
                + " MWh of overloads, so its costs are not those of a dispatch that the network can carry.",
            Tone.BAD);
      } else {
        secure.add(scheme);
      }
    }
    spread("Congestion cost", secure, Metric.CONGESTION_COST, "it is");
    spread("Consumers", results.compared(), Metric.CONSUMER_PAYMENT, "they pay");
  }

  private void spread(String topic, List<SchemeTotals> among, Metric metric, String verb) {
    List<SchemeTotals> known =
        among.stream().filter(scheme -> Double.isFinite(scheme.total(metric))).toList();
    if (known.size() < 2) {
      return;
    }
    Comparator<SchemeTotals> rising = Comparator.comparingDouble(scheme -> scheme.total(metric));
    double low = Collections.min(known, rising).total(metric);
    double high = Collections.max(known, rising).total(metric);
    double tolerance = Math.max(0.5, SAME * Math.abs(known.get(0).total(Metric.PRODUCTION_COST)));
    Function<Double, String> under =
        value ->
            Numbers.fixed(value, 0)
                + " $ under "
                + Wording.list(
                    known.stream()
                        .filter(scheme -> Math.abs(scheme.total(metric) - value) <= tolerance)
                        .map(SchemeTotals::label)
                        .toList());
    String range =
        high - low <= tolerance
            ? under.apply(low) + " alike"
            : "from " + under.apply(low) + ", to " + under.apply(high);
    add(topic, "In all, " + verb + " " + range + ".", Tone.PLAIN);
  }

  private void add(String topic, String text, Tone tone) {
    sentences.add(new Verdict(topic, text, tone, List.of()));
  }
}
