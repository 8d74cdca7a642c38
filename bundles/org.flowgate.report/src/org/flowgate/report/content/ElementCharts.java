package org.flowgate.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Unit;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.report.table.Table;

/** The charts by bus, unit and limit. A scheme keeps its colour throughout. */
public final class ElementCharts {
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
  public ElementCharts(Comparison comparison, StageChoice stage) {
    this.comparison = comparison;
    this.stage = stage;
    results = comparison.results().stream().filter(r -> stage.of(r).isPresent()).toList();
  }

  /** The charts by bus and by unit that have something to show, then supply and demand. */
  public List<Chart> all() {
    List<Chart> charts = new ArrayList<>();
    if (!results.isEmpty()) {
      charts.addAll(List.of(prices(), dispatch()));
      redispatch().ifPresent(charts::add);
    }
    charts.add(MarketCurves.of(comparison.grid()));
    return charts;
  }

  /** The price at each bus; on a large grid, the prices of each scheme from highest to lowest. */
  public Chart prices() {
    List<GridBus> buses = comparison.grid().network().buses();
    String title =
        stage == StageChoice.MARGINAL ? "Marginal costs by bus" : stage.title("Prices by bus");
    String axis = stage.priceName() + " (" + comparison.grid().currency() + "/MWh)";
    if (buses.size() <= MOST_BUSES) {
      List<String> names = buses.stream().map(GridBus::id).toList();
      List<Series> series = perScheme(results, Series.Mark.POINTS, s -> s.traded().prices());
      return new Chart(title, "Bus", axis, names, series);
    }
    List<Series> series =
        perScheme(
            results,
            Series.Mark.STEP,
            s -> Arrays.stream(s.traded().prices()).map(p -> -p).sorted().map(p -> -p).toArray());
    return Chart.of(title, "Buses, from dearest to cheapest", axis, series);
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

  /** The rows of a table of {@link Accounts} whose amounts are largest, as bars. */
  public Chart largest(Table accounts, Baseline baseline) {
    int names = accounts.columns().size() - comparison.results().size();
    List<SchemeResult> schemes =
        results.stream().filter(r -> !baseline.isSet() || baseline.appliesTo(r)).toList();
    List<String> labels = comparison.results().stream().map(SchemeResult::label).toList();
    ToDoubleBiFunction<SchemeResult, Integer> amount =
        (result, row) -> accounts.cell(row, names + labels.indexOf(result.label())).value();
    List<Integer> rows =
        heaviest(
            IntStream.range(0, accounts.rowCount()).boxed().toList(),
            row ->
                schemes.stream()
                    .mapToDouble(result -> Math.abs(amount.applyAsDouble(result, row)))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0));
    List<Series> series =
        merged(
            schemes,
            Series.Mark.BARS,
            result ->
                rows.stream().mapToDouble(row -> amount.applyAsDouble(result, row)).toArray());
    String which = rows.size() < accounts.rowCount() ? ": the " + rows.size() + " largest" : "";
    return new Chart(
        accounts.title() + which,
        "",
        accounts.columns().get(accounts.columns().size() - 1).unit(),
        rows.stream().map(row -> Accounts.name(accounts, row)).toList(),
        series);
  }

  /** The rent of the limits that earn most under some scheme. */
  public Chart rents() {
    Map<String, Double> most = new LinkedHashMap<>();
    for (SchemeResult result : results) {
      rentsOf(stage.of(result).orElseThrow()).forEach((k, rent) -> most.merge(k, rent, Math::max));
    }
    List<String> limits = heaviest(List.copyOf(most.keySet()), k -> most.getOrDefault(k, 0.0));
    List<Series> series =
        perScheme(
            results.stream().filter(r -> !rentsOf(stage.of(r).orElseThrow()).isEmpty()).toList(),
            Series.Mark.BARS,
            s -> {
              Map<String, Double> rents = rentsOf(s);
              return limits.stream().mapToDouble(k -> rents.getOrDefault(k, Double.NaN)).toArray();
            });
    String which = limits.size() < most.size() ? ": the " + limits.size() + " largest" : "";
    return new Chart(
        stage.title("Congestion rent") + which,
        "",
        Reckoning.of(comparison.grid()).money().unit(),
        limits,
        series);
  }

  private static Map<String, Double> rentsOf(StageResult result) {
    Map<String, Double> rents = new LinkedHashMap<>();
    result.stage().limits().stream()
        .filter(limit -> limit.rent() > 0)
        .sorted(LimitTables.BY_RENT)
        .forEach(limit -> rents.merge(limit.label(), limit.rent(), Double::sum));
    return rents;
  }

  private static <T> List<T> heaviest(List<T> units, ToDoubleFunction<T> weight) {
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

  private List<Series> perScheme(
      List<SchemeResult> schemes, Series.Mark mark, Function<StageResult, double[]> values) {
    return merged(schemes, mark, result -> values.apply(stage.of(result).orElseThrow()));
  }

  /** Schemes that agree share a series, since the last one drawn would hide the others. */
  private List<Series> merged(
      List<SchemeResult> schemes, Series.Mark mark, Function<SchemeResult, double[]> values) {
    record Alike(double[] values, List<SchemeResult> schemes) {}
    List<Alike> groups = new ArrayList<>();
    for (SchemeResult result : schemes) {
      double[] own = values.apply(result);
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

  private double[] values(ToDoubleFunction<SchemeResult> figure) {
    return results.stream().mapToDouble(figure).toArray();
  }
}
