package org.flowgate.diagram.internal.editor;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Sticky;
import org.flowgate.model.DiagramNote;
import org.flowgate.model.FlowgateFactory;

/** Adds, moves, edits and deletes the notes of the diagram on show. */
record Notes(Board board) {
  void add(Point at) {
    ask("")
        .filter(text -> !text.isEmpty())
        .ifPresent(
            text ->
                board.edit(
                    "Add Note",
                    arrangement -> {
                      DiagramNote note = FlowgateFactory.eINSTANCE.createDiagramNote();
                      note.setText(text);
                      place(note, at);
                      board.notes().add(note);
                    }));
  }

  /** A note whose text is taken away goes too. */
  void edit(Sticky sticky) {
    ask(Objects.toString(sticky.note().getText(), ""))
        .ifPresent(
            text -> {
              if (text.isEmpty()) {
                delete(sticky);
              } else {
                board.edit("Edit Note", arrangement -> sticky.note().setText(text));
              }
            });
  }

  void delete(Sticky sticky) {
    board.edit("Delete Note", arrangement -> board.notes().remove(sticky.note()));
  }

  Gesture move(Sticky sticky, Point start) {
    Box box = sticky.box();
    Point grip = new Point(box.left(), box.top()).minus(start);
    return new Gesture() {
      @Override
      public void preview(Point pointer) {
        Point corner = board.snap(pointer.plus(grip));
        Marquee.show(board, Box.spanning(corner, corner.plus(box.width(), box.height())));
      }

      @Override
      public Optional<Command> finish(Point pointer) {
        return Optional.of(
            board.command("Move Note", arrangement -> place(sticky.note(), pointer.plus(grip))));
      }
    };
  }

  private void place(DiagramNote note, Point corner) {
    note.setX((int) board.snap(corner).x());
    note.setY((int) board.snap(corner).y());
  }

  private Optional<String> ask(String initial) {
    InputDialog dialog =
        new InputDialog(board.canvas().getShell(), "Note", "Text of the note:", initial, null) {
          @Override
          protected int getInputTextStyle() {
            return SWT.MULTI | SWT.BORDER | SWT.WRAP;
          }

          @Override
          @NonNullByDefault({})
          protected Control createDialogArea(Composite parent) {
            Control area = super.createDialogArea(parent);
            GridDataFactory.fillDefaults().grab(true, true).hint(360, 110).applyTo(getText());
            getText().addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
            return area;
          }
        };
    return dialog.open() == Window.OK
        ? Optional.of(dialog.getValue().replace("\r\n", "\n").strip())
        : Optional.empty();
  }
}
