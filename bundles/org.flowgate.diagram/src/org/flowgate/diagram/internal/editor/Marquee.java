package org.flowgate.diagram.internal.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.commands.Command;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.oneline.Glyph;

/** Selects what lies inside a box dragged on the empty sheet, besides what is to be kept. */
record Marquee(Board board, Point start, List<EObject> kept) implements Gesture {
  @Override
  public void preview(Point pointer) {
    show(board, Box.spanning(start, pointer));
  }

  /** Shows a box that is being dragged. */
  static void show(Board board, Box box) {
    Style style =
        Style.stroked(SceneCanvas.ACCENT, 1 / board.canvas().camera().zoom())
            .withFill(SceneCanvas.ACCENT.withOpacity(0.08));
    board
        .canvas()
        .setFeedback(
            surface -> surface.rectangle(box.left(), box.top(), box.width(), box.height(), style));
  }

  @Override
  public Optional<Command> finish(Point pointer) {
    Box box = Box.spanning(start, pointer);
    Set<EObject> chosen = new LinkedHashSet<>(kept);
    for (Glyph glyph : board.diagram().glyphs()) {
      if (box.contains(Box.spanning(glyph.path()))) {
        chosen.add(glyph.element());
      }
    }
    board.select(chosen);
    return Optional.empty();
  }
}
