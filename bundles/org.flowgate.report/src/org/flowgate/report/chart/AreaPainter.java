package org.flowgate.report.chart;

import java.util.Arrays;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;

/**
 * Draws series of periods as areas on top of each other; negative values stack downwards. Where
 * periods are narrower than a pixel or two, it draws their means.
 */
final class AreaPainter {
  private static final double NARROWEST_COLUMN = 1.5;

  private AreaPainter() {}

  static void paint(Surface surface, Chart chart, Plot plot) {
    int periods =
        chart.series().stream().filter(Series::isArea).mapToInt(Series::size).max().orElse(0);
    int group = groupSize(periods, plot);
    int columns = (periods + group - 1) / group;
    for (int sign : new int[] {1, -1}) {
      double[] base = new double[columns];
      for (int index = 0; index < chart.series().size(); index++) {
        Series series = chart.series().get(index);
        double[] top = base.clone();
        for (int i = 0; series.isArea() && i < series.size(); i++) {
          int count = Math.min(group, periods - i / group * group);
          top[i / group] += series.has(i) && sign * series.y(i) > 0 ? series.y(i) / count : 0;
        }
        if (!Arrays.equals(top, base)) {
          double[] outline = outline(base, top, group, periods, plot);
          Style fill = Style.filled(chart.colour(index));
          surface.tooltip(series.name(), () -> surface.polygon(outline, fill));
        }
        base = top;
      }
    }
  }

  /** Whole days of hours, where that is about the size, so that the daily cycle does not beat. */
  private static int groupSize(int periods, Plot plot) {
    int least =
        (int) Math.max(1, Math.ceil(periods * NARROWEST_COLUMN / (plot.right() - plot.left())));
    return least <= 4 ? least : (least + 23) / 24 * 24;
  }

  /** Along the top in steps, and back along the base. */
  private static double[] outline(double[] base, double[] top, int group, int periods, Plot plot) {
    double[] points = new double[8 * top.length];
    for (int corner = 0; corner < 2 * top.length; corner++) {
      int column = corner / 2;
      double x = plot.x(Math.min(periods, (column + corner % 2) * group));
      int back = points.length - 2 - 2 * corner;
      points[2 * corner] = x;
      points[2 * corner + 1] = plot.y(top[column]);
      points[back] = x;
      points[back + 1] = plot.y(base[column]);
    }
    return points;
  }
}
