package org.flowgate.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;

/**
 * The names of the series, flowing in rows. A single series needs none, if the title says what it
 * is.
 */
final class Legend {
  private static final double ROW = 17;
  private static final double KEY = 14;
  private static final double GAP = 10;
  private static final double ROOM_FOR_REST = 64;

  private record Entry(int series, String text, double x, int row) {}

  private final Chart chart;
  private final TextStyle style;
  private final double width;
  private final List<Entry> entries = new ArrayList<>();

  Legend(Chart chart, TextStyle style, double width, double maxHeight) {
    this.chart = chart;
    this.style = style;
    this.width = width;
    int lastRow = Math.max(0, (int) (maxHeight / ROW) - 1);
    int count = chart.series().size();
    double x = 0;
    int row = 0;
    boolean wanted =
        count > 1
            || count == 1 && chart.series().get(0).name().contains(" = ")
            || count == 1 && chart.time().isPresent();
    wanted &= chart.series().stream().anyMatch(one -> !one.name().isEmpty());
    for (int s = 0; wanted && s < count; s++) {
      String text = style.fit(chart.series().get(s).name(), width - KEY - GAP);
      double needed = KEY + 4 + style.width(text);
      if (x > 0 && x + needed > width && row < lastRow) {
        x = 0;
        row++;
      }
      if (row == lastRow && x > 0 && x + needed > width - (s < count - 1 ? ROOM_FOR_REST : 0)) {
        break;
      }
      entries.add(new Entry(s, text, x, row));
      x += needed + GAP;
    }
  }

  double height() {
    return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row() + 1);
  }

  void paint(Surface surface, double left, double top) {
    for (Entry entry : entries) {
      double x = left + entry.x();
      double y = top + ROW * (entry.row() + 0.5);
      Series series = chart.series().get(entry.series());
      if (series.isBars() || series.isArea()) {
        surface.rectangle(x + 2, y - 5, 10, 10, Style.filled(chart.colour(entry.series())));
      } else if (series.mark() == Series.Mark.POINTS) {
        LinePainter.marker(surface, chart, entry.series(), x + KEY / 2, y, 4);
      } else {
        surface.line(x, y, x + KEY, y, LinePainter.stroke(chart, entry.series()));
      }
      surface.text(entry.text(), x + KEY + 4, y, style);
    }
    int rest = chart.series().size() - entries.size();
    if (rest > 0 && !entries.isEmpty()) {
      TextStyle atEnd = style.withAnchor(TextStyle.Anchor.END);
      surface.text(rest + " more", left + width, top + height() - ROW / 2, atEnd);
    }
  }
}
