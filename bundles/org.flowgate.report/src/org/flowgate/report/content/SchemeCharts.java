package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;

/** The charts that set the totals of the schemes side by side. */
public final class SchemeCharts {
  /** Less than this is solver noise, which an axis must not magnify. */
  private static final double CENT = 0.01;

  private final Comparison comparison;
  private final StageChoice stage;
  private final List<SchemeResult> results;

  /** Charts of one stage, of the schemes that have it. */
  public SchemeCharts(Comparison comparison, StageChoice stage) {
    this.comparison = comparison;
    this.stage = stage;
    results = comparison.results().stream().filter(r -> stage.of(r).isPresent()).toList();
  }

  /** The charts of each scheme's totals; none if no scheme has this stage. */
  public List<Chart> all(Baseline baseline) {
    List<Chart> charts = new ArrayList<>();
    if (!results.isEmpty()) {
      charts.addAll(List.of(congestionCost(), surplusSplit()));
      gains(baseline).ifPresent(charts::add);
    }
    return charts;
  }

  /** What congestion costs under each scheme. Those that leave an overload stand apart. */
  public Chart congestionCost() {
    List<Series> series = new ArrayList<>();
    for (boolean overloaded : new boolean[] {false, true}) {
      Predicate<SchemeResult> belongs = r -> stage.metric(r, Metric.OVERLOAD) > 0 == overloaded;
      if (results.stream().anyMatch(belongs)) {
        String name = overloaded ? "With overloads" : "Within limits";
        double[] costs =
            values(r -> belongs.test(r) ? stage.metric(r, Metric.CONGESTION_COST) : Double.NaN);
        series.add(
            Series.of(name, Series.Mark.BARS, costs)
                .coloured(overloaded ? Palette.VERMILION : Palette.BLUE));
      }
    }
    return bySchemes("Congestion cost", series);
  }

  /** Who gets the surplus or, where that of consumers is unknown, where their payment goes. */
  public Chart surplusSplit() {
    boolean known =
        results.stream().noneMatch(r -> Double.isNaN(stage.metric(r, Metric.CONSUMER_SURPLUS)));
    return bySchemes(
        known ? "Surplus split" : "Where consumers' money goes",
        List.of(
            known
                ? stack("Consumers", Metric.CONSUMER_SURPLUS, Palette.BLUE)
                : stack("Production cost", Metric.PRODUCTION_COST, Palette.FAINT),
            stack(
                known ? "Producers" : "Producer surplus", Metric.PRODUCER_SURPLUS, Palette.ORANGE),
            stack("Operator", Metric.MERCHANDISE_SURPLUS, Palette.GREEN)));
  }

  /** What each side gains against the baseline or, with none set, the first scheme that solved. */
  public Optional<Chart> gains(Baseline chosen) {
    Baseline baseline = chosen.isSet() ? chosen : Baseline.firstSolved(comparison);
    Answers answers = Answers.of(comparison);
    // What a scheme gains by leaving an overload is no gain.
    List<SchemeResult> others =
        results.stream()
            .filter(baseline::appliesTo)
            .filter(
                r ->
                    stage == StageChoice.MARKET
                        || baseline.isPinned()
                        || answers.isRanked(answers.named(r.label())))
            .toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    Function<ToDoubleFunction<StageResult>, double[]> gain =
        figure ->
            others.stream()
                .mapToDouble(
                    r ->
                        stage.value(r, figure)
                            - baseline
                                .stage(r, stage)
                                .map(figure::applyAsDouble)
                                .orElse(Double.NaN))
                .toArray();
    List<Series> series =
        List.of(
            Series.of(
                    "Consumers, net", Series.Mark.BARS, gain.apply(s -> Accounts.balance(s, false)))
                .coloured(Palette.BLUE),
            Series.of("Producers", Series.Mark.BARS, gain.apply(s -> Accounts.balance(s, true)))
                .coloured(Palette.ORANGE));
    boolean same =
        series.stream()
            .allMatch(s -> IntStream.range(0, s.size()).noneMatch(i -> Math.abs(s.y(i)) >= CENT));
    if (same) {
      return Optional.empty();
    }
    List<String> names = others.stream().map(Headings::of).toList();
    return Optional.of(
        new Chart(
            stage.title("Gains against " + baseline.name()),
            "",
            Reckoning.of(comparison.grid()).money().unit(),
            names,
            series));
  }

  private Series stack(String name, Metric metric, Colour colour) {
    return Series.of(name, Series.Mark.STACKED, values(r -> stage.metric(r, metric)))
        .coloured(colour);
  }

  private double[] values(ToDoubleFunction<SchemeResult> figure) {
    return results.stream().mapToDouble(figure).map(v -> Math.abs(v) < CENT ? 0 : v).toArray();
  }

  private Chart bySchemes(String title, List<Series> series) {
    return new Chart(
        stage.title(title),
        "",
        Reckoning.of(comparison.grid()).money().unit(),
        results.stream().map(Headings::of).toList(),
        series);
  }
}
