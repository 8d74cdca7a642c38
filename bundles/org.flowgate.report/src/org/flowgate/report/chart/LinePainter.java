package org.flowgate.report.chart;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;

/** Draws lines, steps and points, no finer than pixels can show. */
final class LinePainter {
  /** A line with no more points than this shows them, so that each has a tooltip. */
  private static final int FEW_POINTS = 24;

  private static final int MOST_TOOLTIPS = 400;
  private static final int DENSE_PERIODS = 400;

  private LinePainter() {}

  static void paint(Surface surface, Chart chart, int index, Plot plot) {
    Series series = chart.series().get(index);
    if (chart.time().isPresent()) {
      Style thin =
          series.size() > DENSE_PERIODS
              ? Style.stroked(chart.colour(index), 1)
              : stroke(chart, index);
      surface.tooltip(
          series.name(),
          () ->
              periods(
                  surface,
                  series,
                  plot,
                  series.mark() == Series.Mark.DASHED ? stroke(chart, index) : thin));
      return;
    }
    boolean joined = series.mark() != Series.Mark.POINTS;
    if (joined) {
      surface.tooltip(series.name(), () -> lines(surface, series, plot, stroke(chart, index)));
    }
    if (!joined || series.size() == 1) {
      points(surface, chart, index, plot, series.size() > 60 ? 2.2 : 4.2);
    } else if (series.mark() == Series.Mark.LINE && series.size() <= FEW_POINTS) {
      points(surface, chart, index, plot, 2.8);
    }
  }

  static Style stroke(Chart chart, int index) {
    return chart.series().get(index).mark() == Series.Mark.DASHED
        ? Style.stroked(chart.colour(index), 1.5).withDash(Style.Dash.DASHED)
        : Style.stroked(chart.colour(index), 2);
  }

  /** Series of points differ in shape as well as colour. */
  static void marker(Surface surface, Chart chart, int index, double x, double y, double radius) {
    Colour colour = chart.colour(index);
    Style style = Style.filled(colour);
    if (radius > 3) {
      style = style.withStroke(Palette.PAPER, 0.8);
    }
    long shape =
        chart.series().get(index).mark() != Series.Mark.POINTS
            ? 0
            : chart.series().stream()
                .limit(index)
                .filter(s -> s.mark() == Series.Mark.POINTS)
                .count();
    double r = 1.25 * radius;
    switch ((int) (shape % 5)) {
      case 1 -> surface.polygon(new double[] {x - r, y, x, y - r, x + r, y, x, y + r}, style);
      case 2 -> surface.rectangle(x - 0.7 * r, y - 0.7 * r, 1.4 * r, 1.4 * r, style);
      case 3 ->
          surface.polygon(new double[] {x - r, y + radius, x, y - r, x + r, y + radius}, style);
      case 4 ->
          surface.polygon(new double[] {x - r, y - radius, x, y + r, x + r, y - radius}, style);
      default -> surface.circle(x, y, radius, style);
    }
  }

  private static void points(Surface surface, Chart chart, int index, Plot plot, double radius) {
    Series series = chart.series().get(index);
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < series.size(); i++) {
      double x = plot.x(series.x(i));
      double y = plot.y(series.y(i));
      if (series.has(i) && taken.add(Math.round(x / radius) << 32 | Math.round(y / radius))) {
        String tooltip = series.size() <= MOST_TOOLTIPS ? chart.describe(series, i) : "";
        surface.tooltip(tooltip, () -> marker(surface, chart, index, x, y, radius));
      }
    }
  }

  private static void lines(Surface surface, Series series, Plot plot, Style style) {
    Path path = new Path();
    for (int i = 0; i < series.size(); i++) {
      if (series.has(i)) {
        if (series.mark() == Series.Mark.STEP && i > 0 && series.has(i - 1)) {
          path.add(plot.x(series.x(i)), plot.y(series.y(i - 1)));
        }
        path.add(plot.x(series.x(i)), plot.y(series.y(i)));
      } else {
        path.draw(surface, style);
        path = new Path();
      }
    }
    path.draw(surface, style);
  }

  /** Each value holds for the whole of its period. */
  private static void periods(Surface surface, Series series, Plot plot, Style style) {
    Path path = new Path();
    for (int i = 0; i < series.size(); i++) {
      if (series.has(i)) {
        path.add(plot.x(i), plot.y(series.y(i)));
        path.add(plot.x(i + 1), plot.y(series.y(i)));
      } else {
        path.draw(surface, style);
        path = new Path();
      }
    }
    path.draw(surface, style);
  }

  /** Of successive points in one pixel column, keeps the first, the extremes and the last. */
  private static final class Path {
    private final DoubleStream.Builder points = DoubleStream.builder();
    private double columnX = Double.NaN;
    private double first;
    private double low;
    private double high;
    private double last;

    void add(double x, double y) {
      if (!(Math.abs(x - columnX) < 1)) {
        closeColumn();
        points.add(x).add(y);
        columnX = x;
        first = y;
        low = y;
        high = y;
      }
      low = Math.min(low, y);
      high = Math.max(high, y);
      last = y;
    }

    void draw(Surface surface, Style style) {
      closeColumn();
      double[] all = points.build().toArray();
      if (all.length >= 4) {
        surface.polyline(all, style);
      } else if (all.length == 2) {
        surface.circle(all[0], all[1], 1, style);
      }
    }

    private void closeColumn() {
      if (low < Math.min(first, last)) {
        points.add(columnX).add(low);
      }
      if (high > Math.max(first, last)) {
        points.add(columnX).add(high);
      }
      if (high > low) {
        points.add(columnX).add(last);
      }
    }
  }
}
