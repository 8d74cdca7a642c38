package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.details.Details;
import org.flowgate.schemes.coupling.internal.ClippedPolygon.Corner;

/**
 * Draws the slice of a flow-based domain in which two exchanges vary and all else is as in the
 * market. Two zones have only one exchange, so the limits on that are drawn as bars.
 */
final class DomainPlot {
  private static final int MOST_NAMED = 7;
  private static final double ROUNDING_MW = 1e-4;

  private final CriticalBranches domain;
  private final Grid grid;
  private final Areas areas;
  private final double[] positions;

  /** Trade from one area to another on the same island. */
  record Axis(int from, int to) {
    boolean has(int area) {
      return area == from || area == to;
    }

    double loads(CriticalElement element) {
      return element.factors[from] - element.factors[to];
    }
  }

  /** The positions are the market's regional ones. */
  DomainPlot(CriticalBranches domain, Grid grid, double[] positions) {
    this.domain = domain;
    this.grid = grid;
    this.positions = positions;
    areas = domain.region.areas;
  }

  /** Reads two exchanges, as in "West to East, South to East". Blank text gives none. */
  static List<Axis> exchanges(CoupledRegion region, String text) throws SchemeException {
    if (text.isBlank()) {
      return List.of();
    }
    List<Axis> axes = new ArrayList<>();
    String[] typed = text.split("[,;]");
    for (String exchange : typed) {
      all(region)
          .filter(
              axis ->
                  exchange
                      .strip()
                      .replaceFirst("\\s*-?>\\s*", " to ")
                      .equals(name(region.areas, axis)))
          .findFirst()
          .ifPresent(axes::add);
    }
    if (typed.length != 2
        || axes.size() != 2
        || axes.get(0).has(axes.get(1).from()) && axes.get(0).has(axes.get(1).to())) {
      List<String> zones = Arrays.stream(region.members()).mapToObj(region.areas::name).toList();
      throw SchemeException.notApplicable(
          "The option domainPlot must name two different exchanges, as in 'A to B, C to B', not '"
              + text.strip()
              + "'. The coupled zones are "
              + Wording.list(zones)
              + ".");
    }
    return axes;
  }

  private static Stream<Axis> all(CoupledRegion region) {
    return Arrays.stream(region.byIsland)
        .flatMap(
            members ->
                Arrays.stream(members)
                    .boxed()
                    .flatMap(
                        from ->
                            Arrays.stream(members)
                                .filter(to -> to != from)
                                .mapToObj(to -> new Axis(from, to))));
  }

  private static String name(Areas areas, Axis axis) {
    return areas.name(axis.from()) + " to " + areas.name(axis.to());
  }

  void draw(List<Axis> chosen, Details details) {
    List<Axis> axes = chosen.isEmpty() ? largestExchanges() : chosen;
    if (axes.size() == 2 && domain.count > 0) {
      drawSlice(axes.get(0), axes.get(1), details);
    } else if (axes.size() == 1) {
      drawBars(axes.get(0), details);
    }
  }

  /**
   * From the largest exporter to the largest importer, and between one of them and the next
   * largest.
   */
  private List<Axis> largestExchanges() {
    Comparator<Axis> larger =
        Comparator.comparingDouble(axis -> positions[axis.from()] - positions[axis.to()]);
    Optional<Axis> first = all(domain.region).max(larger);
    Optional<Axis> second =
        first.flatMap(
            one ->
                all(domain.region)
                    .filter(axis -> !(one.has(axis.from()) && one.has(axis.to())))
                    .max(
                        Comparator.comparing(
                                (Axis axis) -> axis.from() == one.from() || axis.to() == one.to())
                            .thenComparingDouble(
                                axis ->
                                    Math.abs(
                                        positions[one.has(axis.from()) ? axis.to() : axis.from()]))
                            .thenComparing(larger)));
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** An exchange is measured at the end that it does not share with the other. */
  private double sizeOf(Axis axis, Axis other) {
    return other.has(axis.from()) ? -positions[axis.to()] : positions[axis.from()];
  }

  private void drawSlice(Axis across, Axis up, Details details) {
    double x = sizeOf(across, up);
    double y = sizeOf(up, across);
    // No exchange can be larger than all demand, so the square hides nothing that could be traded.
    double demand =
        grid.loads().stream()
            .mapToDouble(load -> Double.isFinite(load.maxMw()) ? Math.abs(load.maxMw()) : 0)
            .sum();
    ClippedPolygon slice =
        new ClippedPolygon(x, y, Math.max(1, demand) + Math.max(Math.abs(x), Math.abs(y)));
    Set<String> touched = new HashSet<>();
    domain.forEach(
        element -> {
          double atMarket = element.tradeMw(positions);
          for (int way = -1; way <= 1; way += 2) {
            double a = way * across.loads(element);
            double b = way * up.loads(element);
            double leftMw = domain.allowedMw(element, way) - way * atMarket;
            int direction = way;
            slice.clip(a, b, leftMw + a * x + b * y, () -> edgeName(element, direction));
            if (leftMw < ROUNDING_MW) {
              touched.add(edgeName(element, way));
            }
          }
        });
    boolean more = domain.region.members().length > 3;
    DetailChart chart =
        details
            .chart(
                "domain",
                more
                    ? "Flow-based domain, with other trades as in the market"
                    : "Flow-based domain",
                DetailChart.Kind.LINE)
            .x(name(areas, across), "MW")
            .y(name(areas, up), "MW");
    addEdges(chart, slice.corners(), touched, x, y);
    chart.series("Market", new double[] {x}, new double[] {y});
  }

  private static String edgeName(CriticalElement element, int direction) {
    return element.label() + (direction > 0 ? "" : ", back");
  }

  /** The edges nearest to the market get a name and a colour each, and the rest share one. */
  private static void addEdges(
      DetailChart chart, List<Corner> corners, Set<String> touched, double x, double y) {
    IntFunction<Corner> end = i -> corners.get((i + 1) % corners.size());
    List<Integer> edges =
        IntStream.range(0, corners.size())
            .boxed()
            .filter(
                i ->
                    !corners.get(i).edge().isEmpty()
                        && length(corners.get(i), end.apply(i)) > ROUNDING_MW)
            .sorted(Comparator.comparingDouble(i -> distance(corners.get(i), end.apply(i), x, y)))
            .toList();
    int named = edges.size() <= MOST_NAMED ? edges.size() : MOST_NAMED - 1;
    for (int i : edges.subList(0, named)) {
      Corner from = corners.get(i);
      chart.series(
          from.edge() + (touched.contains(from.edge()) ? " (binds)" : ""),
          new double[] {from.x(), end.apply(i).x()},
          new double[] {from.y(), end.apply(i).y()});
    }
    List<Integer> rest = edges.subList(named, edges.size());
    if (!rest.isEmpty()) {
      chart.series(
          Wording.count(rest.size(), "other limit"),
          rest.stream()
              .flatMapToDouble(
                  i -> DoubleStream.of(corners.get(i).x(), end.apply(i).x(), Double.NaN))
              .toArray(),
          rest.stream()
              .flatMapToDouble(
                  i -> DoubleStream.of(corners.get(i).y(), end.apply(i).y(), Double.NaN))
              .toArray());
    }
  }

  private static double length(Corner from, Corner to) {
    return Math.hypot(to.x() - from.x(), to.y() - from.y());
  }

  /** From a point to the nearest point of an edge. */
  private static double distance(Corner from, Corner to, double x, double y) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along =
        Math.max(0, Math.min(1, ((x - from.x()) * dx + (y - from.y()) * dy) / (dx * dx + dy * dy)));
    return Math.hypot(from.x() + along * dx - x, from.y() + along * dy - y);
  }

  /** The market's exchange, and the most of it that each of the tightest branches allows. */
  private void drawBars(Axis axis, Details details) {
    record Allowed(String label, double mw) {}
    double traded = positions[axis.from()];
    Map<String, Allowed> byLimit = new TreeMap<>();
    domain.forEach(
        element -> {
          double loads = axis.loads(element);
          int way = loads > 0 ? 1 : -1;
          double mw =
              traded
                  + (domain.allowedMw(element, way) - way * element.tradeMw(positions))
                      / Math.abs(loads);
          Allowed known = byLimit.get(element.limit.label());
          if (Double.isFinite(mw) && (known == null || mw < known.mw() - ROUNDING_MW)) {
            byLimit.put(element.limit.label(), new Allowed(element.label(), mw));
          }
        });
    List<Allowed> bars =
        Stream.concat(
                Stream.of(new Allowed("Market", traded)),
                byLimit.values().stream()
                    .sorted(Comparator.comparingDouble(Allowed::mw))
                    .limit(MOST_NAMED))
            .toList();
    if (bars.size() > 1) {
      details
          .chart(
              "domain",
              "Flow-based domain: the exchange that each limit allows",
              DetailChart.Kind.BAR)
          .y(name(areas, axis), "MW")
          .categories(bars.stream().map(Allowed::label).toList())
          .series("Exchange", bars.stream().mapToDouble(Allowed::mw).toArray());
    }
  }
}
