package org.flowgate.diagram.internal.editor;

import java.util.Optional;
import java.util.Set;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Busbar;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.model.Bus;
import org.flowgate.model.edit.Elements;

/** A click adds a bar that grows with its connections; a drag draws one of that length. */
final class BusTool extends AddTool {
  private static final double SHOWN_LENGTH = 60;

  /** A new bus takes the zone and voltage level of the nearest one within this distance. */
  private static final double FARTHEST_NEIGHBOUR = 2000;

  private Point start = Point.ORIGIN;
  private boolean held;

  BusTool(Board board) {
    super(board);
  }

  @Override
  void hover(Point pointer) {
    Busbar bar = bar(pointer);
    Busbar shown = bar.length() > 0 ? bar : new Busbar(bar.centre(), SHOWN_LENGTH, false);
    double zoom = board.canvas().camera().zoom();
    board
        .canvas()
        .setFeedback(
            surface -> {
              surface.polyline(Point.flatten(shown.end(-1), shown.end(1)), Ghost.bar(zoom));
              if (!held) {
                guides().paint(surface, pointer);
              }
            });
  }

  @Override
  void press(Point pointer) {
    start = guides().snap(pointer);
    held = true;
  }

  @Override
  void release(Point pointer) {
    Busbar bar = bar(pointer);
    held = false;
    Optional<Bus> nearest =
        board.busNear(bar.centre(), FARTHEST_NEIGHBOUR).map(glyph -> (Bus) glyph.element());
    add(
        Kind.BUS,
        arrangement -> {
          Bus bus = Elements.addBus(board.model());
          nearest.ifPresent(
              other -> {
                bus.setZone(other.getZone());
                bus.setNominalKv(other.getNominalKv());
              });
          arrangement.setBar(bus, bar);
          return bus;
        });
  }

  private Busbar bar(Point pointer) {
    Point end = board.snap(pointer);
    if (held && start.distance(end) > Busbar.MIN_LENGTH) {
      return Gestures.barBetween(start, end);
    }
    return Busbar.at(held ? start : guides().snap(pointer));
  }

  private Guides guides() {
    return new Guides(board, Set.of());
  }
}
