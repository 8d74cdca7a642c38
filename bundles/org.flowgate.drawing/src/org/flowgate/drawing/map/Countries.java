package org.flowgate.drawing.map;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;

/** The outlines of the countries, with the longitude as x and the latitude as y, in degrees. */
public final class Countries {
  private static final double UNITS_PER_DEGREE = 100;
  private static final List<Ring> RINGS = read();

  private record Ring(Box bounds, List<Point> points) {}

  private Countries() {}

  /**
   * The closed outlines that reach into a box of longitudes and latitudes, cut off at its sides.
   */
  public static List<List<Point>> within(Box box) {
    List<List<Point>> outlines = new ArrayList<>();
    for (Ring ring : RINGS) {
      if (ring.bounds().intersects(box)) {
        List<Point> points = cut(ring.points(), point -> point.x() - box.left());
        points = cut(points, point -> box.right() - point.x());
        points = cut(points, point -> point.y() - box.top());
        points = cut(points, point -> box.bottom() - point.y());
        if (points.size() > 2) {
          outlines.add(points);
        }
      }
    }
    return outlines;
  }

  /** Keeps the part of a polygon in which a linear function is not negative. */
  private static List<Point> cut(List<Point> polygon, ToDoubleFunction<Point> inside) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Point here = polygon.get(i);
      Point next = polygon.get((i + 1) % polygon.size());
      double a = inside.applyAsDouble(here);
      double b = inside.applyAsDouble(next);
      if (a >= 0) {
        kept.add(here);
      }
      if (a < 0 != b < 0) {
        kept.add(here.plus(next.minus(here).times(a / (a - b))));
      }
    }
    return kept;
  }

  private static List<Ring> read() {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(Countries.class.getResourceAsStream("countries.txt")),
                StandardCharsets.US_ASCII))) {
      return in.lines().filter(line -> !line.startsWith("#")).map(Countries::ring).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Ring ring(String line) {
    String[] steps = line.split(" ");
    List<Point> points = new ArrayList<>();
    int x = 0;
    int y = 0;
    for (int i = 0; i < steps.length; i += 2) {
      x += Integer.parseInt(steps[i]);
      y += Integer.parseInt(steps[i + 1]);
      points.add(new Point(x / UNITS_PER_DEGREE, y / UNITS_PER_DEGREE));
    }
    return new Ring(Box.spanning(points), points);
  }
}
