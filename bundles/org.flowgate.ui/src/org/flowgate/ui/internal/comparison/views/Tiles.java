package org.flowgate.ui.internal.comparison.views;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Cuts an area into equal tiles with a gap between neighbours. */
final class Tiles {
  private Tiles() {}

  static Rectangle bounds(Point area, int column, int columns, int row, int rows, int gap) {
    int left = column * (area.x + gap) / columns;
    int top = row * (area.y + gap) / rows;
    int right = (column + 1) * (area.x + gap) / columns - gap;
    int bottom = (row + 1) * (area.y + gap) / rows - gap;
    return new Rectangle(left, top, right - left, bottom - top);
  }
}
