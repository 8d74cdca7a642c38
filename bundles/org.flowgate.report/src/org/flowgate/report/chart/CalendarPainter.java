package org.flowgate.report.chart;

import java.util.stream.IntStream;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.TextStyle.Anchor;
import org.flowgate.model.internal.Numbers;

/** Draws one series of periods as a calendar: days across, hours down, darker for more. */
final class CalendarPainter {
  private static final int SHADES = 6;
  private static final double KEY_WIDTH = 56;
  private static final double TICK_PITCH = 48;

  /** The darkest shade starts below the few highest values, so that they do not pale the rest. */
  private static final double DARKEST_QUANTILE = 0.98;

  private static final TextStyle LABEL = TextStyle.of(11).withColour(Palette.MUTED);

  private final Chart chart;
  private final TimeAxis time;
  private final Series series;
  private final int[] dayOf;
  private final double step;

  CalendarPainter(Chart chart, TimeAxis time) {
    this.chart = chart;
    this.time = time;
    series = chart.series().get(0);
    dayOf = new int[series.size()];
    for (int i = 1; i < dayOf.length; i++) {
      dayOf[i] = dayOf[i - 1] + (time.date(i).equals(time.date(i - 1)) ? 0 : 1);
    }
    double[] positive =
        IntStream.range(0, series.size())
            .mapToDouble(series::y)
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    double high =
        positive.length == 0 ? 1 : positive[(int) (DARKEST_QUANTILE * (positive.length - 1))];
    step = Scale.within(0, high, SHADES).step();
  }

  void paint(Surface surface, Box area) {
    int days = dayOf[dayOf.length - 1] + 1;
    Plot plot =
        new Plot(
            area.left() + 36,
            area.top() + 30,
            area.right(),
            area.bottom() - 40,
            new Scale(0, days, 1),
            new Scale(24, 0, 6));
    paintKey(surface, plot, area.top());
    double length = periodHours();
    for (int first = 0, next = 1; first < dayOf.length; first = next++) {
      while (next < dayOf.length && dayOf[next] == dayOf[first] && shade(next) == shade(first)) {
        next++;
      }
      double top = plot.y(time.hourOfDay(first));
      double bottom = plot.y(Math.min(24, time.hourOfDay(next - 1) + length));
      if (shade(first) >= 0) {
        surface.rectangle(
            plot.x(dayOf[first]),
            top,
            plot.x(1) - plot.x(0) + 0.3,
            bottom - top + 0.3,
            Style.filled(colour(shade(first))));
      }
    }
    for (int hour = 0; hour <= 24; hour += 6) {
      surface.text(
          (hour < 10 ? "0" : "") + hour + ":00",
          plot.left() - 5,
          plot.y(hour),
          LABEL.withAnchor(Anchor.END));
    }
    for (int tick : time.ticks(Math.min(days, (plot.right() - plot.left()) / TICK_PITCH))) {
      double x = plot.x(dayOf[tick]);
      surface.line(x, plot.bottom(), x, plot.bottom() + 4, Style.stroked(Palette.FAINT, 1));
      surface.text(time.label(tick), x, plot.bottom() + 12, LABEL.withAnchor(Anchor.MIDDLE));
    }
    surface.text(
        chart.xTitle(),
        (plot.left() + plot.right()) / 2,
        area.bottom() - 13,
        LABEL.withAnchor(Anchor.MIDDLE));
  }

  /** A strip of the shades, with the value at which each ends. */
  private void paintKey(Surface surface, Plot plot, double top) {
    int darkest = IntStream.range(0, dayOf.length).map(this::shade).max().orElse(0);
    double width =
        Math.min(
            KEY_WIDTH, (plot.right() - plot.left() - LABEL.width(chart.yTitle())) / (darkest + 2));
    for (int shade = 0; shade <= darkest; shade++) {
      double left = plot.left() + shade * width;
      surface.rectangle(left, top, width, 7, Style.filled(colour(shade)));
      String end = Numbers.general(shade * step);
      if (shade < SHADES
          && (shade % 2 == 0 || LABEL.width(Numbers.general(SHADES * step)) < width - 4)) {
        surface.text(end, left + width, top + 15, LABEL.withAnchor(Anchor.MIDDLE));
      }
    }
    surface.text(chart.yTitle(), plot.left() + (darkest + 1) * width + 6, top + 3, LABEL);
  }

  private double periodHours() {
    return IntStream.range(1, dayOf.length)
        .mapToDouble(i -> time.hourOfDay(i) - time.hourOfDay(i - 1))
        .filter(hours -> hours > 0)
        .min()
        .orElse(24);
  }

  /** -1 for a period without a value, and 0 for none of it. */
  private int shade(int period) {
    return series.has(period)
        ? (int) Math.max(0, Math.min(SHADES, Math.ceil(series.y(period) / step - 1e-6)))
        : -1;
  }

  private static Colour colour(int shade) {
    Colour darkest = Palette.VERMILION.mix(Palette.INK, shade == SHADES ? 0.4 : 0);
    return shade == 0
        ? Palette.PAPER.mix(Palette.RULE, 0.35)
        : Palette.PAPER.mix(darkest, Math.min(1, shade / (SHADES - 1.0)));
  }
}
