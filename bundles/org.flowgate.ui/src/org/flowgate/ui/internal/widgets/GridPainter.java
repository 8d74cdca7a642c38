package org.flowgate.ui.internal.widgets;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.flowgate.ui.internal.widgets.DataColumn.Tone;

/** Measures a grid and paints the part of it that is on show. */
final class GridPainter<R> {
  static final int PADDING = 9;
  private static final int BOX = 13;
  private static final int NARROWEST = 58;
  private static final int WIDEST = 340;
  private static final int SAMPLED_CELLS = 6000;

  private final CellGrid<R> grid;
  private final GridGeometry geometry;
  private final GC gc;
  private final int lineHeight;

  GridPainter(CellGrid<R> grid, GC gc) {
    this.grid = grid;
    this.gc = gc;
    geometry = grid.geometry();
    gc.setFont(Look.normal());
    lineHeight = gc.getFontMetrics().getHeight();
  }

  /** Fits the columns to a sample of the rows. */
  void measure(List<R> rows) {
    List<DataColumn<R>> columns = grid.columns();
    int stride = 1 + (int) ((long) rows.size() * columns.size() / SAMPLED_CELLS);
    int[] widths = new int[columns.size()];
    gc.setFont(Look.bold());
    for (int i = 0; i < widths.length; i++) {
      DataColumn<R> column = columns.get(i);
      String longest = column.unit();
      for (int row = rows.size() - 1; row >= 0; row -= stride) {
        String text = column.textOf(rows.get(row));
        longest = text.length() > longest.length() ? text : longest;
      }
      // Nothing is pushed out of sight by the last column, which often holds sentences.
      int widest = i == widths.length - 1 ? 3 * WIDEST : WIDEST;
      String sample = longest.substring(0, Math.min(longest.length(), WIDEST));
      int needed = Math.max(gc.stringExtent(column.title()).x, gc.stringExtent(sample).x);
      widths[i] = Math.max(NARROWEST, Math.min(widest, needed + 2 * PADDING + 2));
    }
    boolean units = columns.stream().anyMatch(column -> !column.unit().isEmpty());
    geometry.setSizes(widths, lineHeight + 8, (units ? 2 : 1) * lineHeight + 10);
  }

  void paint(Rectangle area, boolean focused, String whenEmpty) {
    gc.setAntialias(SWT.ON);
    fill(area, Look.paper());
    fill(new Rectangle(0, 0, area.width, geometry.headerHeight()), Look.panel());
    if (geometry.columns() > 0) {
      int lastRow = Math.min(grid.rows().size() - 1, geometry.rowAt(area.height));
      int first = Math.max(1, geometry.columnAt(geometry.frozenWidth()));
      for (int column = geometry.columnAt(area.width); column >= first; column--) {
        paintColumn(column, lastRow, focused);
      }
      paintColumn(0, lastRow, focused);
    }
    gc.setForeground(Look.rule());
    gc.drawLine(0, geometry.headerHeight() - 1, area.width, geometry.headerHeight() - 1);
    if (grid.rows().isEmpty()) {
      gc.setFont(Look.normal());
      gc.setForeground(Look.muted());
      String text = Look.fit(gc, whenEmpty, area.width - 2 * PADDING);
      int x = (area.width - gc.stringExtent(text).x) / 2;
      gc.drawString(text, x, geometry.headerHeight() + lineHeight, true);
    }
  }

  private void paintColumn(int index, int lastRow, boolean focused) {
    paintHeader(index);
    CellSelection selection = grid.selection();
    for (int row = geometry.topRow(); row <= lastRow; row++) {
      Rectangle cell = geometry.cell(row, index);
      double share = !selection.hasRow(row) ? 0 : selection.hasColumn(index) ? 0.16 : 0.06;
      paintCell(cell, grid.rows().get(row), grid.columns().get(index), share);
      if (focused
          && selection.hasRow(row)
          && row == selection.row()
          && index == selection.column()) {
        gc.setForeground(Look.accent());
        gc.drawRectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
      }
    }
  }

  private void paintHeader(int index) {
    DataColumn<R> column = grid.columns().get(index);
    int height = geometry.headerHeight();
    Rectangle box = new Rectangle(geometry.left(index), 0, geometry.width(index), height);
    fill(box, Look.panel());
    gc.setForeground(Look.rule());
    gc.drawLine(box.x + box.width - 1, 0, box.x + box.width - 1, height);
    boolean sorted = grid.order().column() == index;
    gc.setFont(Look.bold());
    gc.setForeground(sorted ? Look.accent() : Look.ink());
    write(column.title(), column, box, 5);
    gc.setFont(Look.small());
    gc.setForeground(Look.muted());
    write(column.unit(), column, box, 5 + lineHeight);
    if (sorted) {
      int x = box.x + box.width / 2;
      int base = grid.order().descending() ? 1 : 5;
      gc.setBackground(Look.accent());
      gc.fillPolygon(new int[] {x - 4, base, x + 4, base, x, 6 - base});
    }
  }

  private void paintCell(Rectangle cell, R row, DataColumn<R> column, double selected) {
    Tone tone = column.toneOf(row);
    Color colour = colour(tone);
    boolean alert = tone == Tone.ERROR || tone == Tone.WARNING;
    fill(cell, alert ? Look.tint(colour, 0.12 + selected / 2) : Look.tint(Look.accent(), selected));
    gc.setForeground(Look.tint(Look.rule(), 0.6));
    int right = cell.x + cell.width - 1;
    int bottom = cell.y + cell.height - 1;
    gc.drawPolyline(new int[] {cell.x, bottom, right, bottom, right, cell.y});
    String text = column.textOf(row);
    if (column.isFlag() && !text.isEmpty()) {
      paintCheckBox(checkBox(cell), text.equals("yes"));
    } else {
      gc.setFont(tone == Tone.STRONG ? Look.bold() : Look.normal());
      gc.setForeground(colour);
      write(text, column, cell, cell.y + 4);
    }
  }

  static Rectangle checkBox(Rectangle cell) {
    return new Rectangle(cell.x + PADDING, cell.y + (cell.height - BOX) / 2 - 1, BOX, BOX);
  }

  private void paintCheckBox(Rectangle box, boolean checked) {
    if (checked) {
      gc.setBackground(Look.tint(Look.accent(), 0.85));
      gc.fillRoundRectangle(box.x, box.y, BOX + 1, BOX + 1, 4, 4);
      gc.setForeground(Look.paper());
      gc.setLineWidth(2);
      gc.drawPolyline(
          new int[] {box.x + 3, box.y + 7, box.x + 6, box.y + 10, box.x + 11, box.y + 4});
      gc.setLineWidth(0);
    } else {
      gc.setForeground(Look.tint(Look.ink(), 0.35));
      gc.drawRoundRectangle(box.x, box.y, BOX, BOX, 4, 4);
    }
  }

  private static Color colour(Tone tone) {
    return switch (tone) {
      case MUTED -> Look.muted();
      case ACCENT -> Look.accent();
      case WARNING -> Look.warning();
      case ERROR -> Look.error();
      default -> Look.ink();
    };
  }

  private void write(String text, DataColumn<R> column, Rectangle box, int y) {
    if (!text.isEmpty()) {
      String shown = Look.fit(gc, text, box.width - 2 * PADDING);
      Point size = column.number() == null ? null : gc.stringExtent(shown);
      int x = size == null ? box.x + PADDING : box.x + box.width - PADDING - size.x;
      gc.drawString(shown, x, y, true);
    }
  }

  private void fill(Rectangle box, Color colour) {
    gc.setBackground(colour);
    gc.fillRectangle(box);
  }
}
