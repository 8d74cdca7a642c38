package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Gain;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.table.Tone;

/** Says in a few sentences which scheme costs least, why, who wins and what went wrong. */
public final class Verdicts {
  /**
   * One finding about a comparison or a study.
   *
   * @param topic a few words that head it
   * @param text whose lines after the first are points of their own
   * @param causes of a failure, as far as the text does not give them
   */
  public record Verdict(String topic, String text, Tone tone, List<String> causes) {
    public Verdict(String topic, String text, Tone tone) {
      this(topic, text, tone, List.of());
    }

    /** The topic and the text together. */
    public String sentence() {
      return topic + ": " + text;
    }
  }

  private Verdicts() {}

  /** All findings on one period, the most general first. */
  public static List<Verdict> of(Comparison comparison) {
    return of(Answers.of(comparison));
  }

  /** All findings: the answer, then the reasons for it, then what went wrong. */
  public static List<Verdict> of(Answers answers) {
    return Stream.of(answer(answers), reasons(answers), faults(answers))
        .flatMap(List::stream)
        .toList();
  }

  /** What the variants change, if there are any; then which scheme costs least, and who wins. */
  public static List<Verdict> answer(Answers answers) {
    List<Verdict> verdicts = new ArrayList<>(GainVerdicts.ofVariants(answers));
    verdicts.addAll(new CostVerdicts(answers).leastCosts());
    answers.rankings().stream()
        .filter(group -> group.variant().isEmpty() && group.ranked().size() > 1)
        .findFirst()
        .flatMap(
            group -> new WinnerVerdict(group, answers.units()).verdict(answers.isUncongested()))
        .ifPresent(verdicts::add);
    verdicts.addAll(GainVerdicts.ofSchemes(answers));
    verdicts.addAll(BiddingVerdicts.of(answers));
    return verdicts;
  }

  /** Why costs agree, and where they arise. */
  public static List<Verdict> reasons(Answers answers) {
    List<Verdict> verdicts = new ArrayList<>(new CostVerdicts(answers).explanations());
    if (told(answers).stream()
        .anyMatch(
            gain ->
                gain.byZone(Sum.CONSUMER_BALANCE).size() > 1
                    && gain.matters(gain.change(Metric.MERCHANDISE_SURPLUS)))) {
      String text =
          "What a zone gains assumes that the operator's rent or deficit is shared among all consumers by their consumption.";
      verdicts.add(new Verdict("Sharing", text, Tone.PLAIN));
    }
    return verdicts;
  }

  /** What set-ups leave undone, and why some have no outcome. */
  public static List<Verdict> faults(Answers answers) {
    return Faults.of(answers);
  }

  /** The changes that the answer tells in full: one for each variant told, then one of scheme. */
  public static List<Gain> told(Answers answers) {
    return GainVerdicts.told(answers);
  }

  /** The findings on the variants alone. */
  public static List<Verdict> ofVariants(Answers answers) {
    return GainVerdicts.ofVariants(answers);
  }

  /** What has become of each scheme's congestion cost, if the baseline is the base case. */
  public static Optional<Verdict> change(Comparison comparison, Baseline baseline) {
    Reckoning units = Reckoning.of(comparison.grid());
    Map<String, List<SchemeResult>> byChange = new LinkedHashMap<>();
    for (SchemeResult result :
        baseline.isPinned() ? comparison.results() : List.<SchemeResult>of()) {
      Optional<StageResult> before = baseline.stage(result, StageChoice.OUTCOME);
      double change =
          StageChoice.OUTCOME.metric(result, Metric.CONGESTION_COST)
              - before.map(stage -> stage.metric(Metric.CONGESTION_COST)).orElse(Double.NaN);
      if (!Double.isNaN(change)) {
        String words =
            units.money().roundsToZero(change)
                ? "is the same"
                : (change < 0 ? "falls by " : "rises by ") + units.money(Math.abs(change));
        byChange.computeIfAbsent(words, key -> new ArrayList<>()).add(result);
      }
    }
    List<String> parts = new ArrayList<>();
    byChange.forEach((words, results) -> parts.add(words + " under " + Headings.labels(results)));
    String text = "Congestion cost " + String.join("; ", parts) + ".";
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(new Verdict("Against the base case", text, Tone.PLAIN));
  }
}
