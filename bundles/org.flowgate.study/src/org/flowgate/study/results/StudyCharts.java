package org.flowgate.study.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.report.answers.AnswerCharts;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.study.results.SchemeTotals.UnitName;
import org.flowgate.study.results.SchemeTotals.UnitTotals;

/** The sums of a study as charts. A chart with nothing to show is left out. */
public final class StudyCharts {

  private static final int UNITS_SHOWN = 8;

  private final StudyResults results;
  private final List<SchemeTotals> schemes;
  private final List<Chart> charts = new ArrayList<>();

  private StudyCharts(StudyResults results) {
    this.results = results;
    schemes = results.compared();
  }

  /** Cost, and how the surplus is split. */
  public static List<Chart> money(StudyResults results) {
    return new AnswerCharts(results.answers()).money();
  }

  /** Duration curves: of the net price under all schemes, and of each scheme's spread, if any. */
  public static List<Chart> prices(StudyResults results) {
    StudyCharts maker = new StudyCharts(results);
    double hours = results.plan().periodHours();
    maker.addCurves(
        "Net price paid by consumers",
        maker.distinct(s -> List.of(s.consumerPrices)).stream()
            .map(
                alike ->
                    alike
                        .get(0)
                        .consumerPrices
                        .series(names(alike), hours)
                        .coloured(maker.colour(alike.get(0))))
            .toList());
    for (List<SchemeTotals> alike : maker.distinct(s -> List.of(s.lowPrices, s.highPrices))) {
      SchemeTotals scheme = alike.get(0);
      if (!scheme.lowPrices.equals(scheme.highPrices)) {
        maker.addCurves(
            names(alike) + ": market prices",
            List.of(
                scheme.highPrices.series("Dearest bus", hours).coloured(Palette.VERMILION),
                scheme.lowPrices.series("Cheapest bus", hours).coloured(Palette.BLUE)));
      }
    }
    return List.copyOf(maker.charts);
  }

  /** Schemes that would show the same share a series or a chart. */
  private Collection<List<SchemeTotals>> distinct(Function<SchemeTotals, Object> shown) {
    return schemes.stream()
        .collect(Collectors.groupingBy(shown, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static String names(List<SchemeTotals> alike) {
    return alike.stream().map(SchemeTotals::label).collect(Collectors.joining(" = "));
  }

  /** The lines with the largest rent. */
  public static List<Chart> lines(StudyResults results) {
    return new AnswerCharts(results.answers()).bottlenecks().stream().toList();
  }

  /** Redispatch of the most moved units. */
  public static List<Chart> units(StudyResults results) {
    StudyCharts maker = new StudyCharts(results);
    maker.addUnits("Redispatch up by unit", UnitTotals::upMwh);
    maker.addUnits("Redispatch down by unit", UnitTotals::downMwh);
    return List.copyOf(maker.charts);
  }

  private void addUnits(String title, ToDoubleFunction<UnitTotals> part) {
    Measure<UnitName> measure = (s, name) -> part.applyAsDouble(StudyTables.unit(s, name));
    List<UnitName> names = largest(StudyTables.unitNames(results), UNITS_SHOWN, measure);
    List<Series> series = new ArrayList<>();
    Function<SchemeTotals, Object> rounded =
        s -> names.stream().map(name -> Math.round(measure.of(s, name))).toList();
    for (List<SchemeTotals> alike : distinct(rounded)) {
      double[] mwh = names.stream().mapToDouble(name -> measure.of(alike.get(0), name)).toArray();
      if (Arrays.stream(mwh).anyMatch(value -> value != 0)) {
        series.add(Series.of(names(alike), Series.Mark.BARS, mwh).coloured(colour(alike.get(0))));
      }
    }
    if (!series.isEmpty()) {
      charts.add(new Chart(title, "", "MWh", names.stream().map(UnitName::id).toList(), series));
    }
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

  private void addCurves(String title, List<Series> curves) {
    if (curves.stream().anyMatch(curve -> curve.size() > 0)) {
      charts.add(
          Chart.of(
              title, "Hours at or above the price (h)", results.units().price().unit(), curves));
    }
  }

  private Colour colour(SchemeTotals scheme) {
    return Palette.series(results.schemes().indexOf(scheme));
  }
}
