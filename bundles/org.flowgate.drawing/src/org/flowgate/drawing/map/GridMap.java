package org.flowgate.drawing.map;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Group;
import org.flowgate.grid.Network;
import org.flowgate.model.internal.Numbers;

/** A result on the map: countries, a price contour, zones, congested lines and redispatch. */
public final class GridMap {
  private static final Style SEA = Style.filled(Colour.of(0xeaf1f7));
  private static final Style LAND = Style.filled(Colour.of(0xfafaf7));
  private static final Style BORDER = Style.stroked(Palette.MUTED.withOpacity(0.75), 0.8);
  private static final Style LINE = Style.stroked(Palette.INK.withOpacity(0.3), 0.7);
  private static final TextStyle ZONE_NAME =
      TextStyle.of(12).withBold().withAnchor(TextStyle.Anchor.MIDDLE);
  private static final int MOST_ZONE_NAMES = 24;
  private static final int MOST_BUS_NAMES = 20;
  private static final TextStyle BUS_NAME = TextStyle.of(11);

  /**
   * A country holds the grid if it has this share of the buses, and all such together the second.
   */
  private static final double HOME_SHARE = 0.025;

  private static final double ON_LAND_SHARE = 0.8;

  private final MapData data;
  private final Network network;
  private final MapLegend legend;
  private final Atlas atlas;
  private final List<Optional<Point>> places;

  /** Worked out once, since a drawing is painted many times. */
  private final List<Consumer<Surface>> shapes = new ArrayList<>();

  private GridMap(MapData data, MapLegend legend, Atlas atlas) {
    this.data = data;
    this.legend = legend;
    this.atlas = atlas;
    network = data.network();
    places = network.buses().stream().map(atlas::place).toList();
  }

  /** Whether the buses have the coordinates for a map. */
  public static boolean isPossible(Network network) {
    return Atlas.holds(network);
  }

  /** The map with its key under it. The network must be one for which a map {@link #isPossible}. */
  public static Drawing of(MapData data, MapLegend legend, double width) {
    return new GridMap(data, legend, new Atlas(data.network(), width))
        .draw()
        .above(legend.key(data, width));
  }

  private Drawing draw() {
    List<List<Point>> countries = atlas.countries();
    Terrain terrain = new Terrain(places, atlas.width, atlas.height);
    shapes.add(surface -> surface.rectangle(0, 0, atlas.width, atlas.height, SEA));
    countries.forEach(ring -> addPolygon(Point.flatten(ring), LAND));
    addContour(terrain);

    List<Group> zones = network.zones().size() > 1 ? network.zones() : List.of();
    for (Group zone : zones) {
      terrain
          .around(bus -> network.zoneOf(bus) == zone.index())
          .forEach(loop -> addPolygon(Point.flatten(loop), MapLegend.ZONE));
    }
    coverAbroad(countries);
    countries.forEach(ring -> addPolygon(Point.flatten(ring), BORDER));
    addLines();
    addMoves();
    if (places.size() <= MOST_BUS_NAMES) {
      network.buses().forEach(this::addBus);
    }
    network.zones().stream().filter(zone -> zones.size() <= MOST_ZONE_NAMES).forEach(this::addName);
    shapes.add(
        surface ->
            surface.rectangle(
                0.5, 0.5, atlas.width - 1, atlas.height - 1, Style.stroked(Palette.FAINT, 1)));
    return new Drawing(
        atlas.width, atlas.height, surface -> shapes.forEach(shape -> shape.accept(surface)));
  }

  private void addPolygon(double[] points, Style style) {
    if (points.length > 0) {
      shapes.add(surface -> surface.polygon(points, style));
    }
  }

  /** Ends the colours at the borders of the countries that hold the grid, if some do. */
  private void coverAbroad(List<List<Point>> countries) {
    List<Point> buses = places.stream().flatMap(Optional::stream).toList();
    List<List<Point>> home = new ArrayList<>();
    long atHome = 0;
    for (List<Point> ring : countries) {
      Path2D outline = new Path2D.Double();
      outline.moveTo(ring.get(0).x(), ring.get(0).y());
      ring.forEach(point -> outline.lineTo(point.x(), point.y()));
      long inside = buses.stream().filter(bus -> outline.contains(bus.x(), bus.y())).count();
      if (inside >= HOME_SHARE * buses.size()) {
        home.add(ring);
        atHome += inside;
      }
    }
    if (atHome >= ON_LAND_SHARE * buses.size()) {
      List<List<Point>> holed = new ArrayList<>(home);
      // The outlines run clockwise, so against this frame each is a hole.
      holed.add(
          0,
          List.of(
              Point.ORIGIN,
              new Point(0, atlas.height),
              new Point(atlas.width, atlas.height),
              new Point(atlas.width, 0)));
      addPolygon(Terrain.filling(holed), SEA);
      countries.stream()
          .filter(ring -> !home.contains(ring))
          .forEach(ring -> addPolygon(Point.flatten(ring), LAND));
    }
  }

  /** Each band covers the land that is at least as dear, so the dearer ones lie on top. */
  private void addContour(Terrain terrain) {
    double[] prices = terrain.spread(data::price);
    double cheapest = Arrays.stream(prices).filter(Double::isFinite).min().orElse(Double.NaN);
    for (int band = 0; band < legend.bands(); band++) {
      boolean hidden = band + 1 < legend.bands() && legend.floor(band + 1) <= cheapest;
      if (!hidden) {
        double floor =
            band == 0 || legend.floor(band) <= cheapest
                ? Double.NEGATIVE_INFINITY
                : legend.floor(band);
        addPolygon(
            Terrain.filling(terrain.above(prices, floor, legend.step())),
            Style.filled(legend.colour(band)));
      }
    }
  }

  private void addLines() {
    network.branches().forEach(branch -> addLine(branch.from(), branch.to(), LINE, ""));
    for (GridLink link : network.links()) {
      addLine(
          link.from(),
          link.to(),
          MapLegend.LINK,
          congestion("DC link " + link.id(), data.linkCongested(link.index())));
    }
    List<GridBranch> congested =
        network.branches().stream()
            .filter(branch -> data.congested(branch.index()) > 0)
            .sorted(Comparator.comparingDouble(branch -> data.congested(branch.index())))
            .toList();
    for (GridBranch branch : congested) {
      double share = data.congested(branch.index());
      addLine(branch.from(), branch.to(), legend.congestion(share), congestion(branch.id(), share));
    }
  }

  private String congestion(String name, double share) {
    return share <= 0
        ? name
        : name
            + ": congested"
            + (legend.words().overTime() ? " for " + legend.words().congestion().apply(share) : "");
  }

  private void addLine(int from, int to, Style style, String tooltip) {
    if (places.get(from).isPresent() && places.get(to).isPresent()) {
      double[] ends = Point.flatten(places.get(from).get(), places.get(to).get());
      shapes.add(
          tooltip.isEmpty()
              ? surface -> surface.polyline(ends, style)
              : surface -> surface.tooltip(tooltip, () -> surface.polyline(ends, style)));
    }
  }

  /** The largest first, so that it hides no smaller one. */
  private void addMoves() {
    record Moved(int bus, int side, double amount) {}
    List<Moved> moves = new ArrayList<>();
    for (int bus = 0; bus < places.size(); bus++) {
      for (int side : new int[] {1, -1}) {
        if (places.get(bus).isPresent() && data.moved(bus, side) > 0) {
          moves.add(new Moved(bus, side, data.moved(bus, side)));
        }
      }
    }
    moves.sort(Comparator.comparingDouble(Moved::amount).reversed());
    for (Moved move : moves) {
      Point at = places.get(move.bus()).orElseThrow();
      String tooltip =
          "Bus "
              + network.buses().get(move.bus()).id()
              + ": "
              + legend.words().energy().apply(move.amount())
              + (move.side() > 0 ? " up" : " down");
      shapes.add(
          surface ->
              surface.tooltip(
                  tooltip, () -> legend.move(surface, at.x(), at.y(), move.amount(), move.side())));
    }
  }

  /** The name stands on the side of the bus that faces the middle of the sheet. */
  private void addBus(GridBus bus) {
    places
        .get(bus.index())
        .ifPresent(
            at -> {
              boolean left = at.x() > atlas.width / 2;
              TextStyle style = left ? BUS_NAME.withAnchor(TextStyle.Anchor.END) : BUS_NAME;
              shapes.add(
                  surface -> {
                    surface.circle(at.x(), at.y(), 2.5, Style.filled(Palette.INK));
                    surface.text(
                        style.fit(bus.id(), 110), at.x() + (left ? -16 : 16), at.y() - 10, style);
                  });
            });
  }

  /** A zone of one price shows it, as the bands of colour are too coarse to tell. */
  private void addName(Group zone) {
    List<Integer> buses =
        IntStream.range(0, places.size())
            .filter(bus -> network.zoneOf(bus) == zone.index())
            .boxed()
            .toList();
    List<Point> own = buses.stream().flatMap(bus -> places.get(bus).stream()).toList();
    DoubleSummaryStatistics prices =
        buses.stream().mapToDouble(data::price).filter(Double::isFinite).summaryStatistics();
    boolean onePrice = prices.getCount() > 0 && prices.getMax() - prices.getMin() < 0.005;
    String name =
        network.zones().size() == 1
            ? ""
            : ZONE_NAME.fit(zone.id().matches("\\d+") ? "Zone " + zone.id() : zone.id(), 140);
    String text =
        (name
                + (onePrice
                    ? "  " + Numbers.fixed(prices.getMin(), 2) + " " + legend.words().priceUnit()
                    : ""))
            .strip();
    if (!own.isEmpty() && !text.isEmpty()) {
      Point middle = own.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / own.size());
      double half = ZONE_NAME.width(text) / 2 + 4;
      shapes.add(
          surface -> {
            surface.rectangle(
                middle.x() - half,
                middle.y() - 9,
                2 * half,
                18,
                Style.filled(Palette.PAPER.withOpacity(0.8)));
            surface.text(text, middle.x(), middle.y(), ZONE_NAME);
          });
    }
  }
}
