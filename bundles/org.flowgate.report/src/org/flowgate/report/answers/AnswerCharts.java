package org.flowgate.report.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.market.result.Metric;
import org.flowgate.model.technology.Technology;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.chart.Series;
import org.flowgate.report.table.UnitFormat;

/** The answers as charts. A chart with nothing to tell apart is left out. */
public final class AnswerCharts {
  private static final int MOST_CATEGORIES = 12;
  private static final int MOST_LINES = 8;
  private static final int MOST_SERIES = 12;
  private static final double VISIBLE_SHARE = 0.005;

  private final Answers answers;
  private final Reckoning units;
  private final List<Contender> solved;

  /** One series of bars: a value for each category. */
  private record Bars(String name, Colour colour, double[] values) {}

  public AnswerCharts(Answers answers) {
    this.answers = answers;
    units = answers.units();
    solved = answers.solved();
  }

  /** What the set-ups cost, who pays, and who gains. */
  public List<Chart> money() {
    return Stream.concat(costs().stream(), gains().stream()).toList();
  }

  /** What the set-ups cost, and what consumers pay. */
  public List<Chart> costs() {
    return Stream.concat(congestionCost().stream(), netBills().stream()).toList();
  }

  /** What consumers and producers gain by each variant, and by each other scheme. */
  public List<Chart> gains() {
    return Stream.concat(
            gains("", answers.variantGains()).stream(),
            gains("Gains against ", answers.schemeGains()).stream())
        .toList();
  }

  /** Those that are not ranked stand apart, since what they leave undone makes them look cheap. */
  private Optional<Chart> congestionCost() {
    if (allEqual(one -> one.metric(Metric.CONGESTION_COST))) {
      return Optional.empty();
    }
    List<Bars> bars = new ArrayList<>();
    for (boolean ranked : new boolean[] {true, false}) {
      bars.add(
          ofSetups(
              ranked ? "Within all limits" : "Not ranked",
              ranked ? Palette.BLUE : Palette.VERMILION,
              one ->
                  answers.isRanked(one) == ranked
                      ? one.metric(Metric.CONGESTION_COST)
                      : Double.NaN));
    }
    return chart("Congestion cost", units.money(), names(), Series.Mark.BARS, bars);
  }

  private Optional<Chart> netBills() {
    if (allEqual(one -> one.metric(Metric.CONSUMER_PAYMENT))
        && allEqual(one -> one.metric(Metric.NET_CONSUMER_PAYMENT))) {
      return Optional.empty();
    }
    return chart(
        "What consumers pay",
        units.money(),
        names(),
        Series.Mark.BARS,
        List.of(
            ofSetups("Gross", Palette.FAINT, one -> one.metric(Metric.CONSUMER_PAYMENT)),
            ofSetups(
                "Net of the operator's rent or deficit",
                Palette.BLUE,
                one -> one.metric(Metric.NET_CONSUMER_PAYMENT))));
  }

  private Optional<Chart> gains(String against, List<Gain> gains) {
    List<Gain> real =
        gains.stream()
            .filter(gain -> gain.matters(gain.consumers()) || gain.matters(gain.producers()))
            .toList();
    // One pair of bars says no more than the verdict.
    if (real.size() < 2) {
      return Optional.empty();
    }
    return chart(
        against.isEmpty() ? "Gains against the base case" : against + real.get(0).before().name(),
        units.money(),
        real.stream().map(gain -> gain.after().name()).toList(),
        Series.Mark.BARS,
        List.of(
            new Bars(
                "Consumers, net",
                Palette.BLUE,
                real.stream().mapToDouble(Gain::consumers).toArray()),
            new Bars(
                "Producers",
                Palette.ORANGE,
                real.stream().mapToDouble(Gain::producers).toArray())));
  }

  /** Who gains in each zone, and which technologies gain, by one change. */
  public List<Chart> winners(Gain gain) {
    Map<String, Double> consumers = gain.byZone(Sum.CONSUMER_BALANCE);
    Map<String, Double> producers = gain.byZone(Sum.PRODUCER_SURPLUS);
    List<String> zones =
        largest(
            consumers.keySet(),
            MOST_CATEGORIES,
            zone ->
                Math.abs(consumers.getOrDefault(zone, 0.0))
                    + Math.abs(producers.getOrDefault(zone, 0.0)));
    List<Chart> charts = new ArrayList<>();
    if (consumers.size() > 1) {
      zones = consumers.keySet().stream().filter(zones::contains).toList();
      chart(
              "Gains by zone: " + gain.title(),
              units.money(),
              zones,
              Series.Mark.BARS,
              List.of(
                  new Bars("Consumers, net", Palette.BLUE, pick(zones, consumers)),
                  new Bars("Producers", Palette.ORANGE, pick(zones, producers))))
          .ifPresent(charts::add);
    }
    Map<String, Double> surplus = gain.by(Breakdown.TECHNOLOGY, Sum.PRODUCER_SURPLUS);
    List<String> kinds =
        largest(
                surplus.keySet(),
                MOST_CATEGORIES,
                name -> Math.abs(surplus.getOrDefault(name, 0.0)))
            .stream()
            .sorted(Comparator.comparingDouble(name -> -surplus.getOrDefault(name, 0.0)))
            .toList();
    List<Colour> colours = technologyColours(kinds);
    List<Bars> each =
        IntStream.range(0, kinds.size())
            .mapToObj(i -> new Bars("", colours.get(i), pick(kinds.subList(i, i + 1), surplus)))
            .toList();
    chart(
            "Gains by technology: " + gain.title(),
            units.money(),
            kinds,
            Series.Mark.BARS,
            oneBarEach(each))
        .ifPresent(charts::add);
    return charts;
  }

  /** What each technology generates, and how far it is moved up and down. */
  public List<Chart> technologies() {
    List<String> kinds = stackOrder(AnswerTables.names(answers, Breakdown.TECHNOLOGY));
    List<Colour> colours = technologyColours(kinds);
    List<Bars> generated = new ArrayList<>();
    List<Bars> moved = new ArrayList<>();
    Map<String, Contender> running = distinct(kinds, List.of(Sum.GENERATION));
    Map<String, Contender> moving = distinct(kinds, List.of(Sum.UP, Sum.DOWN));
    moving.values().removeIf(one -> !(one.metric(Metric.REDISPATCH) > 0));
    for (String kind : kinds) {
      Colour colour = colours.get(generated.size());
      ToDoubleBiFunction<Contender, Sum> sum =
          (one, which) -> one.tally().get(Breakdown.TECHNOLOGY, kind, which);
      generated.add(
          new Bars(
              kind,
              colour,
              running.values().stream()
                  .mapToDouble(one -> sum.applyAsDouble(one, Sum.GENERATION))
                  .toArray()));
      moved.add(
          new Bars(
              kind,
              colour,
              moving.values().stream()
                  .flatMapToDouble(
                      one ->
                          DoubleStream.of(
                              sum.applyAsDouble(one, Sum.UP), -sum.applyAsDouble(one, Sum.DOWN)))
                  .toArray()));
    }
    UnitFormat energy = units.quantity("MW");
    List<String> moves =
        moving.keySet().stream()
            .flatMap(name -> Stream.of(name + ", up", name + ", down"))
            .toList();
    Optional<Chart> dispatch =
        running.size() == 1
            ? chart(
                "Dispatch by technology" + (solved.size() > 1 ? ", alike under all" : ""),
                energy,
                kinds,
                Series.Mark.BARS,
                oneBarEach(generated))
            : chart(
                "Dispatch by technology",
                energy,
                List.copyOf(running.keySet()),
                Series.Mark.STACKED,
                generated);
    return Stream.concat(
            dispatch.stream(),
            chart("Redispatch by technology", energy, moves, Series.Mark.STACKED, moved).stream())
        .toList();
  }

  /** Turns series of one value into one category each, in its own colour. */
  private static List<Bars> oneBarEach(List<Bars> single) {
    List<Bars> spread = new ArrayList<>();
    for (Bars bar : single) {
      double[] values = new double[single.size()];
      Arrays.fill(values, Double.NaN);
      values[spread.size()] = bar.values()[0];
      spread.add(new Bars("", bar.colour(), values));
    }
    return spread;
  }

  /** One of each run of set-ups whose technologies have the same sums, under all their names. */
  private Map<String, Contender> distinct(List<String> kinds, List<Sum> sums) {
    Map<String, Contender> byName = new LinkedHashMap<>();
    alike(
            one ->
                kinds.stream()
                    .flatMap(
                        kind ->
                            sums.stream()
                                .map(sum -> one.tally().get(Breakdown.TECHNOLOGY, kind, sum)))
                    .mapToDouble(mw -> mw)
                    .toArray())
        .forEach(some -> byName.put(name(some), some.get(0)));
    return byName;
  }

  /** Set-ups whose bars no eye could tell apart. */
  private List<List<Contender>> alike(Function<Contender, double[]> bars) {
    Map<double[], List<Contender>> groups = new LinkedHashMap<>();
    for (Contender one : solved) {
      double[] own = bars.apply(one);
      double visible =
          VISIBLE_SHARE
              * Arrays.stream(own).filter(Double::isFinite).map(Math::abs).max().orElse(0);
      double[] like =
          groups.keySet().stream()
              .filter(
                  other ->
                      IntStream.range(0, own.length)
                          .allMatch(
                              i ->
                                  Double.isNaN(own[i])
                                      ? Double.isNaN(other[i])
                                      : Math.abs(own[i] - other[i]) <= visible))
              .findFirst()
              .orElse(own);
      groups.computeIfAbsent(like, key -> new ArrayList<>()).add(one);
    }
    return groups.values().stream().limit(MOST_SERIES).toList();
  }

  private static String name(List<Contender> alike) {
    return alike.size() > 3
        ? alike.get(0).name() + " and " + (alike.size() - 1) + " more"
        : alike.stream().map(Contender::name).collect(Collectors.joining(" = "));
  }

  /** One indicator for the rows of a breakdown that have most of it. */
  public Optional<Chart> of(Breakdown by, Indicator indicator) {
    return bySetups(
        indicator.label() + " by " + by.label().toLowerCase(Locale.ROOT),
        indicator.quantity(units),
        AnswerTables.names(answers, by),
        MOST_CATEGORIES,
        (one, name) -> indicator.value(one.tally(), by, name));
  }

  /** The limits with the largest rent in the outcome. */
  public Optional<Chart> bottlenecks() {
    return bySetups(
        "Bottlenecks, by shadow price times flow",
        units.money(),
        AnswerTables.names(answers, Breakdown.LIMIT),
        MOST_LINES,
        (one, name) -> one.tally().get(Breakdown.LIMIT, name, Sum.OUTCOME_RENT));
  }

  /** Names of technologies in the order in which dispatch is stacked. */
  public static List<String> stackOrder(Collection<String> names) {
    return names.stream()
        .sorted(
            Comparator.comparing((String name) -> Technology.of(name)).thenComparing(name -> name))
        .toList();
  }

  /** The colour of each name's kind, paler for each further name of one kind. */
  public static List<Colour> technologyColours(List<String> names) {
    Map<Technology, Integer> seen = new EnumMap<>(Technology.class);
    List<Colour> colours = new ArrayList<>();
    for (String name : names) {
      Technology kind = Technology.of(name);
      int earlier = seen.merge(kind, 1, Integer::sum) - 1;
      colours.add(Colour.of(kind.rgb()).mix(Palette.PAPER, 1 - Math.pow(0.65, earlier)));
    }
    return colours;
  }

  /** Set-ups that agree share a series. */
  private Optional<Chart> bySetups(
      String title,
      UnitFormat quantity,
      List<String> all,
      int most,
      ToDoubleBiFunction<Contender, String> value) {
    List<String> shown =
        largest(
            all,
            most,
            name ->
                solved.stream()
                    .mapToDouble(one -> Math.abs(value.applyAsDouble(one, name)))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0));
    List<Bars> bars = new ArrayList<>();
    for (List<Contender> some :
        alike(
            one -> shown.stream().mapToDouble(name -> value.applyAsDouble(one, name)).toArray())) {
      bars.add(
          new Bars(
              name(some),
              Palette.series(answers.contenders().indexOf(some.get(0))),
              shown.stream().mapToDouble(row -> value.applyAsDouble(some.get(0), row)).toArray()));
    }
    return chart(title, quantity, shown, Series.Mark.BARS, bars);
  }

  private static List<String> largest(
      Collection<String> names, int most, ToDoubleFunction<String> size) {
    return names.stream()
        .filter(name -> size.applyAsDouble(name) > 1e-3)
        .sorted(Comparator.comparingDouble(size).reversed())
        .limit(most)
        .toList();
  }

  private static double[] pick(List<String> names, Map<String, Double> values) {
    return names.stream().mapToDouble(name -> values.getOrDefault(name, 0.0)).toArray();
  }

  private boolean allEqual(ToDoubleFunction<Contender> amount) {
    return solved.stream().allMatch(one -> Ranking.same(one, solved.get(0), amount));
  }

  private List<String> names() {
    return solved.stream().map(Contender::name).toList();
  }

  private Bars ofSetups(String name, Colour colour, ToDoubleFunction<Contender> value) {
    return new Bars(name, colour, solved.stream().mapToDouble(value).toArray());
  }

  /** Leaves out series that show nothing, and counts large amounts in millions. */
  private static Optional<Chart> chart(
      String title,
      UnitFormat quantity,
      List<String> categories,
      Series.Mark mark,
      List<Bars> all) {
    ToDoubleFunction<Bars> size =
        bars ->
            Arrays.stream(bars.values()).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    double scale = all.stream().mapToDouble(size).max().orElse(0) >= 1e6 ? 1e6 : 1;
    List<Series> series =
        all.stream()
            .filter(bars -> !quantity.roundsToZero(size.applyAsDouble(bars)))
            .map(
                bars ->
                    Series.of(
                            bars.name(),
                            mark,
                            Arrays.stream(bars.values()).map(value -> value / scale).toArray())
                        .coloured(bars.colour()))
            .toList();
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                title, "", (scale > 1 ? "million " : "") + quantity.unit(), categories, series));
  }
}
