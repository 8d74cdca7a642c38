package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Cause;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.table.Numbers;
import org.flowgate.report.table.Quantity;
import org.flowgate.report.table.Tone;

/** Says in a few sentences which scheme costs least, why, who wins and what went wrong. */
public final class Verdicts {
  /** Costs closer than this share of the production cost differ only by solver tolerance. */
  private static final double SAME_SHARE = 1e-7;

  private static final double SAME_COST = 0.005;

  /**
   * One finding about a comparison.
   *
   * @param topic two or three words that lead the sentence
   * @param causes of a failure, as far as the text does not give them
   */
  public record Verdict(String topic, String text, Tone tone, List<String> causes) {
    Verdict(String topic, String text, Tone tone) {
      this(topic, text, tone, List.of());
    }

    /** The topic and the text together. */
    public String sentence() {
      return topic + ": " + text;
    }
  }

  private Verdicts() {}

  /** All findings, the most general first. */
  public static List<Verdict> of(Comparison comparison) {
    List<Verdict> verdicts = new ArrayList<>();
    if (comparison.isUncongested()) {
      String text = "no limit binds in any scheme, so there is no congestion to manage.";
      verdicts.add(new Verdict("No congestion", text, Tone.GOOD));
    } else {
      leastCost(comparison).ifPresent(verdicts::add);
      bottleneck(comparison).ifPresent(verdicts::add);
    }
    winners(comparison).ifPresent(verdicts::add);
    for (SchemeResult result : comparison.results()) {
      result.outcome().ifPresent(outcome -> addFaults(verdicts, result, outcome));
      if (!result.isSolved()) {
        String topic = result.label() + ", " + Headings.status(result);
        String reason = Headings.reason(result);
        List<String> causes =
            result.causes().stream()
                .map(Cause::message)
                .filter(cause -> !reason.contains(cause))
                .toList();
        verdicts.add(new Verdict(topic, reason, Tone.BAD, causes));
      }
    }
    return verdicts;
  }

  /** The schemes that end within all limits at the least cost. */
  public static List<SchemeResult> cheapest(Comparison comparison) {
    List<SchemeResult> secure =
        peers(comparison).stream().filter(r -> isSecure(r) && !Double.isNaN(cost(r))).toList();
    double least = secure.stream().mapToDouble(Verdicts::cost).min().orElse(0);
    return secure.stream().filter(result -> cost(result) - least <= tolerance(result)).toList();
  }

  /** Only AC schemes pay for losses, so they are ranked only where no DC scheme solved. */
  private static List<SchemeResult> peers(Comparison comparison) {
    List<SchemeResult> solved = Headings.solved(comparison);
    List<SchemeResult> lossless = solved.stream().filter(result -> !result.isAc()).toList();
    return lossless.isEmpty() ? solved : lossless;
  }

  private static boolean isSecure(SchemeResult result) {
    return !(StageChoice.OUTCOME.metric(result, Metric.OVERLOAD) > 0);
  }

  private static double cost(SchemeResult result) {
    return StageChoice.OUTCOME.metric(result, Metric.CONGESTION_COST);
  }

  private static double tolerance(SchemeResult result) {
    return SAME_COST
        + SAME_SHARE * Math.abs(StageChoice.OUTCOME.metric(result, Metric.PRODUCTION_COST));
  }

  private static Optional<Verdict> leastCost(Comparison comparison) {
    List<SchemeResult> cheapest = cheapest(comparison);
    List<SchemeResult> peers = peers(comparison);
    if (cheapest.isEmpty() || peers.size() < 2) {
      return Optional.empty();
    }
    double least = cost(cheapest.get(0));
    String text =
        Headings.list(cheapest.stream().map(SchemeResult::label).toList())
            + ", at a congestion cost of "
            + Quantity.MONEY.withUnit(least)
            + ".";
    SchemeResult dearest = Collections.max(peers, Comparator.comparingDouble(Verdicts::cost));
    if (cost(dearest) - least >= Math.max(0.5, tolerance(dearest))) {
      text +=
          " "
              + dearest.label()
              + " costs "
              + Quantity.MONEY.withUnit(cost(dearest) - least)
              + " more.";
    }
    if (peers.stream().anyMatch(result -> cost(result) < least - tolerance(result))) {
      text += " Only schemes that leave an overload cost less.";
    }
    if (peers.size() < Headings.solved(comparison).size()) {
      text += " AC schemes also pay for losses, and are not ranked.";
    }
    return Optional.of(new Verdict("Least cost", text, Tone.GOOD));
  }

  private static Optional<Verdict> bottleneck(Comparison comparison) {
    for (SchemeResult result :
        Stream.concat(cheapest(comparison).stream(), Headings.solved(comparison).stream())
            .toList()) {
      List<BindingLimit> limits = new ArrayList<>(result.outcome().orElseThrow().stage().limits());
      if (!limits.isEmpty()) {
        limits.sort(LimitTables.BY_RENT);
        BindingLimit first = limits.get(0);
        String text =
            limits.size() == 1
                ? first.label() + " is at its limit"
                : Numbers.fixed(limits.size(), 0) + " limits bind, led by " + first.label();
        text += " under " + result.label();
        if (!Double.isNaN(first.rent())) {
          text +=
              "; one more MW there would save "
                  + Quantity.of("$/h", 2).withUnit(first.shadowPrice());
        }
        return Optional.of(new Verdict("Congestion", text + ".", Tone.NOTICE));
      }
    }
    return Optional.empty();
  }

  private static Optional<Verdict> winners(Comparison comparison) {
    List<SchemeResult> peers = peers(comparison);
    String text =
        (spread("consumers", peers, false) + " " + spread("Producers", peers, true)).strip();
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(new Verdict("Who wins", text, Tone.PLAIN));
  }

  private static String spread(String side, List<SchemeResult> results, boolean generators) {
    ToDoubleFunction<SchemeResult> surplus =
        result ->
            StageChoice.OUTCOME.value(
                result, stage -> Accounts.comparableSurplus(stage, generators));
    List<SchemeResult> ranked =
        results.stream()
            .filter(result -> !Double.isNaN(surplus.applyAsDouble(result)))
            .sorted(Comparator.comparingDouble(surplus).reversed())
            .toList();
    if (ranked.size() < 2) {
      return "";
    }
    SchemeResult best = ranked.get(0);
    SchemeResult worst = ranked.get(ranked.size() - 1);
    double gap = surplus.applyAsDouble(best) - surplus.applyAsDouble(worst);
    if (gap < Math.max(0.5, tolerance(best))) {
      return "";
    }
    return side
        + " fare best under "
        + best.label()
        + ", "
        + Quantity.MONEY.withUnit(gap)
        + " better than under "
        + worst.label()
        + ".";
  }

  private static void addFaults(List<Verdict> verdicts, SchemeResult result, StageResult outcome) {
    if (outcome.metric(Metric.OVERLOAD) > 0) {
      List<String> places =
          outcome.findings().stream()
              .filter(
                  finding ->
                      finding.check() == Finding.Check.OVERLOAD && !finding.elements().isEmpty())
              .sorted(Comparator.comparingDouble(Finding::excess).reversed())
              .map(finding -> finding.elements().get(0).id())
              .toList();
      String text =
          result.label() + " leaves " + megawatts(outcome.metric(Metric.OVERLOAD)) + " too much";
      text += places.isEmpty() ? "." : " on " + Headings.list(places) + ".";
      verdicts.add(new Verdict("Overload left", text, Tone.BAD));
    }
    if (outcome.metric(Metric.SHED) > 0) {
      String text =
          result.label() + " leaves " + megawatts(outcome.metric(Metric.SHED)) + " unserved.";
      verdicts.add(new Verdict("Load shed", text, Tone.BAD));
    }
  }

  private static String megawatts(double mw) {
    return (Quantity.POWER.roundsToZero(mw) ? Quantity.general("MW") : Quantity.POWER).withUnit(mw);
  }
}
