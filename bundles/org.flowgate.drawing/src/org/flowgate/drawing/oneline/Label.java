package org.flowgate.drawing.oneline;

import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.model.Equipment;

/**
 * A few lines of text that have found their place.
 *
 * @param owner the element that it names; empty for the name of a zone
 * @param lines the lines from top to bottom
 * @param box the room that they take
 * @param anchor which edge of the box they keep to
 * @param backed whether a line runs underneath, which a patch of paper then dims
 */
record Label(
    Optional<Equipment> owner, List<Line> lines, Box box, TextStyle.Anchor anchor, boolean backed) {
  /** One line of a label. */
  record Line(String text, TextStyle style, boolean isName) {
    double height() {
      return 1.15 * style.size();
    }
  }

  Optional<Line> lineAt(Point point) {
    double bottom = box.top();
    for (Line line : box.contains(point) ? lines : List.<Line>of()) {
      bottom += line.height();
      if (point.y() <= bottom) {
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }

  void paint(Surface surface) {
    if (backed) {
      Style paper = Style.filled(Palette.PAPER.withOpacity(0.78));
      surface.rectangle(box.left(), box.top(), box.width(), box.height(), paper);
    }
    double x = box.left() + anchor.share() * box.width();
    double top = box.top();
    for (Line line : lines) {
      surface.text(line.text(), x, top + line.height() / 2, line.style().withAnchor(anchor));
      top += line.height();
    }
  }
}
