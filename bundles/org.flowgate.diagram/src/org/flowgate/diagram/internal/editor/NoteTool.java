package org.flowgate.diagram.internal.editor;

import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;

/** A click asks for a text, and puts it on the sheet there. */
final class NoteTool extends AddTool {
  NoteTool(Board board) {
    super(board);
  }

  @Override
  void hover(Point pointer) {
    Marquee.show(board, Box.spanning(board.snap(pointer), board.snap(pointer).plus(120, 34)));
  }

  @Override
  void press(Point pointer) {
    hover(pointer);
  }

  @Override
  void release(Point pointer) {
    putAway();
    board.canvas().getDisplay().asyncExec(() -> new Notes(board).add(pointer));
  }
}
