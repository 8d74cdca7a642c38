package org.flowgate.diagram.internal.editor;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.flowgate.diagram.internal.canvas.View;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.model.Equipment;

/**
 * Renames an element in a text box on the diagram. Enter or leaving keeps the name; Escape does
 * not.
 */
final class NameEditor {
  private static final int WIDTH = 130;

  private final Board board;
  private final Glyph glyph;
  private final Text text;
  private boolean closed;

  private NameEditor(Board board, Glyph glyph) {
    this.board = board;
    this.glyph = glyph;
    text = new Text(board.canvas(), SWT.BORDER | SWT.CENTER);
  }

  static void open(Board board, Equipment element) {
    board.canvas().reveal(List.of(element));
    board.diagram().glyph(element).ifPresent(glyph -> new NameEditor(board, glyph).show());
  }

  private void show() {
    text.setText(glyph.caption().label());
    text.selectAll();
    place();
    board.canvas().camera().watch(text, this::place);
    text.addListener(SWT.FocusOut, event -> text.getDisplay().asyncExec(() -> close(true)));
    text.addListener(SWT.DefaultSelection, event -> finish(true));
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            finish(false);
          }
        });
    text.setFocus();
  }

  private void place() {
    View view = board.canvas().view();
    Point centre =
        view.toScreen(
            board
                .scene()
                .labelBox(glyph, view.zoom(), view.visible())
                .map(Box::centre)
                .orElse(glyph.centre()));
    int height = text.computeSize(WIDTH, SWT.DEFAULT).y;
    text.setBounds(
        inside(centre.x(), WIDTH, view.width()),
        inside(centre.y(), height, view.height()),
        WIDTH,
        height);
  }

  private static int inside(double centre, int size, int room) {
    return (int) Math.max(0, Math.min(room - size, centre - size / 2.0));
  }

  private void finish(boolean keep) {
    close(keep);
    board.canvas().setFocus();
  }

  private void close(boolean keep) {
    if (closed || text.isDisposed()) {
      return;
    }
    closed = true;
    String name = text.getText().strip();
    text.dispose();
    if (keep && glyph.element().eContainer() != null && !name.equals(glyph.caption().label())) {
      board.edit("Rename", arrangement -> glyph.element().setName(name.isEmpty() ? null : name));
    }
  }
}
