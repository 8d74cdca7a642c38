package org.flowgate.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.TextStyle.Anchor;
import org.flowgate.model.internal.Numbers;

/** Draws a bar chart on its side, so that long category names can be read level and whole. */
final class RowPainter {
  private static final double LOWEST_ROW = 11;
  private static final double THINNEST_BAR = 3;
  private static final double THICKEST_BAR = 30;
  private static final double FILLED_SHARE = 0.76;
  private static final double NAME_SHARE = 0.45;
  private static final double AXIS_HEIGHT = 36;
  private static final double GAP = 6;
  private static final TextStyle LABEL = TextStyle.of(11);
  private static final TextStyle AXIS = LABEL.withColour(Palette.MUTED).withAnchor(Anchor.MIDDLE);

  private static final Style BAND = Style.filled(Palette.PAPER.mix(Palette.RULE, 0.3));

  private final Chart chart;
  private final Plot plot;
  private final int lanes;
  private final double thickness;
  private final double margin;
  private final Extent.Stacks stacks = new Extent.Stacks();

  /** Takes the area for names, bars and axis. */
  RowPainter(Chart chart, Extent extent, Box area) {
    this.chart = chart;
    margin = area.left();
    int rows = chart.categories().size();
    double widest = chart.categories().stream().mapToDouble(LABEL::width).max().orElse(0);
    double left = area.left() + Math.min(widest, NAME_SHARE * area.width()) + GAP;
    Scale rough = extent.vertical(4);
    double label =
        Math.max(LABEL.width(rough.label(rough.low())), LABEL.width(rough.label(rough.high())));
    double right = Math.max(left + GAP, area.right() - label / 2);
    Scale values = extent.vertical((right - left) / (label + 3 * GAP));
    double bottom = area.bottom() - AXIS_HEIGHT;
    plot = new Plot(left, area.top(), right, bottom, values, new Scale(rows - 0.5, -0.5, 1));
    lanes = BarPainter.lanes(chart);
    thickness = Math.min(THICKEST_BAR, FILLED_SHARE * (bottom - area.top()) / rows / lanes);
  }

  /** Whether the chart has only bars over categories, and each category finds a row. */
  static boolean fits(Chart chart, double height) {
    double row = (height - AXIS_HEIGHT) / chart.categories().size();
    return chart.series().stream().allMatch(Series::isBars)
        && row >= Math.max(LOWEST_ROW, THINNEST_BAR * BarPainter.lanes(chart));
  }

  void paint(Surface surface) {
    List<String> names = chart.categories();
    // Bands keep the bars of one row together where there are several.
    for (int row = 0; lanes > 1 && row < names.size(); row += 2) {
      double top = plot.y(row - 0.5);
      surface.rectangle(margin, top, plot.right() - margin, plot.y(row + 0.5) - top, BAND);
    }
    paintAxis(surface);
    for (int row = 0; row < names.size(); row++) {
      String name = names.get(row);
      String shown = LABEL.fit(name, plot.left() - GAP - margin + 1);
      double y = plot.y(row);
      surface.tooltip(
          shown.equals(name) ? "" : name,
          () -> surface.text(shown, plot.left() - GAP, y, LABEL.withAnchor(Anchor.END)));
    }
    int lane = 0;
    for (int index = 0; index < chart.series().size(); index++) {
      boolean stacked = chart.series().get(index).mark() == Series.Mark.STACKED;
      paintSeries(surface, index, stacked ? lanes - 1 : Math.min(lane++, lanes - 1));
    }
    surface.line(plot.x(0), plot.top(), plot.x(0), plot.bottom(), Style.stroked(Palette.FAINT, 1));
  }

  private void paintAxis(Surface surface) {
    for (double tick : plot.xs().ticks()) {
      double x = Math.floor(plot.x(tick)) + 0.5;
      String label = plot.xs().label(tick);
      surface.line(x, plot.top(), x, plot.bottom(), Style.stroked(Palette.RULE, 1));
      surface.text(label, x, plot.bottom() + 10, AXIS);
    }
    String title = AXIS.fit(chart.yTitle(), plot.right() - plot.left());
    surface.text(title, (plot.left() + plot.right()) / 2, plot.bottom() + 26, AXIS);
  }

  private void paintSeries(Surface surface, int index, int lane) {
    Series series = chart.series().get(index);
    boolean stacked = series.mark() == Series.Mark.STACKED;
    Colour colour = chart.colour(index);
    for (int i : IntStream.range(0, series.size()).filter(series::has).toArray()) {
      double value = series.y(i);
      double start = stacked ? stacks.push(series.x(i), value) : 0;
      double left = plot.x(Math.min(start, start + value));
      double length = plot.x(Math.max(start, start + value)) - left;
      double top = plot.y(series.x(i)) + (lane - lanes / 2.0) * thickness;
      surface.tooltip(
          chart.describe(series, i),
          () -> surface.rectangle(left, top, length, thickness - 0.5, Style.filled(colour)));
      if (thickness < LABEL.size() - 1) {
        continue;
      }
      String text = Numbers.fixed(value, BarPainter.decimals(plot.xs()));
      double y = top + thickness / 2;
      if (LABEL.width(text) + GAP <= length) {
        TextStyle inside = LABEL.withColour(colour.contrasting()).withAnchor(Anchor.MIDDLE);
        surface.text(text, left + length / 2, y, inside);
      } else if (!stacked && value < 0 && left - LABEL.width(text) - GAP >= plot.left()) {
        surface.text(text, left - GAP / 2, y, LABEL.withAnchor(Anchor.END));
      } else if (!stacked && left + length + LABEL.width(text) <= plot.right()) {
        surface.text(text, left + length + GAP / 2, y, LABEL);
      }
    }
  }
}
