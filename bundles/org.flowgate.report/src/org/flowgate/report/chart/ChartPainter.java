package org.flowgate.report.chart;

import java.util.Arrays;
import java.util.Optional;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.TextStyle.Anchor;

/** Shares a chart's area between title, legend, axes and plot, and draws them. */
final class ChartPainter {
  private static final double MARGIN = 10;
  private static final double TITLE_HEIGHT = 28;
  private static final double TEXT_ROW = 18;
  private static final double SMALLEST_PLOT = 24;
  private static final double VERTICAL_TICK_PITCH = 30;
  private static final double HORIZONTAL_TICK_PITCH = 70;
  private static final double TIME_TICK_PITCH = 48;
  private static final TextStyle TITLE = TextStyle.of(13.5).withBold();
  private static final TextStyle LABEL = TextStyle.of(11);
  private static final TextStyle AXIS = LABEL.withColour(Palette.MUTED);
  private static final TextStyle CENTRED = AXIS.withAnchor(Anchor.MIDDLE);

  private final Chart chart;
  private final double width;
  private final double height;
  private final Extent extent;

  ChartPainter(Chart chart, double width, double height) {
    this.chart = chart;
    this.width = width;
    this.height = height;
    extent = new Extent(chart);
  }

  void paint(Surface surface) {
    surface.text(TITLE.fit(chart.title(), width - 2 * MARGIN), MARGIN, TITLE_HEIGHT - 12, TITLE);
    if (extent.isEmpty()) {
      surface.text("Nothing to show", width / 2, height / 2, CENTRED);
      return;
    }
    if (chart.series().get(0).mark() == Series.Mark.CALENDAR) {
      new CalendarPainter(chart, chart.time().orElseThrow())
          .paint(surface, new Box(MARGIN, TITLE_HEIGHT, width - 2 * MARGIN, height));
      return;
    }
    Legend legend = new Legend(chart, LABEL, width - 2 * MARGIN, height / 4);
    double top = TITLE_HEIGHT + legend.height() + MARGIN;
    double below = MARGIN / 2 + (chart.xTitle().isEmpty() ? 0 : TEXT_ROW);
    Scale ys = extent.vertical((height - top - below - 2 * TEXT_ROW) / VERTICAL_TICK_PITCH);
    double left = MARGIN + TEXT_ROW + widestLabel(ys) + 2;
    double right = width - 1.5 * MARGIN;
    if (right - left < SMALLEST_PLOT) {
      return;
    }
    boolean numeric = chart.categories().isEmpty();
    CategoryLabels names = new CategoryLabels(chart.categories(), LABEL, right - left);
    Box area = new Box(MARGIN, top, width - MARGIN, height);
    if (!numeric && names.isCramped() && RowPainter.fits(chart, area.height())) {
      legend.paint(surface, MARGIN, TITLE_HEIGHT);
      new RowPainter(chart, extent, area).paint(surface);
      return;
    }
    double bottom = height - below - (numeric ? TEXT_ROW : names.height());
    if (bottom - top < SMALLEST_PLOT) {
      return;
    }
    Plot plot = new Plot(left, top, right, bottom, horizontalScale(right - left), ys);
    legend.paint(surface, MARGIN, TITLE_HEIGHT);
    paintVerticalAxis(surface, plot);
    if (numeric) {
      paintHorizontalTicks(surface, plot);
    } else {
      names.paint(surface, plot);
    }
    surface.text(AXIS.fit(chart.xTitle(), right - left), (left + right) / 2, height - 13, CENTRED);
    paintSeries(surface, plot);
  }

  private Scale horizontalScale(double axisWidth) {
    Scale scale = extent.horizontal(axisWidth / HORIZONTAL_TICK_PITCH);
    return chart.categories().isEmpty()
        ? extent.horizontal(axisWidth / Math.max(48, widestLabel(scale) + MARGIN))
        : scale;
  }

  private static double widestLabel(Scale scale) {
    return Arrays.stream(scale.ticks()).map(tick -> AXIS.width(scale.label(tick))).max().orElse(0);
  }

  private void paintVerticalAxis(Surface surface, Plot plot) {
    for (double tick : plot.ys().ticks()) {
      double y = crisp(plot.y(tick));
      surface.line(plot.left(), y, plot.right(), y, Style.stroked(Palette.RULE, 1));
      surface.text(plot.ys().label(tick), plot.left() - 5, y, AXIS.withAnchor(Anchor.END));
    }
    double middle = (plot.top() + plot.bottom()) / 2;
    double room = 2 * Math.min(height - middle, middle - plot.top() + MARGIN);
    surface.text(AXIS.fit(chart.yTitle(), room), MARGIN + 5, middle, CENTRED.withAngle(-90));
  }

  private void paintHorizontalTicks(Surface surface, Plot plot) {
    Optional<TimeAxis> time = chart.time();
    double most = (plot.right() - plot.left()) / TIME_TICK_PITCH;
    for (double tick :
        time.isPresent()
            ? Arrays.stream(time.get().ticks(most)).asDoubleStream().toArray()
            : plot.xs().ticks()) {
      double x = crisp(plot.x(tick));
      String label = time.isPresent() ? time.get().label((int) tick) : plot.xs().label(tick);
      surface.line(x, plot.bottom(), x, plot.bottom() + 4, Style.stroked(Palette.FAINT, 1));
      if (x + AXIS.width(label) / 2 <= width) {
        surface.text(label, x, plot.bottom() + 12, CENTRED);
      }
    }
  }

  private void paintSeries(Surface surface, Plot plot) {
    new BarPainter(chart, plot, extent.slot()).paint(surface);
    AreaPainter.paint(surface, chart, plot);
    boolean spansZero = plot.ys().low() <= 0 && plot.ys().high() >= 0;
    double base = crisp(spansZero ? plot.y(0) : plot.bottom());
    surface.line(plot.left(), base, plot.right(), base, Style.stroked(Palette.FAINT, 1));
    for (int index = 0; index < chart.series().size(); index++) {
      if (!chart.series().get(index).isBars() && !chart.series().get(index).isArea()) {
        LinePainter.paint(surface, chart, index, plot);
      }
    }
  }

  /** The middle of a pixel, where a line of one pixel is sharp. */
  private static double crisp(double position) {
    return Math.floor(position) + 0.5;
  }
}
