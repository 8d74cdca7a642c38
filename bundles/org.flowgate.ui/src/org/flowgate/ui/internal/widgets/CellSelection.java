package org.flowgate.ui.internal.widgets;

import java.util.BitSet;

/**
 * The selected cells: any set of rows times one run of columns. A selection that starts and ends in
 * the first column stands for whole rows.
 */
final class CellSelection {
  private final BitSet rows = new BitSet();
  private int anchorRow;
  private int anchorColumn;
  private int row;
  private int column;

  void moveTo(int newRow, int newColumn) {
    rows.clear();
    toggle(newRow, newColumn);
  }

  void extendTo(int newRow, int newColumn) {
    row = newRow;
    column = newColumn;
    rows.clear();
    rows.set(Math.min(anchorRow, row), Math.max(anchorRow, row) + 1);
  }

  void toggle(int newRow, int newColumn) {
    row = newRow;
    column = newColumn;
    anchorRow = newRow;
    anchorColumn = newColumn;
    rows.flip(newRow);
  }

  /** Replaces the rows, and keeps the columns. */
  void setRows(BitSet newRows, int cursorRow) {
    rows.clear();
    rows.or(newRows);
    if (row != cursorRow) {
      row = cursorRow;
      anchorRow = cursorRow;
    }
  }

  void takeWholeRows() {
    column = 0;
    anchorColumn = 0;
  }

  boolean isWholeRows() {
    return column == 0 && anchorColumn == 0;
  }

  boolean hasRow(int index) {
    return rows.get(index);
  }

  boolean hasColumn(int index) {
    return isWholeRows() || index >= firstColumn() && index <= Math.max(column, anchorColumn);
  }

  int firstColumn() {
    return Math.min(column, anchorColumn);
  }

  int[] rows() {
    return rows.stream().toArray();
  }

  int row() {
    return row;
  }

  int column() {
    return column;
  }
}
