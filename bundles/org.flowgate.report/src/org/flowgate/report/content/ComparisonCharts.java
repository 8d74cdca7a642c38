package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Unit;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;

/** The charts that set schemes side by side. A scheme keeps its colour throughout. */
public final class ComparisonCharts {
  /** Beyond these counts, marks for single buses and units can no longer be told apart. */
  private static final int MOST_BUSES = 300;

  private static final int MOST_UNITS = 14;
  private static final double NOTICEABLE_MW = 0.05;

  /** In MW or $/MWh: less than any table shows. */
  private static final double SAME = 0.005;

  private final Comparison comparison;
  private final StageChoice stage;
  private final List<SchemeResult> results;

  /** Charts of one stage, of the schemes that have it. */
  public ComparisonCharts(Comparison comparison, StageChoice stage) {
    this.comparison = comparison;
    this.stage = stage;
    results = comparison.results().stream().filter(r -> stage.of(r).isPresent()).toList();
  }

  /** The charts of each scheme's totals; none if no scheme has this stage. */
  public List<Chart> ofSchemes(Baseline baseline) {
    List<Chart> charts = new ArrayList<>();
    if (!results.isEmpty()) {
      charts.addAll(List.of(congestionCost(), surplusSplit()));
      gains(baseline).ifPresent(charts::add);
    }
    return charts;
  }

  /** The charts by bus and by unit that have something to show, then supply and demand. */
  public List<Chart> ofElements() {
    List<Chart> charts = new ArrayList<>();
    if (!results.isEmpty()) {
      charts.addAll(List.of(prices(), dispatch()));
      redispatch().ifPresent(charts::add);
    }
    charts.add(MarketCurves.of(comparison.grid()));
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
    List<SchemeResult> others = results.stream().filter(baseline::appliesTo).toList();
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
                "Consumers",
                Series.Mark.BARS,
                gain.apply(s -> Accounts.comparableSurplus(s, false))),
            Series.of(
                "Producers",
                Series.Mark.BARS,
                gain.apply(s -> Accounts.comparableSurplus(s, true))),
            Series.of(
                "Operator",
                Series.Mark.BARS,
                gain.apply(s -> s.metric(Metric.MERCHANDISE_SURPLUS))));
    List<String> names = others.stream().map(Headings::of).toList();
    return Optional.of(
        new Chart(stage.title("Gains against " + baseline.name()), "", "$/h", names, series));
  }

  /** The price at each bus; on a large grid, the prices of each scheme from highest to lowest. */
  public Chart prices() {
    List<GridBus> buses = comparison.grid().network().buses();
    if (buses.size() <= MOST_BUSES) {
      List<String> names = buses.stream().map(GridBus::id).toList();
      List<Series> series = perScheme(results, Series.Mark.POINTS, s -> s.stage().prices());
      return new Chart(stage.title("Prices by bus"), "Bus", "Price ($/MWh)", names, series);
    }
    List<Series> series =
        perScheme(
            results,
            Series.Mark.STEP,
            s -> Arrays.stream(s.stage().prices()).map(p -> -p).sorted().map(p -> -p).toArray());
    return Chart.of(
        stage.title("Prices by bus"), "Buses, from dearest to cheapest", "Price ($/MWh)", series);
  }

  /** The output of each generator or, if there are many, of those on which schemes differ most. */
  public Chart dispatch() {
    ToDoubleFunction<Unit> weight =
        unit -> {
          double[] mw = values(r -> stage.value(r, s -> s.stage().mw(unit.index())));
          double most = Arrays.stream(mw).max().orElse(0);
          double spread = most - Arrays.stream(mw).min().orElse(0);
          return (spread < NOTICEABLE_MW ? 0 : spread) + 1e-6 * most;
        };
    List<Unit> generators = comparison.grid().generators();
    List<Unit> shown = heaviest(generators, weight);
    String which = results.size() > 1 ? " generators that differ most" : " largest generators";
    String axis = shown.size() < generators.size() ? "The " + shown.size() + which : "Generator";
    return byUnits("Dispatch by unit", axis, "Output (MW)", shown, results, UnitResult::mw);
  }

  /** The moves since the market stage, if there are any. Up is more generation or less load. */
  public Optional<Chart> redispatch() {
    ToDoubleFunction<Unit> weight =
        unit ->
            Arrays.stream(
                    values(
                        r -> stage.value(r, s -> Math.abs(s.units().get(unit.index()).changeMw()))))
                .max()
                .orElse(0);
    List<Unit> moved =
        comparison.grid().units().stream()
            .filter(unit -> weight.applyAsDouble(unit) >= NOTICEABLE_MW)
            .toList();
    if (moved.isEmpty()) {
      return Optional.empty();
    }
    List<Unit> shown = heaviest(moved, weight);
    String axis =
        shown.size() < moved.size()
            ? "The " + shown.size() + " largest of " + moved.size() + " moves"
            : "Unit";
    List<SchemeResult> movers =
        results.stream().filter(r -> stage.metric(r, Metric.REDISPATCH) > 0).toList();
    return Optional.of(
        byUnits(
            "Redispatch by unit",
            axis,
            "More injection (MW)",
            shown,
            movers,
            u -> u.unit().sign() * u.changeMw()));
  }

  private static List<Unit> heaviest(List<Unit> units, ToDoubleFunction<Unit> weight) {
    if (units.size() <= MOST_UNITS) {
      return units;
    }
    double[] weights = units.stream().mapToDouble(weight).toArray();
    return IntStream.range(0, units.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -weights[i]))
        .limit(MOST_UNITS)
        .map(units::get)
        .toList();
  }

  private Chart byUnits(
      String title,
      String xTitle,
      String yTitle,
      List<Unit> units,
      List<SchemeResult> schemes,
      ToDoubleFunction<UnitResult> figure) {
    List<Series> series =
        perScheme(
            schemes,
            Series.Mark.BARS,
            s ->
                units.stream()
                    .map(unit -> s.units().get(unit.index()))
                    .mapToDouble(figure)
                    .toArray());
    return new Chart(
        stage.title(title), xTitle, yTitle, units.stream().map(Unit::id).toList(), series);
  }

  /** Schemes that agree share a series, since the last one drawn would hide the others. */
  private List<Series> perScheme(
      List<SchemeResult> schemes, Series.Mark mark, Function<StageResult, double[]> values) {
    record Alike(double[] values, List<SchemeResult> schemes) {}
    List<Alike> groups = new ArrayList<>();
    for (SchemeResult result : schemes) {
      double[] own = values.apply(stage.of(result).orElseThrow());
      groups.stream()
          .filter(group -> agree(group.values(), own))
          .findFirst()
          .ifPresentOrElse(
              group -> group.schemes().add(result),
              () -> groups.add(new Alike(own, new ArrayList<>(List.of(result)))));
    }
    return groups.stream()
        .map(
            group ->
                Series.of(
                        group.schemes().stream()
                            .map(Headings::of)
                            .collect(Collectors.joining(" = ")),
                        mark,
                        group.values())
                    .coloured(Headings.colour(comparison, group.schemes().get(0))))
        .toList();
  }

  private static boolean agree(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .allMatch(
            i ->
                Double.isNaN(first[i])
                    ? Double.isNaN(second[i])
                    : Math.abs(first[i] - second[i]) < SAME);
  }

  private Series stack(String name, Metric metric, Colour colour) {
    return Series.of(name, Series.Mark.STACKED, values(r -> stage.metric(r, metric)))
        .coloured(colour);
  }

  private double[] values(ToDoubleFunction<SchemeResult> figure) {
    return results.stream().mapToDouble(figure).toArray();
  }

  private Chart bySchemes(String title, List<Series> series) {
    return new Chart(
        stage.title(title), "", "$/h", results.stream().map(Headings::of).toList(), series);
  }
}
