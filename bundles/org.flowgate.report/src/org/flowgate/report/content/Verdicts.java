package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.table.Numbers;
import org.flowgate.report.table.Quantity;
import org.flowgate.report.table.Tone;

/** Says in a few sentences which scheme costs least, why, who wins and what went wrong. */
public final class Verdicts {
  /**
   * One finding about a comparison.
   *
   * @param topic a few words that head it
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
    List<Ranking> rankings = Ranking.of(comparison);
    if (isUncongested(comparison)) {
      String which = comparison.allSolved() ? "any scheme" : "the schemes that solved";
      String text = "No limit binds in " + which + ", so there is no congestion to manage.";
      verdicts.add(new Verdict("No congestion", text, Tone.GOOD));
    } else {
      rankings.forEach(ranking -> leastCost(comparison, ranking).ifPresent(verdicts::add));
      if (rankings.isEmpty()) {
        loneCosts(comparison).ifPresent(verdicts::add);
      }
      bottleneck(comparison).ifPresent(verdicts::add);
    }
    rankings.stream().limit(1).forEach(ranking -> winners(ranking).ifPresent(verdicts::add));
    verdicts.addAll(Faults.of(comparison));
    return verdicts;
  }

  /** What has become of each scheme's congestion cost, if the baseline is a pinned result. */
  public static Optional<Verdict> change(Comparison comparison, Baseline baseline) {
    Map<String, List<SchemeResult>> byChange = new LinkedHashMap<>();
    for (SchemeResult result :
        baseline.isPinned() ? comparison.results() : List.<SchemeResult>of()) {
      Optional<StageResult> before = baseline.stage(result, StageChoice.OUTCOME);
      double change =
          Ranking.cost(result)
              - before.map(stage -> stage.metric(Metric.CONGESTION_COST)).orElse(Double.NaN);
      if (!Double.isNaN(change)) {
        String words =
            Quantity.MONEY.roundsToZero(change)
                ? "is the same"
                : (change < 0 ? "falls by " : "rises by ") + money(Math.abs(change));
        byChange.computeIfAbsent(words, key -> new ArrayList<>()).add(result);
      }
    }
    List<String> parts = new ArrayList<>();
    byChange.forEach((words, results) -> parts.add(words + " under " + Headings.labels(results)));
    String text = "Congestion cost " + String.join("; ", parts) + ".";
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(new Verdict("Since the pinned result", text, Tone.PLAIN));
  }

  /** A scheme may reschedule for a limit that it does not list, such as a stability margin. */
  static boolean isUncongested(Comparison comparison) {
    return comparison.isUncongested()
        && comparison.results().stream()
            .noneMatch(result -> StageChoice.OUTCOME.metric(result, Metric.REDISPATCH) > 0.05);
  }

  private static Optional<Verdict> leastCost(Comparison comparison, Ranking ranking) {
    List<SchemeResult> cheapest = ranking.cheapest();
    if (cheapest.isEmpty()) {
      return Optional.empty();
    }
    double least = Ranking.cost(cheapest.get(0));
    String text = Headings.labels(cheapest) + ", at a congestion cost of " + money(least);
    text += ranking.isAc() ? ", losses included." : ".";
    SchemeResult dearest = ranking.best(Ranking::cost).get(0);
    if (ranking.matters(Ranking.cost(dearest) - least)) {
      text += " " + dearest.label() + " costs " + money(Ranking.cost(dearest) - least) + " more.";
    }
    if (ranking.peers().stream()
        .anyMatch(result -> ranking.matters(least - Ranking.cost(result)))) {
      text += " Only schemes that leave an overload cost less.";
    }
    boolean mixed = ranking.peers().size() < Headings.solved(comparison).size();
    String topic = mixed ? ranking.isAc() ? "Least AC cost" : "Least DC cost" : "Least cost";
    return Optional.of(new Verdict(topic, text, Tone.GOOD));
  }

  /** With nothing to rank, there is at most one solved scheme of each kind. */
  private static Optional<Verdict> loneCosts(Comparison comparison) {
    List<String> costs =
        Headings.solved(comparison).stream()
            .filter(result -> !Double.isNaN(Ranking.cost(result)))
            .map(
                result ->
                    money(Ranking.cost(result))
                        + " under "
                        + result.label()
                        + (result.isAc() ? ", losses included" : ""))
            .toList();
    return costs.isEmpty()
        ? Optional.empty()
        : Optional.of(new Verdict("Congestion cost", String.join("; ", costs) + ".", Tone.GOOD));
  }

  private static Optional<Verdict> bottleneck(Comparison comparison) {
    Stream<SchemeResult> cheapest =
        Ranking.of(comparison).stream().flatMap(ranking -> ranking.cheapest().stream());
    return Stream.concat(cheapest, Headings.solved(comparison).stream())
        .filter(result -> !LimitTables.limitsOf(result).isEmpty())
        .findFirst()
        .map(result -> new Verdict("Bottleneck", leadingLimit(result), Tone.NOTICE));
  }

  private static String leadingLimit(SchemeResult result) {
    List<BindingLimit> limits = LimitTables.limitsOf(result);
    BindingLimit first = Collections.min(limits, LimitTables.BY_RENT);
    String count =
        limits.size() == 1
            ? " one limit binds: "
            : " " + Numbers.fixed(limits.size(), 0) + " limits bind, led by ";
    String text = "Under " + result.label() + count + first.label() + ".";
    String saving = Quantity.of("$/h", 2).withUnit(first.shadowPrice());
    return Double.isNaN(first.rent())
        ? text
        : text + " One more MW there would save " + saving + ".";
  }

  private static Optional<Verdict> winners(Ranking ranking) {
    List<String> sentences = new ArrayList<>();
    spread("Consumers", ranking, false).ifPresent(sentences::add);
    spread("Producers", ranking, true).ifPresent(sentences::add);
    ToDoubleFunction<SchemeResult> kept =
        result -> StageChoice.OUTCOME.metric(result, Metric.MERCHANDISE_SURPLUS);
    List<SchemeResult> worst = ranking.best(result -> -kept.applyAsDouble(result));
    double deficit = worst.isEmpty() ? 0 : -kept.applyAsDouble(worst.get(0));
    // What the operator loses is recovered from users in the end, which qualifies their gain.
    if (!sentences.isEmpty() && ranking.matters(deficit)) {
      sentences.add(
          "The operator loses " + money(deficit) + " under " + Headings.labels(worst) + ".");
    }
    return sentences.isEmpty()
        ? Optional.empty()
        : Optional.of(new Verdict("Who wins", String.join(" ", sentences), Tone.PLAIN));
  }

  private static Optional<String> spread(String side, Ranking ranking, boolean generators) {
    ToDoubleFunction<SchemeResult> surplus =
        result -> StageChoice.OUTCOME.value(result, s -> Accounts.comparableSurplus(s, generators));
    List<SchemeResult> best = ranking.best(surplus);
    if (best.isEmpty()) {
      return Optional.empty();
    }
    SchemeResult worst = ranking.best(result -> -surplus.applyAsDouble(result)).get(0);
    double gap = surplus.applyAsDouble(best.get(0)) - surplus.applyAsDouble(worst);
    String text = side + " fare best under " + Headings.labels(best) + ", ";
    return Optional.of(text + money(gap) + " above " + worst.label() + ".")
        .filter(sentence -> ranking.matters(gap));
  }

  private static String money(double amount) {
    return Quantity.MONEY.withUnit(amount);
  }
}
