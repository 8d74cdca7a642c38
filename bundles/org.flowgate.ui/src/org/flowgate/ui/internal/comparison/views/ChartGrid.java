package org.flowgate.ui.internal.comparison.views;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.flowgate.diagram.DrawingCanvas;
import org.flowgate.report.chart.Chart;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.widgets.Look;

/** Charts in rows that share the room evenly. Each can be exported from its context menu. */
final class ChartGrid extends Composite {
  private static final int WIDTH = 430;
  private static final int HEIGHT = 270;
  private static final int GAP = 1;

  private final List<DrawingCanvas> canvases = new ArrayList<>();
  private List<Chart> charts = List.of();

  ChartGrid(Composite parent) {
    super(parent, SWT.NONE);
    setBackground(Look.rule());
    addListener(SWT.Resize, event -> place());
  }

  void show(List<Chart> newCharts) {
    charts = newCharts;
    while (canvases.size() > charts.size()) {
      canvases.remove(canvases.size() - 1).dispose();
    }
    for (int i = 0; i < charts.size(); i++) {
      if (i == canvases.size()) {
        canvases.add(createCanvas(i));
      }
      Chart chart = charts.get(i);
      canvases.get(i).setDrawing((width, height) -> chart.drawing(width, height));
    }
    place();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int width = widthHint == SWT.DEFAULT ? WIDTH : widthHint;
    return new Point(width, heightHint == SWT.DEFAULT ? HEIGHT * rows(width) : heightHint);
  }

  private int rows(int width) {
    return (int) Math.ceil(charts.size() / (double) Math.max(1, Math.round((float) width / WIDTH)));
  }

  /** Earlier rows take the spare charts, and every row is filled. */
  private void place() {
    Point size = getSize();
    int rows = Math.min(rows(size.x), Math.max(1, 3 * size.y / (2 * HEIGHT)));
    int next = 0;
    for (int row = 0; row < rows; row++) {
      int count = (int) Math.ceil((canvases.size() - next) / (double) (rows - row));
      for (int column = 0; column < count; column++) {
        canvases.get(next++).setBounds(Tiles.bounds(size, column, count, row, rows, GAP));
      }
    }
  }

  private DrawingCanvas createCanvas(int index) {
    DrawingCanvas canvas = new DrawingCanvas(this);
    Menu menu = new Menu(canvas);
    Tools.item(menu, "Export Picture…", () -> Exports.chart(charts.get(index)));
    Tools.item(menu, "Export Data…", () -> Exports.table(charts.get(index).data()));
    canvas.setMenu(menu);
    return canvas;
  }
}
