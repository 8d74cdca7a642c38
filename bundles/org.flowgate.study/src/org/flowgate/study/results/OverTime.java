package org.flowgate.study.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.AnswerCharts;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.answers.Tally;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.report.chart.TimeAxis;
import org.flowgate.report.table.UnitFormat;
import org.flowgate.study.StudyException;

/** Charts of a study over time, for any range of its periods. It is thread-safe. */
public final class OverTime {
  /** The metrics that are kept for each period. */
  static final List<Metric> METRICS =
      List.of(Metric.CONGESTION_COST, Metric.CONSUMPTION, Metric.REDISPATCH, Metric.CURTAILED);

  private static final int MOST_ZONES = 6;
  private static final int MOST_STACKED = 16;

  private final StudyResults results;
  private final PeriodSeries series;
  private final Reckoning rates;

  /** What has been read for single elements, so that another range of it costs no reading. */
  private final Map<List<Object>, double[][]> read = new ConcurrentHashMap<>();

  /** What a chart is about. */
  public enum Subject {
    PRICES("Prices", "zones or buses"),
    FLOW("Flow against limit", "lines"),
    DISPATCH("Dispatch", ""),
    STORAGE("Storage levels", "storage units"),
    REDISPATCH("Redispatch and curtailment", ""),
    CONGESTION("Calendar of congestion", "");

    private final String label;
    private final String chosen;

    Subject(String label, String chosen) {
      this.label = label;
      this.chosen = chosen;
    }

    public String label() {
      return label;
    }

    /** What can be named for it, such as "lines"; empty if nothing. */
    public String chosen() {
      return chosen;
    }
  }

  /** The periods from one index up to another, which is not included. */
  public record Range(int from, int to) {}

  /** Reads the study's journal, which may take seconds. */
  public OverTime(StudyResults results) throws StudyException {
    this.results = results;
    series = new PeriodSeries(results);
    rates = Reckoning.of(results.grid());
  }

  /** The start of each period. */
  public List<String> periods() {
    return Collections.unmodifiableList(series.starts());
  }

  /** A sentence on one period of a scheme: its consumption, and what congestion costs. */
  public String describe(int scheme, int period) {
    return "Loads take "
        + UnitFormat.POWER.withUnit(series.of(scheme, Metric.CONSUMPTION)[period])
        + ", and congestion costs "
        + rates.money().withUnit(series.of(scheme, Metric.CONGESTION_COST)[period])
        + ".";
  }

  /** The period in which congestion costs a scheme most. */
  public int mostCongestedPeriod(int scheme) {
    double[] cost = series.of(scheme, Metric.CONGESTION_COST);
    return IntStream.range(0, cost.length)
        .filter(period -> !Double.isNaN(cost[period]))
        .boxed()
        .max(Comparator.comparingDouble(period -> cost[period]))
        .orElse(0);
  }

  public Range whole() {
    return new Range(0, series.starts().size());
  }

  /**
   * The periods that start from one time and before another.
   *
   * @param from such as 2020-07-01 or 2020-07-01T14:00; empty for the first period
   * @param to likewise; empty for the end
   */
  public Range range(String from, String to) throws StudyException {
    Range range =
        new Range(
            from.isBlank() ? 0 : firstFrom(from), to.isBlank() ? whole().to() : firstFrom(to));
    if (range.from() >= range.to()) {
      throw new StudyException(
          "No period lies in that range. The study has " + results.extent() + ".");
    }
    return range;
  }

  private int firstFrom(String time) throws StudyException {
    String wanted = time.strip().replace(' ', 'T');
    if (!wanted.matches("\\d{4}(-\\d\\d){0,2}(T\\d\\d(:\\d\\d.*)?)?")) {
      throw new StudyException(
          "'" + time + "' is not a time such as 2020-07-01 or 2020-07-01T14:00.");
    }
    return (int) series.starts().stream().takeWhile(start -> start.compareTo(wanted) < 0).count();
  }

  /** The run of so many hours in which congestion costs a scheme most. */
  public Range mostCongested(int scheme, double hours) {
    double[] cost =
        Arrays.stream(series.of(scheme, Metric.CONGESTION_COST))
            .map(value -> Double.isNaN(value) ? 0 : value)
            .toArray();
    int length = (int) Math.max(1, Math.min(cost.length, hours / results.plan().periodHours()));
    int day = (int) Math.max(1, 24 / results.plan().periodHours());
    int best =
        IntStream.iterate(0, first -> first + length <= cost.length, first -> first + day)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    first -> Arrays.stream(cost, first, first + length).sum()))
            .orElse(0);
    return new Range(best, best + length);
  }

  /**
   * One chart of one scheme; without series if the study has nothing of the kind.
   *
   * @param names of what to show; if empty, the zones, the worst bottleneck or all storage
   * @throws StudyException if a name means nothing, or a file cannot be read
   */
  public Chart chart(Subject subject, int scheme, List<String> names, Range range)
      throws StudyException {
    Window window = new Window(scheme, range);
    return switch (subject) {
      case PRICES -> window.prices(names);
      case FLOW -> window.flows(names);
      case DISPATCH -> window.dispatch();
      case STORAGE -> window.storage(names);
      case REDISPATCH -> window.redispatch();
      case CONGESTION -> window.calendar();
    };
  }

  /** Makes the charts of one scheme and range. */
  private final class Window {
    private final int scheme;
    private final Range range;
    private final Network network = results.grid().network();
    private final List<Series> drawn = new ArrayList<>();

    Window(int scheme, Range range) {
      this.scheme = scheme;
      this.range = range;
    }

    Chart prices(List<String> chosen) throws StudyException {
      List<String> zones = series.names(scheme, Breakdown.ZONE);
      Tally sums = results.schemes().get(scheme).tally();
      List<String> busIds = network.buses().stream().map(GridBus::id).toList();
      List<String> largest = sums.largest(Breakdown.ZONE, Sum.CONSUMPTION);
      // A study of format 1 kept no sums by zone.
      List<String> usual = largest.isEmpty() ? busIds : largest;
      List<String> names = chosen.isEmpty() ? usual.stream().limit(MOST_ZONES).toList() : chosen;
      Map<List<Long>, List<String>> alike = new LinkedHashMap<>();
      Map<String, double[]> prices = new HashMap<>();
      for (String name : names) {
        String label =
            zones.contains(name)
                ? zones.size() > 1 ? "Zone " + name : "Mean price paid"
                : "Bus " + name;
        double[] values =
            zones.contains(name)
                ? series.of(scheme, Breakdown.ZONE, name)
                : busPrices(index(busIds, name, "zone or bus"));
        prices.put(label, values);
        alike
            .computeIfAbsent(
                Arrays.stream(values).mapToObj(price -> Math.round(100 * price)).toList(),
                key -> new ArrayList<>())
            .add(label);
      }
      alike
          .values()
          .forEach(
              labels ->
                  drawn.add(
                      cut(
                          String.join(" = ", labels),
                          Series.Mark.STEP,
                          Objects.requireNonNull(prices.get(labels.get(0))))));
      return chart("Prices", rates.price().unit());
    }

    Chart flows(List<String> chosen) throws StudyException {
      List<String> ids = network.branches().stream().map(GridBranch::id).toList();
      Tally sums = results.schemes().get(scheme).tally();
      List<String> names =
          chosen.isEmpty()
              ? Stream.of(Sum.OUTCOME_RENT, Sum.CONGESTED_HOURS)
                  .flatMap(sum -> sums.largest(Breakdown.LIMIT, sum).stream())
                  .filter(ids::contains)
                  .limit(1)
                  .toList()
              : chosen;
      for (String name : names) {
        GridBranch line = network.branches().get(index(ids, name, "line"));
        double[] signed = columns("flows.csv", line.index())[0];
        boolean forward = Arrays.stream(signed).filter(Double::isFinite).sum() >= 0;
        double[] mw = Arrays.stream(signed).map(flow -> forward ? flow : -flow).toArray();
        Colour colour = Palette.series(names.indexOf(name));
        String way =
            network.buses().get(forward ? line.from() : line.to()).id()
                + " to "
                + network.buses().get(forward ? line.to() : line.from()).id();
        drawn.add(cut("Line " + name + ", from bus " + way, Series.Mark.STEP, mw).coloured(colour));
        for (int sign : new int[] {1, -1}) {
          if (Double.isFinite(line.limitMw())
              && Arrays.stream(mw, range.from(), range.to()).anyMatch(flow -> sign * flow > 0)) {
            double[] limit = Arrays.stream(mw).map(flow -> sign * line.limitMw()).toArray();
            drawn.add(
                cut(sign > 0 ? "Limit" : "Limit backwards", Series.Mark.DASHED, limit)
                    .coloured(names.size() == 1 ? Palette.VERMILION : colour));
          }
        }
      }
      return chart("Flow against limit", "MW");
    }

    /** By technology or, in a small case that names none, by generator. */
    Chart dispatch() throws StudyException {
      List<String> kinds = AnswerCharts.stackOrder(series.names(scheme, Breakdown.TECHNOLOGY));
      List<Colour> colours = AnswerCharts.technologyColours(kinds);
      for (int i = 0; i < kinds.size(); i++) {
        addUnlessZero(
            cut(
                    kinds.get(i),
                    Series.Mark.AREA,
                    series.of(scheme, Breakdown.TECHNOLOGY, kinds.get(i)))
                .coloured(colours.get(i)));
      }
      List<Unit> generators = results.grid().generators();
      if (kinds.isEmpty() && generators.size() <= MOST_STACKED) {
        double[][] mw = columns("generation.csv", IntStream.range(0, generators.size()).toArray());
        generators.forEach(
            unit -> addUnlessZero(cut(unit.id(), Series.Mark.AREA, mw[unit.index()])));
      }
      return chart("Dispatch", "MW");
    }

    Chart storage(List<String> chosen) throws StudyException {
      List<String> stores = series.names(scheme, Breakdown.STORAGE);
      for (String name : chosen) {
        index(stores, name, "storage unit with a level");
      }
      if (chosen.isEmpty() && stores.size() > MOST_ZONES) {
        double[] total = new double[series.starts().size()];
        for (String store : stores) {
          double[] level = series.of(scheme, Breakdown.STORAGE, store);
          Arrays.setAll(total, i -> total[i] + level[i]);
        }
        drawn.add(cut("All " + stores.size() + " storage units", Series.Mark.AREA, total));
      } else {
        (chosen.isEmpty() ? stores : chosen)
            .forEach(
                name ->
                    drawn.add(
                        cut(name, Series.Mark.STEP, series.of(scheme, Breakdown.STORAGE, name))));
      }
      return chart("Storage levels", "MWh at the end of the period");
    }

    Chart redispatch() {
      addUnlessZero(
          cut("Redispatch", Series.Mark.STEP, series.of(scheme, Metric.REDISPATCH))
              .coloured(Palette.VERMILION));
      addUnlessZero(
          cut("Curtailment", Series.Mark.STEP, series.of(scheme, Metric.CURTAILED))
              .coloured(Palette.GREEN));
      return chart("Redispatch and curtailment", "MW");
    }

    /** A day or two would be a column or two, so they are drawn as a line. */
    Chart calendar() {
      boolean days = (range.to() - range.from()) * results.plan().periodHours() > 48;
      drawn.add(
          cut(
              "Congestion cost",
              days ? Series.Mark.CALENDAR : Series.Mark.STEP,
              series.of(scheme, Metric.CONGESTION_COST)));
      return chart("Congestion cost", rates.money().unit());
    }

    private double[] busPrices(int bus) throws StudyException {
      double[][] known = read.get(List.of(scheme, bus));
      double[][] prices = known == null ? series.busPrices(scheme, new int[] {bus}) : known;
      read.put(List.of(scheme, bus), prices);
      // A study of format 1 has them only in its table.
      boolean kept = Arrays.stream(prices[0]).anyMatch(price -> !Double.isNaN(price));
      return kept ? prices[0] : columns("prices.csv", bus)[0];
    }

    private double[][] columns(String file, int... columns) throws StudyException {
      List<Object> key = List.of(scheme, file, Arrays.toString(columns));
      double[][] known = read.get(key);
      double[][] values = known == null ? series.columns(scheme, file, columns) : known;
      read.put(key, values);
      return values;
    }

    private int index(List<String> ids, String name, String kind) throws StudyException {
      if (!ids.contains(name)) {
        throw new StudyException("The study has no " + kind + " '" + name + "'.");
      }
      return ids.indexOf(name);
    }

    private void addUnlessZero(Series one) {
      if (IntStream.range(0, one.size()).anyMatch(i -> Math.abs(one.y(i)) > 0.05)) {
        drawn.add(one);
      }
    }

    private Series cut(String name, Series.Mark mark, double[] values) {
      return Series.of(name, mark, Arrays.copyOfRange(values, range.from(), range.to()));
    }

    private Chart chart(String subject, String unit) {
      TimeAxis time = new TimeAxis(series.starts().subList(range.from(), range.to()));
      return Chart.overTime(
          subject + ": " + results.schemes().get(scheme).label(), unit, time, drawn);
    }
  }
}
