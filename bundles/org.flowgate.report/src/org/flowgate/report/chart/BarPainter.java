package org.flowgate.report.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.model.internal.Numbers;

/** Draws grouped and stacked bars, with their values where these fit. */
final class BarPainter {
  private static final double FILLED_SHARE = 0.78;
  private static final double WIDEST_BAR = 72;
  private static final double THINNEST_WITH_TOOLTIP = 2;
  private static final double LABEL_HEIGHT = 14;
  private static final TextStyle LABEL = TextStyle.of(11).withAnchor(TextStyle.Anchor.MIDDLE);

  private final Chart chart;
  private final Plot plot;
  private final double barWidth;
  private final int lanes;
  private final int decimals;
  private final boolean labelled;
  private final Extent.Stacks stacks = new Extent.Stacks();

  BarPainter(Chart chart, Plot plot, double slot) {
    this.chart = chart;
    this.plot = plot;
    List<Series> bars = chart.series().stream().filter(Series::isBars).toList();
    lanes = lanes(chart);
    barWidth = Math.min(WIDEST_BAR, FILLED_SHARE * (plot.x(slot) - plot.x(0)) / lanes);
    decimals = decimals(plot.ys());
    labelled =
        bars.stream()
            .flatMapToDouble(s -> IntStream.range(0, s.size()).filter(s::has).mapToDouble(s::y))
            .allMatch(
                value ->
                    LABEL.width(Numbers.fixed(value, decimals)) <= barWidth + (lanes == 1 ? 4 : 0));
  }

  /** How many bars stand side by side at each position. All stacked series share the last lane. */
  static int lanes(Chart chart) {
    List<Series> bars = chart.series().stream().filter(Series::isBars).toList();
    int grouped = (int) bars.stream().filter(s -> s.mark() == Series.Mark.BARS).count();
    return neverMeet(bars) ? 1 : grouped + (grouped < bars.size() ? 1 : 0);
  }

  /** Values on bars have one digit more than the ticks. */
  static int decimals(Scale values) {
    return (int) Math.max(0, 1 - Math.floor(Math.log10(values.step())));
  }

  /** Series that only colour the bars, each at positions of its own, need no room side by side. */
  private static boolean neverMeet(List<Series> bars) {
    Set<Double> taken = new HashSet<>();
    return bars.stream()
        .allMatch(
            s -> IntStream.range(0, s.size()).filter(s::has).allMatch(i -> taken.add(s.x(i))));
  }

  void paint(Surface surface) {
    int lane = 0;
    for (int index = 0; index < chart.series().size(); index++) {
      Series.Mark mark = chart.series().get(index).mark();
      if (mark == Series.Mark.BARS) {
        paintSeries(surface, index, Math.min(lane++, lanes - 1));
      } else if (mark == Series.Mark.STACKED) {
        paintSeries(surface, index, lanes - 1);
      }
    }
  }

  private void paintSeries(Surface surface, int index, int lane) {
    Series series = chart.series().get(index);
    boolean stacked = series.mark() == Series.Mark.STACKED;
    Colour colour = chart.colour(index);
    Set<List<Long>> drawn = new HashSet<>();
    for (int i = 0; i < series.size(); i++) {
      if (!series.has(i)) {
        continue;
      }
      double value = series.y(i);
      double start = stacked ? stacks.push(series.x(i), value) : 0;
      double left = plot.x(series.x(i)) + (lane - lanes / 2.0) * barWidth;
      double top = plot.y(Math.max(start, start + value));
      double height = plot.y(Math.min(start, start + value)) - top;
      double width = Math.max(1, barWidth > 5 ? barWidth - 1 : barWidth);
      if (height > 0.2
          && drawn.add(List.of(Math.round(left), Math.round(top), Math.round(height)))) {
        surface.tooltip(
            barWidth < THINNEST_WITH_TOOLTIP ? "" : chart.describe(series, i),
            () -> surface.rectangle(left, top, width, height, Style.filled(colour)));
      }
      if (labelled && (!stacked || height >= LABEL_HEIGHT)) {
        double outside = value < 0 && height > 0.2 ? top + height + 8 : top - 7;
        surface.text(
            Numbers.fixed(value, decimals),
            left + width / 2,
            stacked ? top + height / 2 : outside,
            LABEL.withColour(stacked ? colour.contrasting() : Palette.INK));
      }
    }
  }
}
