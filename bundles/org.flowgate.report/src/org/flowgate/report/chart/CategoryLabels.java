package org.flowgate.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.drawing.TextStyle.Anchor;

/** Names under a category axis: level if they fit, else wrapped, else slanted and thinned out. */
final class CategoryLabels {
  private static final double LINE = 13;
  private static final int MOST_LINES = 3;
  private static final double SLANT_DEGREES = 45;
  private static final double LONGEST_SLANTED = 88;
  private static final double SLANTED_PITCH = 17;
  private static final double SHORT_NAME = 36;
  private static final double GAP = 4;

  private final List<String> names;
  private final TextStyle style;
  private final double slot;
  private final double widest;
  private final boolean slanted;
  private final int every;

  CategoryLabels(List<String> names, TextStyle style, double axisWidth) {
    this.names = names;
    this.style = style;
    slot = axisWidth / names.size();
    widest = names.stream().mapToDouble(style::width).max().orElse(0);
    if (names.stream().allMatch(this::fitsWrapped)) {
      slanted = false;
      every = 1;
    } else {
      slanted = widest > SHORT_NAME || slot >= SLANTED_PITCH;
      every = (int) Math.ceil((slanted ? SLANTED_PITCH : widest + 2 * GAP) / slot);
    }
  }

  /** Whether the names are hard to read as they would be drawn. */
  boolean isCramped() {
    return slanted || height() > GAP + 2 * LINE;
  }

  double height() {
    if (slanted) {
      return LINE + Math.min(widest, LONGEST_SLANTED) * Math.sin(Math.toRadians(SLANT_DEGREES));
    }
    return GAP + LINE * names.stream().mapToInt(name -> wrap(name).size()).max().orElse(1);
  }

  void paint(Surface surface, Plot plot) {
    for (int i = 0; i < names.size(); i += every) {
      String name = names.get(i);
      double x = plot.x(i);
      double y = plot.bottom() + LINE - 2;
      if (slanted) {
        double room = Math.min(LONGEST_SLANTED, x / Math.cos(Math.toRadians(SLANT_DEGREES)));
        TextStyle slant = style.withAnchor(Anchor.END).withAngle(-SLANT_DEGREES);
        surface.tooltip(name, () -> surface.text(style.fit(name, room), x + 2, y - 2, slant));
      } else {
        List<String> lines = wrap(name);
        for (int line = 0; line < lines.size(); line++) {
          surface.text(lines.get(line), x, y + line * LINE, style.withAnchor(Anchor.MIDDLE));
        }
      }
    }
  }

  private boolean fitsWrapped(String name) {
    List<String> lines = wrap(name);
    return lines.size() <= MOST_LINES && lines.stream().allMatch(l -> style.width(l) <= slot - 1);
  }

  private List<String> wrap(String name) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : name.split("(?<= |\\p{L}-)")) {
      if (!line.isEmpty() && style.width((line + word).strip()) > slot - GAP) {
        lines.add(line.strip());
        line = "";
      }
      line = line.concat(word);
    }
    lines.add(line.strip());
    return lines;
  }
}
