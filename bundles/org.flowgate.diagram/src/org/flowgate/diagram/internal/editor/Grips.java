package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.model.Bus;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;
import org.flowgate.model.edit.Elements;

/** The handles of each kind of element. */
final class Grips {
  private Grips() {}

  static List<Grip> of(Board board, ElementPart part) {
    return board
        .diagram()
        .glyph(part.element())
        .map(glyph -> of(board, part, glyph))
        .orElse(List.of());
  }

  private static List<Grip> of(Board board, ElementPart part, Glyph glyph) {
    List<Grip> grips = new ArrayList<>();
    Point start = glyph.start();
    Point end = glyph.end();
    if (glyph.element() instanceof Bus bus) {
      // On a bar only a few pixels long, the handles would leave nothing to drag it by.
      if (start.distance(end) * board.canvas().camera().zoom() > 2 * Grip.SIZE) {
        grips.add(new Grip(board, part, start, Gestures.stretch(board, bus, end)));
        grips.add(new Grip(board, part, end, Gestures.stretch(board, bus, start)));
      }
    } else if (glyph.element() instanceof Injection unit) {
      grips.add(
          new Grip(
              board,
              part,
              start,
              Gestures.reconnect(board, glyph, end, List.of(unit.getBus()), unit::setBus)));
    } else if (glyph.element() instanceof Link link) {
      List<Bus> ends = List.of(link.getFrom(), link.getTo());
      grips.add(
          new Grip(
              board,
              part,
              start,
              Gestures.reconnect(
                  board, glyph, end, ends, bus -> Elements.reconnect(link, bus, link.getTo()))));
      grips.add(
          new Grip(
              board,
              part,
              end,
              Gestures.reconnect(
                  board,
                  glyph,
                  start,
                  ends,
                  bus -> Elements.reconnect(link, link.getFrom(), bus))));
      List<Point> course = Gestures.course(board, glyph, link);
      for (int i = 1; i < course.size() - 1; i++) {
        grips.add(new Grip(board, part, course.get(i), Gestures.bend(board, link, course, i)));
      }
    }
    return grips;
  }
}
