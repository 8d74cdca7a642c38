package org.flowgate.diagram.internal.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.model.Bus;
import org.flowgate.model.Link;
import org.flowgate.model.edit.Elements;

/** Joins two buses, by a click on each or a drag between them. Clicks on the way add bends. */
final class LinkTool extends AddTool {
  private final List<Point> course = new ArrayList<>();
  private Optional<Bus> source = Optional.empty();

  private final Kind kind;

  LinkTool(Board board, Kind kind) {
    super(board);
    this.kind = kind;
  }

  @Override
  void hover(Point pointer) {
    Gestures.showWire(board, course, pointer, target(pointer));
  }

  @Override
  void press(Point pointer) {
    Optional<Glyph> bar = board.busNear(pointer, Gestures.BUS_REACH);
    if (source.filter(bus -> bus.eContainer() != null).isEmpty()) {
      source = bar.map(glyph -> (Bus) glyph.element());
      course.clear();
      bar.ifPresent(glyph -> course.add(pointer.nearestOn(glyph.start(), glyph.end())));
    } else if (bar.isEmpty()) {
      course.add(board.snap(pointer));
    }
  }

  @Override
  void release(Point pointer) {
    Optional<Glyph> bar = target(pointer);
    if (source.isPresent() && bar.isPresent()) {
      Bus from = source.get();
      List<Point> bends = List.copyOf(course.subList(1, course.size()));
      source = Optional.empty();
      course.clear();
      add(
          kind,
          arrangement -> {
            Link link = create(from, (Bus) bar.get().element());
            arrangement.setBends(link, bends);
            return link;
          });
    }
  }

  private Optional<Glyph> target(Point pointer) {
    return board
        .busNear(pointer, Gestures.BUS_REACH)
        .filter(bar -> !source.equals(Optional.of(bar.element())));
  }

  private Link create(Bus from, Bus to) {
    return switch (kind) {
      case TRANSFORMER -> Elements.addTransformer(board.model(), from, to);
      case DC_LINK -> Elements.addDcLink(board.model(), from, to);
      default -> Elements.addLine(board.model(), from, to);
    };
  }
}
