package org.flowgate.ui.internal.widgets;

import java.util.Arrays;
import org.eclipse.swt.graphics.Rectangle;

/** Where the cells of a grid are on the screen. The header and the first column do not scroll. */
final class GridGeometry {
  static final int NONE = -1;
  private static final int GRIP = 4;
  private static final int NARROWEST = 28;

  /** The left edge of each column before scrolling, then the right edge of the last. */
  private int[] edges = {0};

  private int rowHeight = 1;
  private int headerHeight;
  private int scrollX;
  private int topRow;

  void setSizes(int[] widths, int newRowHeight, int newHeaderHeight) {
    edges = new int[widths.length + 1];
    for (int i = 0; i < widths.length; i++) {
      edges[i + 1] = edges[i] + widths[i];
    }
    rowHeight = newRowHeight;
    headerHeight = newHeaderHeight;
  }

  void resize(int column, int width) {
    int growth = Math.max(NARROWEST, width) - width(column);
    for (int i = column + 1; i < edges.length; i++) {
      edges[i] += growth;
    }
  }

  void scrollTo(int x, int row) {
    scrollX = x;
    topRow = row;
  }

  int scrollX() {
    return scrollX;
  }

  int topRow() {
    return topRow;
  }

  int rowHeight() {
    return rowHeight;
  }

  int headerHeight() {
    return headerHeight;
  }

  int columns() {
    return edges.length - 1;
  }

  int totalWidth() {
    return edges[columns()];
  }

  int frozenWidth() {
    return columns() == 0 ? 0 : edges[1];
  }

  int width(int column) {
    return edges[column + 1] - edges[column];
  }

  int left(int column) {
    return column == 0 ? 0 : edges[column] - scrollX;
  }

  Rectangle cell(int row, int column) {
    int y = headerHeight + (row - topRow) * rowHeight;
    return new Rectangle(left(column), y, width(column), rowHeight);
  }

  /** Returns the column at x, or the nearest one. */
  int columnAt(int x) {
    int found = Arrays.binarySearch(edges, x < frozenWidth() ? x : x + scrollX);
    return Math.max(0, Math.min(columns() - 1, found >= 0 ? found : -found - 2));
  }

  int rowAt(int y) {
    return topRow + Math.floorDiv(y - headerHeight, rowHeight);
  }

  /** Returns the column whose right edge is at x, or {@link #NONE}. */
  int edgeAt(int x) {
    int column = columnAt(x - GRIP);
    return columns() > 0 && Math.abs(left(column) + width(column) - x) <= GRIP ? column : NONE;
  }

  int wholeRowsIn(int height) {
    return Math.max(1, (height - headerHeight) / rowHeight);
  }
}
