package org.flowgate.diagram.internal.editor;

import java.util.List;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.model.Bus;
import org.flowgate.model.Injection;
import org.flowgate.model.edit.Elements;

/** A click on a bar hangs a symbol on it in the default place; a click near it, at that point. */
final class InjectionTool extends AddTool {
  private static final double REACH = 90;

  private final Kind kind;

  InjectionTool(Board board, Kind kind) {
    super(board);
    this.kind = kind;
  }

  @Override
  void hover(Point pointer) {
    Gestures.showWire(board, List.of(pointer), pointer, board.busNear(pointer, REACH));
  }

  @Override
  void press(Point pointer) {
    hover(pointer);
  }

  @Override
  void release(Point pointer) {
    board.busNear(pointer, REACH).ifPresent(bar -> hang(bar, pointer));
  }

  private void hang(Glyph bar, Point pointer) {
    add(
        kind,
        arrangement -> {
          Injection injection = create((Bus) bar.element());
          if (bar.distance(pointer) > Gestures.BUS_REACH) {
            arrangement.setOffset(injection, board.snap(pointer).minus(bar.centre()));
          }
          return injection;
        });
  }

  private Injection create(Bus bus) {
    return switch (kind) {
      case GENERATOR -> Elements.addGenerator(board.model(), bus);
      case LOAD -> Elements.addLoad(board.model(), bus);
      case STORAGE -> Elements.addStorage(board.model(), bus);
      default -> Elements.addShunt(board.model(), bus);
    };
  }
}
