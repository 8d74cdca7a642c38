package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.map.Countries;
import org.flowgate.model.Bus;

/**
 * The countries behind a diagram whose bars stand as on a map. The bars have been pushed apart and
 * may have been moved, so the map is fitted to them rather than they to it.
 *
 * @param origin where longitude and latitude 0 lie on the diagram
 * @param perDegree diagram units for a degree east, and for a degree north
 */
record Geography(Point origin, Point perDegree, Box sheet, List<List<Point>> countries) {
  private static final Colour SEA = Colour.of(0xeaf1f7);
  private static final Colour LAND = Colour.of(0xfcfcf9);
  private static final Colour BORDER = Colour.of(0xb5c0ca);

  /** Below this correlation of places and coordinates, the diagram is not a map. */
  private static final double LEAST_CORRELATION = 0.97;

  private static final int FEWEST_BUSES = 3;

  /**
   * The land that shows around the bars, and how far the fit may drift, as shares of their extent.
   */
  private static final double MARGIN = 0.06;

  private static final double DRIFT = 0.02;

  /**
   * Fits the map to the bars. An earlier one is kept if it still fits, so that a move shakes
   * nothing.
   */
  static Optional<Geography> of(
      List<Bus> buses, Arrangement arrangement, Optional<Geography> earlier) {
    List<Point> degrees = new ArrayList<>();
    List<Point> places = new ArrayList<>();
    for (Bus bus : buses) {
      Double east = bus.getLongitude();
      Double north = bus.getLatitude();
      if (east != null && north != null && Math.abs(east) <= 180 && Math.abs(north) <= 90) {
        degrees.add(new Point(east, north));
        places.add(arrangement.bar(bus).orElseThrow().centre());
      }
    }
    if (degrees.size() < FEWEST_BUSES || 2 * degrees.size() <= buses.size()) {
      return Optional.empty();
    }
    Fit across = Fit.of(degrees, places, Point::x);
    Fit down = Fit.of(degrees, places, Point::y);
    // North is up, so y falls as the latitude rises.
    if (!(across.correlation() >= LEAST_CORRELATION && down.correlation() <= -LEAST_CORRELATION)) {
      return Optional.empty();
    }
    Box bars = Box.spanning(places);
    double extent = Math.max(bars.width(), bars.height());
    Geography bare =
        new Geography(
            new Point(across.offset(), down.offset()),
            new Point(across.slope(), down.slope()),
            bars.grown(MARGIN * extent + 100),
            List.of());
    return earlier
        .filter(
            old ->
                old.sheet.contains(bars)
                    && bare.sheet.grown(MARGIN * extent).contains(old.sheet)
                    && degrees.stream()
                        .allMatch(
                            site ->
                                old.project(site).distance(bare.project(site)) < DRIFT * extent))
        .or(() -> Optional.of(bare.withCountries()));
  }

  /** The straight line of least squares along one axis. */
  private record Fit(double slope, double offset, double correlation) {
    static Fit of(List<Point> from, List<Point> to, ToDoubleFunction<Point> axis) {
      double meanFrom = from.stream().mapToDouble(axis).average().orElse(0);
      double meanTo = to.stream().mapToDouble(axis).average().orElse(0);
      double spreadFrom = 0;
      double spreadTo = 0;
      double joint = 0;
      for (int i = 0; i < from.size(); i++) {
        double a = axis.applyAsDouble(from.get(i)) - meanFrom;
        double b = axis.applyAsDouble(to.get(i)) - meanTo;
        spreadFrom += a * a;
        spreadTo += b * b;
        joint += a * b;
      }
      double slope = joint / spreadFrom;
      return new Fit(slope, meanTo - slope * meanFrom, joint / Math.sqrt(spreadFrom * spreadTo));
    }
  }

  private Geography withCountries() {
    Box degrees =
        Box.spanning(
            unproject(sheet.left(), sheet.top()), unproject(sheet.right(), sheet.bottom()));
    return new Geography(
        origin,
        perDegree,
        sheet,
        Countries.within(degrees).stream()
            .map(ring -> ring.stream().map(this::project).toList())
            .toList());
  }

  private Point project(Point degrees) {
    return origin.plus(degrees.x() * perDegree.x(), degrees.y() * perDegree.y());
  }

  private Point unproject(double x, double y) {
    return new Point((x - origin.x()) / perDegree.x(), (y - origin.y()) / perDegree.y());
  }

  /** Whether a coast or a border crosses the sheet. Otherwise the map would say nothing. */
  boolean showsAnything() {
    return countries.stream().flatMap(List::stream).anyMatch(sheet.grown(-1)::contains);
  }

  void paintLand(Surface surface) {
    surface.rectangle(sheet.left(), sheet.top(), sheet.width(), sheet.height(), Style.filled(SEA));
    countries.forEach(ring -> surface.polygon(Point.flatten(ring), Style.filled(LAND)));
  }

  /** These go over the tints of the zones. */
  void paintBorders(Surface surface, double zoom) {
    countries.forEach(
        ring -> surface.polygon(Point.flatten(ring), Style.stroked(BORDER, 1 / zoom)));
  }
}
