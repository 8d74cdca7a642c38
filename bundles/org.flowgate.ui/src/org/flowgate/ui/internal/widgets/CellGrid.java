package org.flowgate.ui.internal.widgets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * The rows, columns and scrolling of a table. It is painted rather than native because a native
 * table has no cell selection, and slows down with the thousand columns of a trade matrix.
 */
final class CellGrid<R> {
  private static final int SMALLEST_SCROLLED = 60;

  private final Canvas canvas;
  private final GridGeometry geometry = new GridGeometry();
  private final CellSelection selection = new CellSelection();
  private final RowOrder<R> order = new RowOrder<>();
  private List<DataColumn<R>> columns = List.of();
  private List<R> allRows = List.of();
  private List<R> rows = List.of();
  private String whenEmpty = "Nothing to show.";
  private boolean sizedByUser;

  CellGrid(Composite parent) {
    canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Look.paper());
    // An overlay scroll bar would hide that there are more columns.
    canvas.setScrollbarsMode(SWT.NONE);
    canvas.getHorizontalBar().setVisible(false);
    canvas.getVerticalBar().setVisible(false);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> scrollTo(geometry.scrollX(), geometry.topRow()));
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    ScrollBar across = canvas.getHorizontalBar();
    ScrollBar down = canvas.getVerticalBar();
    across.addListener(SWT.Selection, event -> scrollTo(across.getSelection(), geometry.topRow()));
    down.addListener(SWT.Selection, event -> scrollTo(geometry.scrollX(), down.getSelection()));
  }

  private void paint(GC gc) {
    String message = allRows.isEmpty() ? whenEmpty : "No row matches the filter.";
    new GridPainter<>(this, gc).paint(canvas.getClientArea(), canvas.isFocusControl(), message);
  }

  void setColumns(List<DataColumn<R>> newColumns) {
    if (!headings(newColumns).equals(headings(columns))) {
      order.unsort();
      selection.takeWholeRows();
      geometry.scrollTo(0, geometry.topRow());
      sizedByUser = false;
    }
    columns = List.copyOf(newColumns);
  }

  private List<String> headings(List<DataColumn<R>> of) {
    return of.stream().map(DataColumn::heading).toList();
  }

  void setRows(List<? extends R> newRows) {
    allRows = List.copyOf(newRows);
    if (!sizedByUser) {
      GC gc = new GC(canvas);
      try {
        new GridPainter<>(this, gc).measure(allRows);
      } finally {
        gc.dispose();
      }
    }
    arrange();
  }

  /** Filters and sorts again. The selection follows its rows. */
  void arrange() {
    List<R> selected = selectedRows();
    int cursor = selection.row();
    List<R> atCursor = cursor < rows.size() ? List.of(rows.get(cursor)) : List.of();
    rows = order.apply(allRows, columns);
    int moved = indices(atCursor).nextSetBit(0);
    selection.setRows(indices(selected), moved >= 0 ? moved : clampRow(cursor));
    scrollTo(geometry.scrollX(), geometry.topRow());
  }

  private BitSet indices(Collection<?> wanted) {
    Set<Object> lookup = new HashSet<>(wanted);
    BitSet found = new BitSet();
    for (int i = 0; i < rows.size() && !lookup.isEmpty(); i++) {
      found.set(i, lookup.contains(rows.get(i)));
    }
    return found;
  }

  void select(Collection<?> wanted) {
    BitSet found = indices(wanted);
    if (!Arrays.equals(found.stream().toArray(), selection.rows())) {
      selection.takeWholeRows();
      selection.setRows(found, found.isEmpty() ? selection.row() : found.nextSetBit(0));
      showCursor();
    }
  }

  List<R> selectedRows() {
    return Arrays.stream(selection.rows()).mapToObj(rows::get).toList();
  }

  void resize(int column, int width) {
    sizedByUser = true;
    geometry.resize(column, width);
    scrollTo(geometry.scrollX(), geometry.topRow());
  }

  void showCursor() {
    if (columns.isEmpty()) {
      return;
    }
    Rectangle area = canvas.getClientArea();
    int page = geometry.wholeRowsIn(area.height);
    int top = Math.max(Math.min(geometry.topRow(), selection.row()), selection.row() - page + 1);
    int x = geometry.scrollX();
    if (selection.column() > 0) {
      Rectangle cell = geometry.cell(selection.row(), selection.column());
      int beyondRight = Math.max(0, cell.x + cell.width - area.width);
      x += Math.min(beyondRight, cell.x - geometry.frozenWidth());
    }
    scrollTo(x, top);
  }

  void scrollTo(int x, int top) {
    // Scroll bars shrink the client area, and so could keep each other up when none is needed.
    Point size = canvas.getSize();
    boolean fits = geometry.totalWidth() <= size.x && rows.size() <= geometry.wholeRowsIn(size.y);
    Rectangle area = fits ? new Rectangle(0, 0, size.x, size.y) : canvas.getClientArea();
    int page = geometry.wholeRowsIn(area.height);
    geometry.scrollTo(
        Math.max(0, Math.min(x, geometry.totalWidth() - area.width)),
        Math.max(0, Math.min(top, rows.size() - page)));
    setBar(canvas.getHorizontalBar(), geometry.scrollX(), geometry.totalWidth(), area.width, 30);
    setBar(canvas.getVerticalBar(), geometry.topRow(), rows.size(), page, 1);
    canvas.redraw();
  }

  private void setBar(ScrollBar bar, int position, int total, int shown, int step) {
    int thumb = Math.max(1, shown);
    bar.setValues(position, 0, Math.max(total, thumb), thumb, step, thumb);
    // GTK complains of a bar that has no room, as before the first layout.
    Point size = canvas.getSize();
    bar.setVisible(total > shown && Math.min(size.x, size.y) > SMALLEST_SCROLLED);
  }

  int clampRow(int row) {
    return Math.max(0, Math.min(rows.size() - 1, row));
  }

  boolean isEmpty() {
    return rows.isEmpty() || columns.isEmpty();
  }

  void setWhenEmpty(String text) {
    whenEmpty = text;
  }

  Canvas canvas() {
    return canvas;
  }

  GridGeometry geometry() {
    return geometry;
  }

  CellSelection selection() {
    return selection;
  }

  RowOrder<R> order() {
    return order;
  }

  List<DataColumn<R>> columns() {
    return columns;
  }

  List<R> allRows() {
    return allRows;
  }

  /** Returns the rows that pass the filter, in the order shown. */
  List<R> rows() {
    return rows;
  }
}
