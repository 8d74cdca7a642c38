package org.flowgate.ui.internal.widgets;

import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The text box that opens over a cell, and checks what is typed into it. */
final class CellEditor<R> {
  private static final int NARROWEST = 90;

  private final CellGrid<R> grid;
  private final BiConsumer<Integer, Integer> step;
  private @Nullable Editing open;

  /** Creates the editor. It moves the cursor by so many rows and columns through {@code step}. */
  CellEditor(CellGrid<R> grid, BiConsumer<Integer, Integer> step) {
    this.grid = grid;
    this.step = step;
    grid.canvas().getVerticalBar().addListener(SWT.Selection, event -> finish());
    grid.canvas().getHorizontalBar().addListener(SWT.Selection, event -> finish());
  }

  /**
   * Edits the cell under the cursor, or flips a check box and sets the other selected rows alike.
   *
   * @param typed what replaces the content, or "" to keep it
   * @return false if the cell cannot be edited
   */
  boolean start(String typed) {
    finish();
    DataColumn<R> column = grid.columns().get(grid.selection().column());
    DataColumn.Editor<R> editor = column.editor();
    if (editor == null || !grid.selection().hasRow(grid.selection().row())) {
      return false;
    }
    R row = grid.rows().get(grid.selection().row());
    if (column.isFlag()) {
      editor.storeAll(grid.selectedRows(), column.textOf(row).equals("yes") ? "no" : "yes");
    } else {
      grid.showCursor();
      Editing editing = new Editing(row, column.exactOf(row), editor);
      open = editing;
      editing.begin(typed);
    }
    return true;
  }

  /** Closes the box, and stores its text unless there is an objection to it. */
  void finish() {
    close(true);
  }

  void close(boolean store) {
    Editing editing = open;
    open = null;
    if (editing != null) {
      editing.end(store);
    }
  }

  private final class Editing {
    private final R row;
    private final String original;
    private final DataColumn.Editor<R> editor;
    private final Text text = new Text(grid.canvas(), SWT.SINGLE | SWT.BORDER);
    private final Label note = new Label(grid.canvas(), SWT.CENTER);
    private final Suggestions suggestions;

    Editing(R row, String original, DataColumn.Editor<R> editor) {
      this.row = row;
      this.original = original;
      this.editor = editor;
      suggestions = new Suggestions(text, () -> editor.choices(row));
    }

    void begin(String typed) {
      Rectangle cell = grid.geometry().cell(grid.selection().row(), grid.selection().column());
      int height = Math.max(cell.height, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
      int y = cell.y - (height - cell.height) / 2;
      text.setBounds(cell.x, y, Math.max(cell.width, NARROWEST), height);
      note.setForeground(Look.paper());
      note.setBackground(Look.error());
      text.setText(typed.isEmpty() ? original : typed);
      text.setFocus();
      text.setSelection(typed.length(), text.getCharCount());
      text.addListener(SWT.Modify, event -> check());
      text.addListener(SWT.Traverse, this::traverse);
      text.addListener(SWT.FocusOut, event -> grid.canvas().getDisplay().asyncExec(this::leave));
      PendingEdits.register(text, CellEditor.this::finish);
      check();
    }

    private void leave() {
      if (!text.isDisposed() && !text.isFocusControl() && !suggestions.isOpen()) {
        finish();
      }
    }

    private boolean check() {
      String objection =
          text.getText().equals(original) ? "" : editor.objection(row, text.getText());
      note.setVisible(!objection.isEmpty());
      note.setText(Controls.literal(objection));
      Point size = note.computeSize(SWT.DEFAULT, SWT.DEFAULT);
      Rectangle box = text.getBounds();
      int width = size.x + 2 * GridPainter.PADDING;
      int x = Math.max(0, Math.min(box.x, grid.canvas().getClientArea().width - width));
      note.setBounds(x, box.y - size.y, width, size.y);
      return objection.isEmpty();
    }

    private void traverse(Event event) {
      int detail = event.detail;
      boolean tab = detail == SWT.TRAVERSE_TAB_NEXT || detail == SWT.TRAVERSE_TAB_PREVIOUS;
      if (detail == SWT.TRAVERSE_ESCAPE) {
        event.doit = false;
        close(false);
      } else if (tab || detail == SWT.TRAVERSE_RETURN) {
        event.doit = false;
        if (check()) {
          finish();
          step.accept(tab ? 0 : 1, !tab ? 0 : detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
        }
      }
    }

    void end(boolean store) {
      String value = text.getText();
      boolean wanted = store && !value.equals(original) && check();
      if (text.isFocusControl()) {
        grid.canvas().forceFocus();
      }
      text.dispose();
      note.dispose();
      if (wanted) {
        editor.store(row, value);
      }
    }
  }
}
