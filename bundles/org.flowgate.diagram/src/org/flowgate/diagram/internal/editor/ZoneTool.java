package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.model.Bus;
import org.flowgate.model.Zone;
import org.flowgate.model.edit.Elements;

/** Makes a new zone of the buses in a dragged box, or of the bus that is clicked. */
final class ZoneTool extends AddTool {
  private Optional<Point> start = Optional.empty();

  ZoneTool(Board board) {
    super(board);
  }

  @Override
  void hover(Point pointer) {
    start.ifPresent(corner -> Marquee.show(board, Box.spanning(corner, pointer)));
  }

  @Override
  void press(Point pointer) {
    start = Optional.of(pointer);
  }

  @Override
  void release(Point pointer) {
    Box box = Box.spanning(start.orElse(pointer), pointer);
    start = Optional.empty();
    board.endPreview();
    List<Glyph> inside =
        board.diagram().glyphs().stream()
            .filter(glyph -> glyph.kind() == Kind.BUS && box.contains(glyph.centre()))
            .toList();
    List<Glyph> bars =
        inside.isEmpty() ? board.busNear(pointer, Gestures.BUS_REACH).stream().toList() : inside;
    if (!bars.isEmpty()) {
      List<Zone> added = new ArrayList<>();
      board.edit(
          "Add Zone",
          arrangement -> {
            added.add(Elements.addZone(board.model()));
            bars.forEach(bar -> ((Bus) bar.element()).setZone(added.get(0)));
          });
      added.forEach(board::selectGroup);
      putAway();
    }
  }
}
