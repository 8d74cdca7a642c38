package org.flowgate.drawing.oneline;

import java.util.List;
import java.util.Objects;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.model.DiagramNote;

/**
 * A note as it is drawn.
 *
 * @param note the note, to be read only on the model's own thread
 * @param lines its text, wrapped
 */
public record Sticky(DiagramNote note, List<String> lines, Box box) {
  private static final TextStyle TEXT = TextStyle.of(13);
  private static final double LINE = 17;
  private static final double PADDING = 8;
  private static final double WIDEST = 320;

  static Sticky of(DiagramNote note) {
    double room = note.getWidth() > 0 ? note.getWidth() : WIDEST;
    List<String> lines = TEXT.wrap(Objects.toString(note.getText(), ""), room);
    double width = lines.stream().mapToDouble(TEXT::width).max().orElse(LINE) + 2 * PADDING;
    Point corner = new Point(note.getX(), note.getY());
    Point size = new Point(width, Math.max(1, lines.size()) * LINE + 2 * PADDING);
    return new Sticky(note, List.copyOf(lines), Box.spanning(corner, corner.plus(size)));
  }

  void paint(Surface surface, double zoom) {
    Style paper = Style.filled(Colour.of(0xfff8d6)).withStroke(Colour.of(0xd9c36a), 1 / zoom);
    surface.rectangle(box.left(), box.top(), box.width(), box.height(), paper);
    for (int i = 0; i < lines.size(); i++) {
      surface.text(
          lines.get(i), box.left() + PADDING, box.top() + PADDING + (i + 0.5) * LINE, TEXT);
    }
  }
}
