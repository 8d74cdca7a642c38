package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.flowgate.market.Cause;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Quantity;
import org.flowgate.report.table.Tone;

/** The verdicts on what went wrong. Schemes with the same fault share a sentence. */
final class Faults {
  private final Comparison comparison;
  private final List<Verdict> verdicts = new ArrayList<>();

  private Faults(Comparison comparison) {
    this.comparison = comparison;
  }

  static List<Verdict> of(Comparison comparison) {
    Faults faults = new Faults(comparison);
    faults.add("Overload left", s -> excess(s, Metric.OVERLOAD, Finding.Check.OVERLOAD));
    faults.add("After an outage", s -> excess(s, Metric.OUTAGE_OVERLOAD, Finding.Check.OUTAGE));
    faults.add("Voltage", Faults::voltages);
    faults.add(
        "Load shed",
        s -> s.metric(Metric.SHED) > 0 ? megawatts(s.metric(Metric.SHED)) + " unserved" : "");
    faults.addFailures();
    return faults.verdicts;
  }

  /** {@code left} says what an outcome leaves behind, and is empty if it leaves nothing. */
  private void add(String topic, Function<StageResult, String> left) {
    Map<String, List<SchemeResult>> byFault =
        group(Headings.solved(comparison), result -> left.apply(result.outcome().orElseThrow()));
    byFault.remove("");
    List<String> sentences = new ArrayList<>();
    byFault.forEach(
        (fault, results) ->
            sentences.add(
                Headings.labels(results)
                    + (results.size() == 1 ? " leaves " : " leave ")
                    + fault
                    + "."));
    if (!sentences.isEmpty()) {
      verdicts.add(new Verdict(topic, String.join(" ", sentences), Tone.BAD));
    }
  }

  private void addFailures() {
    List<SchemeResult> unsolved = comparison.results().stream().filter(r -> !r.isSolved()).toList();
    for (List<SchemeResult> alike :
        group(unsolved, result -> Headings.status(result) + Headings.reason(result)).values()) {
      SchemeResult first = alike.get(0);
      String reason = Headings.reason(first);
      List<String> causes =
          first.causes().stream().map(Cause::message).filter(c -> !reason.contains(c)).toList();
      String status = Headings.status(first);
      String topic = Character.toUpperCase(status.charAt(0)) + status.substring(1);
      verdicts.add(
          new Verdict(topic, Headings.labels(alike) + ". " + reason, Headings.tone(first), causes));
    }
  }

  private static Map<String, List<SchemeResult>> group(
      List<SchemeResult> results, Function<SchemeResult, String> key) {
    return results.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private static String excess(StageResult outcome, Metric metric, Finding.Check check) {
    if (!(outcome.metric(metric) > 0)) {
      return "";
    }
    List<String> places = places(outcome, check);
    return megawatts(outcome.metric(metric))
        + " too much"
        + (places.isEmpty() ? "" : " on " + Wording.list(places));
  }

  private static String voltages(StageResult outcome) {
    List<String> buses = places(outcome, Finding.Check.VOLTAGE);
    String noun = buses.size() == 1 ? "bus " : "buses ";
    return buses.isEmpty() ? "" : noun + Wording.list(buses) + " out of bounds";
  }

  /** The elements at fault, the worst first. */
  private static List<String> places(StageResult outcome, Finding.Check check) {
    return outcome.findings().stream()
        .filter(finding -> finding.check() == check && !finding.elements().isEmpty())
        .sorted(Comparator.comparingDouble(Finding::excess).reversed())
        .map(finding -> finding.elements().get(0).id())
        .distinct()
        .toList();
  }

  private static String megawatts(double mw) {
    return (Quantity.POWER.roundsToZero(mw) ? Quantity.general("MW") : Quantity.POWER).withUnit(mw);
  }
}
