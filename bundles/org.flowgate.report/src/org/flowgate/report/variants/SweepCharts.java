package org.flowgate.report.variants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Metric;
import org.flowgate.model.change.Variant;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.table.Tone;
import org.flowgate.report.table.UnitFormat;

/** Charts of a metric against the swept value, with a line for each set-up. */
public final class SweepCharts {
  private static final List<Metric> FIRST =
      List.of(
          Metric.PRODUCTION_COST,
          Metric.CONGESTION_COST,
          Metric.NET_CONSUMER_PAYMENT,
          Metric.PRODUCER_SURPLUS);

  private final VariantAnswers source;
  private final Map<String, List<Variant>> sweeps = new LinkedHashMap<>();
  private final Map<List<String>, Contender> solved = new HashMap<>();

  public SweepCharts(VariantAnswers source) {
    this.source = source;
    for (Variant variant : source.variants()) {
      variant
          .swept()
          .ifPresent(
              point ->
                  sweeps
                      .computeIfAbsent(
                          point.quantity() + (point.percent() ? " x %" : " x"),
                          key -> new ArrayList<>())
                      .add(variant));
    }
    source.answers().solved().forEach(one -> solved.put(List.of(one.variant(), one.label()), one));
  }

  /** The metrics that some sweep moves, those about money first. */
  public List<Metric> metrics() {
    return Stream.concat(FIRST.stream(), Stream.of(Metric.values()))
        .distinct()
        .filter(
            metric ->
                (metric.isAdditive() || !source.answers().units().overTime())
                    && !of(metric).isEmpty())
        .toList();
  }

  /** A chart for each sweep that moves the metric. A value without an outcome leaves a gap. */
  public List<Chart> of(Metric metric) {
    List<Chart> charts = new ArrayList<>();
    UnitFormat quantity = source.answers().units().quantity(metric.unit());
    sweeps.forEach(
        (swept, variants) -> {
          double[] x =
              variants.stream().mapToDouble(one -> one.swept().orElseThrow().value()).toArray();
          // Set-ups that agree share a line, or one would hide the others.
          Map<List<String>, List<String>> labelsByCourse = new LinkedHashMap<>();
          Map<List<String>, double[]> courses = new HashMap<>();
          boolean moves = false;
          for (String label : source.labels()) {
            double[] y =
                variants.stream()
                    .map(one -> solved.get(List.of(one.name(), label)))
                    .mapToDouble(one -> one == null ? Double.NaN : one.metric(metric))
                    .toArray();
            var range = Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
            moves |=
                range.getCount() > 1 && !quantity.roundsToZero(range.getMax() - range.getMin());
            List<String> course = Arrays.stream(y).mapToObj(quantity::format).toList();
            labelsByCourse.computeIfAbsent(course, key -> new ArrayList<>()).add(label);
            courses.putIfAbsent(course, y);
          }
          List<Series> lines = new ArrayList<>();
          labelsByCourse.forEach(
              (course, labels) ->
                  lines.add(
                      Series.of(
                          String.join(" = ", labels),
                          Series.Mark.LINE,
                          x,
                          Objects.requireNonNull(courses.get(course)))));
          if (moves) {
            charts.add(Chart.of(metric.label(), "x in " + swept, quantity.unit(), lines));
          }
        });
    return charts;
  }

  /** For each sweep, how the costs move from its first value to its last, and where it fails. */
  List<Verdicts.Verdict> verdicts() {
    List<Verdicts.Verdict> verdicts = new ArrayList<>();
    sweeps.forEach(
        (swept, variants) -> {
          Map<String, List<String>> labelsByText = new LinkedHashMap<>();
          source
              .labels()
              .forEach(
                  label ->
                      labelsByText
                          .computeIfAbsent(course(label, variants), text -> new ArrayList<>())
                          .add(label));
          List<String> sentences = new ArrayList<>();
          labelsByText.forEach(
              (text, labels) -> sentences.add("Under " + Wording.list(labels) + ", " + text));
          verdicts.add(
              new Verdicts.Verdict("Sweep of " + swept, String.join(" ", sentences), Tone.PLAIN));
        });
    return verdicts;
  }

  private String course(String label, List<Variant> variants) {
    Map<Boolean, List<Variant>> bySuccess =
        variants.stream()
            .collect(
                Collectors.partitioningBy(one -> solved.containsKey(List.of(one.name(), label))));
    List<Variant> done = bySuccess.getOrDefault(true, List.of());
    List<String> failed =
        bySuccess.getOrDefault(false, List.of()).stream().map(SweepCharts::value).toList();
    if (done.isEmpty()) {
      return "no value has an outcome.";
    }
    Variant first = done.get(0);
    Variant last = done.get(done.size() - 1);
    List<String> moves =
        FIRST.stream().flatMap(metric -> move(metric, label, first, last).stream()).toList();
    return "from x = "
        + value(first)
        + " to "
        + value(last)
        + (moves.isEmpty() ? " the money ends where it began" : ": " + String.join("; ", moves))
        + "."
        + (failed.isEmpty() ? "" : " There is no outcome at " + Wording.list(failed) + ".");
  }

  private Optional<String> move(Metric metric, String label, Variant first, Variant last) {
    Reckoning units = source.answers().units();
    String from =
        units.money(
            Objects.requireNonNull(solved.get(List.of(first.name(), label))).metric(metric));
    String to =
        units.money(Objects.requireNonNull(solved.get(List.of(last.name(), label))).metric(metric));
    String subject =
        metric == Metric.NET_CONSUMER_PAYMENT
            ? "consumers' net payment"
            : metric.label().toLowerCase(Locale.ROOT);
    return from.equals(to)
        ? Optional.empty()
        : Optional.of("the " + subject + " goes from " + from + " to " + to);
  }

  private static String value(Variant variant) {
    return Wording.number(variant.swept().orElseThrow().value());
  }
}
