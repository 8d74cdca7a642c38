package org.flowgate.study.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.market.result.Metric;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.study.results.SchemeTotals.LineTotals;
import org.flowgate.study.results.SchemeTotals.UnitName;
import org.flowgate.study.results.SchemeTotals.UnitTotals;

/** The sums of a study as charts. A chart with nothing to show is left out. */
public final class StudyCharts {
  private static final int LINES_SHOWN = 8;
  private static final int UNITS_SHOWN = 8;

  private final StudyResults results;
  private final List<SchemeTotals> schemes;
  private final List<Chart> charts = new ArrayList<>();

  /** One series of bars: a value for each category. */
  private record Bars(String name, Colour colour, double[] values) {}

  private StudyCharts(StudyResults results) {
    this.results = results;
    schemes = results.compared();
  }

  /** Cost, and how the surplus is split. */
  public static List<Chart> money(StudyResults results) {
    StudyCharts maker = new StudyCharts(results);
    if (!maker.schemes.isEmpty()) {
      maker.addMoney();
    }
    return List.copyOf(maker.charts);
  }

  /** Price duration curves: one of all schemes, then one of each. */
  public static List<Chart> prices(StudyResults results) {
    StudyCharts maker = new StudyCharts(results);
    double hours = results.plan().periodHours();
    maker.addCurves(
        "Average price paid by consumers",
        maker.schemes.stream()
            .map(s -> s.consumerPrices.series(s.label(), hours).coloured(maker.colour(s)))
            .toList());
    for (SchemeTotals scheme : maker.schemes) {
      Series high = scheme.highPrices.series("Dearest bus", hours).coloured(Palette.VERMILION);
      boolean uniform = scheme.lowPrices.coincidesWith(scheme.highPrices);
      Series low =
          scheme
              .lowPrices
              .series(uniform ? "Every bus" : "Cheapest bus", hours)
              .coloured(Palette.BLUE);
      maker.addCurves(
          scheme.label() + ": market prices", uniform ? List.of(low) : List.of(high, low));
    }
    return List.copyOf(maker.charts);
  }

  /** Hours of congestion and rent of the most congested lines. */
  public static List<Chart> lines(StudyResults results) {
    StudyCharts maker = new StudyCharts(results);
    maker.addLines("Hours of congestion by line", "h", LineTotals::hours);
    maker.addLines("Rent in the market by line", "$", LineTotals::marketRent);
    return List.copyOf(maker.charts);
  }

  /** Redispatch of the most moved units. */
  public static List<Chart> units(StudyResults results) {
    StudyCharts maker = new StudyCharts(results);
    maker.addUnits("Redispatch up by unit", UnitTotals::upMwh);
    maker.addUnits("Redispatch down by unit", UnitTotals::downMwh);
    return List.copyOf(maker.charts);
  }

  private void addMoney() {
    List<String> labels = schemes.stream().map(SchemeTotals::label).toList();
    Bars producers =
        ofSchemes("Producer surplus", Palette.ORANGE, s -> s.total(Metric.PRODUCER_SURPLUS));
    Bars operator =
        ofSchemes("Merchandise surplus", Palette.GREEN, s -> s.total(Metric.MERCHANDISE_SURPLUS));
    addBars(
        "Where consumers' payments go",
        "$",
        labels,
        Series.Mark.STACKED,
        List.of(
            ofSchemes("Production cost", Palette.FAINT, s -> s.total(Metric.PRODUCTION_COST)),
            producers,
            operator));
    addBars("Congestion cost", "$", labels, Series.Mark.BARS, congestionCosts());
    if (schemes.stream().allMatch(s -> Double.isFinite(s.total(Metric.CONSUMER_SURPLUS)))) {
      addBars(
          "Split of the surplus",
          "$",
          labels,
          Series.Mark.STACKED,
          List.of(
              ofSchemes("Consumer surplus", Palette.BLUE, s -> s.total(Metric.CONSUMER_SURPLUS)),
              producers,
              operator));
    }
    if (schemes.size() > 1) {
      List<Bars> gains =
          Stream.of(
                  ofSchemes(
                      "Consumer surplus", Palette.BLUE, SchemeTotals::comparableConsumerSurplus),
                  producers,
                  operator)
              .map(
                  bars ->
                      new Bars(
                          bars.name(),
                          bars.colour(),
                          Arrays.stream(bars.values())
                              .skip(1)
                              .map(v -> Math.rint(v - bars.values()[0]))
                              .toArray()))
              .toList();
      addBars(
          "Gain against " + labels.get(0),
          "$",
          labels.subList(1, labels.size()),
          Series.Mark.BARS,
          gains);
    }
  }

  /** Schemes that leave overloads are set apart, since that can make them look cheap. */
  private List<Bars> congestionCosts() {
    List<Bars> bars = new ArrayList<>();
    for (boolean overloaded : new boolean[] {false, true}) {
      Predicate<SchemeTotals> belongs = s -> s.total(Metric.OVERLOAD) > 0 == overloaded;
      if (schemes.stream().anyMatch(belongs)) {
        bars.add(
            ofSchemes(
                overloaded ? "With overloads" : "Within limits",
                overloaded ? Palette.VERMILION : Palette.BLUE,
                s -> belongs.test(s) ? s.total(Metric.CONGESTION_COST) : Double.NaN));
      }
    }
    return bars;
  }

  private Bars ofSchemes(String name, Colour colour, ToDoubleFunction<SchemeTotals> value) {
    return new Bars(name, colour, schemes.stream().mapToDouble(value).toArray());
  }

  private void addLines(String title, String unit, ToDoubleFunction<LineTotals> part) {
    List<String> names =
        largest(
            StudyTables.lineNames(results),
            LINES_SHOWN,
            (s, name) -> part.applyAsDouble(StudyTables.line(s, name)));
    addBars(
        title,
        unit,
        names,
        Series.Mark.BARS,
        bySchemes(names, (s, name) -> part.applyAsDouble(StudyTables.line(s, name))));
  }

  private void addUnits(String title, ToDoubleFunction<UnitTotals> part) {
    Measure<UnitName> measure = (s, name) -> part.applyAsDouble(StudyTables.unit(s, name));
    List<UnitName> names = largest(StudyTables.unitNames(results), UNITS_SHOWN, measure);
    addBars(
        title,
        "MWh",
        names.stream().map(UnitName::id).toList(),
        Series.Mark.BARS,
        bySchemes(names, measure));
  }

  private interface Measure<K> {
    double of(SchemeTotals scheme, K key);
  }

  private <K> List<K> largest(List<K> keys, int count, Measure<K> measure) {
    ToDoubleFunction<K> size =
        key -> schemes.stream().mapToDouble(s -> Math.abs(measure.of(s, key))).sum();
    return keys.stream()
        .filter(key -> size.applyAsDouble(key) > 0)
        .sorted(Comparator.comparingDouble(size).reversed())
        .limit(count)
        .toList();
  }

  private <K> List<Bars> bySchemes(List<K> keys, Measure<K> measure) {
    return schemes.stream()
        .map(
            s ->
                new Bars(
                    s.label(),
                    colour(s),
                    keys.stream().mapToDouble(key -> measure.of(s, key)).toArray()))
        .filter(bars -> Arrays.stream(bars.values()).anyMatch(value -> value != 0))
        .toList();
  }

  private void addBars(
      String title, String unit, List<String> categories, Series.Mark mark, List<Bars> all) {
    double largest =
        all.stream()
            .flatMapToDouble(bars -> Arrays.stream(bars.values()))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
    if (largest > 0) {
      double scale = largest >= 2e6 ? 1e6 : 1;
      List<Series> series =
          all.stream()
              .map(
                  bars ->
                      Series.of(
                              bars.name(),
                              mark,
                              Arrays.stream(bars.values()).map(value -> value / scale).toArray())
                          .coloured(bars.colour()))
              .toList();
      charts.add(new Chart(title, "", (scale > 1 ? "million " : "") + unit, categories, series));
    }
  }

  private void addCurves(String title, List<Series> curves) {
    if (curves.stream().anyMatch(curve -> curve.size() > 0)) {
      charts.add(Chart.of(title, "Hours at or above the price (h)", "$/MWh", curves));
    }
  }

  private Colour colour(SchemeTotals scheme) {
    return Palette.series(results.schemes().indexOf(scheme));
  }
}
