package org.flowgate.report.chart;

import java.util.Optional;
import java.util.stream.IntStream;
import org.flowgate.drawing.Colour;

/** One named run of points in a chart. A point with a NaN leaves a gap. */
public final class Series {
  /** How the points are drawn. */
  public enum Mark {
    /** Joined by straight lines. */
    LINE,
    /** Joined by straight lines, with the points themselves never marked. */
    CURVE,
    /** Joined by a dashed line, as for a limit or a reference. */
    DASHED,
    /** Each value holds until the next x. */
    STEP,
    /** Not joined. */
    POINTS,
    /** Bars from zero, beside those of other series. */
    BARS,
    /** Bars on top of those of other series; negative ones stack downwards. */
    STACKED,
    /** Over time: an area on top of those of other series. */
    AREA,
    /** Over time: shaded cells, by day and hour. It is the only series of its chart. */
    CALENDAR
  }

  private final String name;
  private final Mark mark;
  private final double[] x;
  private final double[] y;
  private final Optional<Colour> colour;

  private Series(String name, Mark mark, double[] x, double[] y, Optional<Colour> colour) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "Series " + name + " has " + x.length + " x values but " + y.length + " y values");
    }
    this.name = name;
    this.mark = mark;
    this.x = x;
    this.y = y;
    this.colour = colour;
  }

  /** A series over a numeric x axis. */
  public static Series of(String name, Mark mark, double[] x, double[] y) {
    return new Series(name, mark, x.clone(), y.clone(), Optional.empty());
  }

  /** A series with one value for each category of its chart. */
  public static Series of(String name, Mark mark, double[] values) {
    return of(name, mark, IntStream.range(0, values.length).asDoubleStream().toArray(), values);
  }

  /** The same series in a colour of its own, rather than the one that its position gives. */
  public Series coloured(Colour newColour) {
    return new Series(name, mark, x, y, Optional.of(newColour));
  }

  /** The name in the legend. */
  public String name() {
    return name;
  }

  /** How the points are drawn. */
  public Mark mark() {
    return mark;
  }

  /** The number of points. */
  public int size() {
    return x.length;
  }

  /** The position of a point: a number, or the index of a category. */
  public double x(int point) {
    return x[point];
  }

  /** The value of a point. */
  public double y(int point) {
    return y[point];
  }

  boolean has(int point) {
    return Double.isFinite(x[point]) && Double.isFinite(y[point]);
  }

  boolean isBars() {
    return mark == Mark.BARS || mark == Mark.STACKED;
  }

  boolean isArea() {
    return mark == Mark.AREA;
  }

  Colour colourOr(Colour fallback) {
    return colour.orElse(fallback);
  }
}
