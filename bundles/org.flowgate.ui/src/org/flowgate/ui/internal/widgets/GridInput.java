package org.flowgate.ui.internal.widgets;

import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Turns mouse and keyboard into selecting, sorting and editing, as in a spreadsheet. */
final class GridInput<R> {
  private final CellGrid<R> grid;
  private final Canvas canvas;
  private final GridGeometry geometry;
  private final CellSelection selection;
  private final CellEditor<R> editor;
  private final Runnable selected;
  private final Runnable opened;
  private int resizing = GridGeometry.NONE;
  private boolean dragging;

  GridInput(CellGrid<R> grid, Runnable selected, Runnable opened) {
    this.grid = grid;
    this.selected = selected;
    this.opened = opened;
    canvas = grid.canvas();
    geometry = grid.geometry();
    selection = grid.selection();
    editor = new CellEditor<>(grid, this::step);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, event -> release());
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, this::traverse);
    canvas.addListener(SWT.MenuDetect, this::selectForMenu);
  }

  CellEditor<R> editor() {
    return editor;
  }

  private boolean isOnCell(int x, int y) {
    return !grid.isEmpty()
        && y >= geometry.headerHeight()
        && geometry.rowAt(y) < grid.rows().size()
        && x < geometry.totalWidth() - geometry.scrollX();
  }

  private void press(Event event) {
    editor.finish();
    canvas.forceFocus();
    if (event.button != 1 || grid.columns().isEmpty()) {
      return;
    }
    int column = geometry.columnAt(event.x);
    if (event.y < geometry.headerHeight()) {
      resizing = geometry.edgeAt(event.x);
      if (resizing == GridGeometry.NONE) {
        grid.order().cycle(column);
        grid.arrange();
      }
    } else if (isOnCell(event.x, event.y)) {
      pressCell(event, geometry.rowAt(event.y), column);
    }
  }

  private void pressCell(Event event, int row, int column) {
    Rectangle box = GridPainter.checkBox(geometry.cell(row, column));
    if ((event.stateMask & SWT.MOD1) != 0) {
      selection.toggle(row, column);
      canvas.redraw();
      selected.run();
    } else if (grid.columns().get(column).isFlag() && box.contains(event.x, event.y)) {
      go(row, column, false);
      editor.start("");
    } else {
      go(row, column, (event.stateMask & SWT.SHIFT) != 0);
      dragging = true;
    }
  }

  private void selectForMenu(Event event) {
    var at = canvas.toControl(event.x, event.y);
    if (event.detail == SWT.MENU_MOUSE
        && isOnCell(at.x, at.y)
        && !selection.hasRow(geometry.rowAt(at.y))) {
      go(geometry.rowAt(at.y), geometry.columnAt(at.x), false);
    }
  }

  private void move(Event event) {
    if ((event.stateMask & SWT.BUTTON1) == 0) {
      hover(event.x, event.y);
    } else if (resizing != GridGeometry.NONE) {
      grid.resize(resizing, event.x - geometry.left(resizing));
    } else if (dragging && !grid.isEmpty()) {
      selection.extendTo(grid.clampRow(geometry.rowAt(event.y)), geometry.columnAt(event.x));
      grid.showCursor();
    }
  }

  private void hover(int x, int y) {
    boolean header = y < geometry.headerHeight() && !grid.columns().isEmpty();
    boolean edge = header && geometry.edgeAt(x) != GridGeometry.NONE;
    canvas.setCursor(edge ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE) : null);
    String tip = "";
    if (header) {
      tip = grid.columns().get(geometry.columnAt(x)).help();
    } else if (isOnCell(x, y)) {
      tip = grid.columns().get(geometry.columnAt(x)).tipOf(grid.rows().get(geometry.rowAt(y)));
    }
    String wanted = tip.isEmpty() ? null : Controls.literal(tip);
    if (!Objects.equals(wanted, canvas.getToolTipText())) {
      canvas.setToolTipText(wanted);
    }
  }

  private void release() {
    resizing = GridGeometry.NONE;
    if (dragging) {
      dragging = false;
      selected.run();
    }
  }

  private void doubleClick(Event event) {
    if (event.button == 1 && isOnCell(event.x, event.y)) {
      dragging = false;
      if (!grid.columns().get(selection.column()).isFlag()) {
        open();
      }
    }
  }

  private void open() {
    if (!editor.start("")) {
      opened.run();
    }
  }

  private void wheel(Event event) {
    editor.finish();
    int top = geometry.topRow();
    if ((event.stateMask & SWT.SHIFT) != 0) {
      grid.scrollTo(geometry.scrollX() - event.count * geometry.rowHeight(), top);
      event.doit = false;
    } else {
      grid.scrollTo(geometry.scrollX(), top - event.count);
      event.doit = top == geometry.topRow();
    }
  }

  private void traverse(Event event) {
    event.doit =
        switch (event.detail) {
          case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS, SWT.TRAVERSE_ESCAPE -> true;
          default -> false;
        };
  }

  private void key(Event event) {
    if (grid.isEmpty()) {
      return;
    }
    boolean extend = (event.stateMask & SWT.SHIFT) != 0;
    boolean far = (event.stateMask & SWT.MOD1) != 0;
    int row = selection.row();
    int column = selection.column();
    int page = geometry.wholeRowsIn(canvas.getClientArea().height);
    int lastRow = grid.rows().size() - 1;
    int lastColumn = grid.columns().size() - 1;
    switch (event.keyCode) {
      case SWT.ARROW_UP -> go(far ? 0 : row - 1, column, extend);
      case SWT.ARROW_DOWN -> go(far ? lastRow : row + 1, column, extend);
      case SWT.ARROW_LEFT -> go(row, far ? 0 : column - 1, extend);
      case SWT.ARROW_RIGHT -> go(row, far ? lastColumn : column + 1, extend);
      case SWT.PAGE_UP -> go(row - page, column, extend);
      case SWT.PAGE_DOWN -> go(row + page, column, extend);
      case SWT.HOME -> go(far ? 0 : row, 0, extend);
      case SWT.END -> go(far ? lastRow : row, lastColumn, extend);
      case SWT.F2, SWT.CR, SWT.KEYPAD_CR -> open();
      default -> type(event);
    }
  }

  private void type(Event event) {
    boolean plain = (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0;
    boolean flag = grid.columns().get(selection.column()).isFlag();
    if (plain && !Character.isISOControl(event.character) && flag == (event.character == ' ')) {
      editor.start(String.valueOf(event.character));
    }
  }

  private void step(int rows, int columns) {
    go(selection.row() + rows, selection.column() + columns, false);
  }

  void go(int row, int column, boolean extend) {
    if (grid.isEmpty()) {
      return;
    }
    int within = Math.max(0, Math.min(grid.columns().size() - 1, column));
    if (extend) {
      selection.extendTo(grid.clampRow(row), within);
    } else {
      selection.moveTo(grid.clampRow(row), within);
    }
    grid.showCursor();
    selected.run();
  }
}
