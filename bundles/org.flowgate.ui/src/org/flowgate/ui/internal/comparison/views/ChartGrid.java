package org.flowgate.ui.internal.comparison.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.flowgate.diagram.DrawingCanvas;
import org.flowgate.report.chart.Chart;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.widgets.Look;

/** Charts in rows that share the room evenly. Each can be exported from its context menu. */
public final class ChartGrid extends Composite {
  private static final int WIDTH = 430;
  private static final int HEIGHT = 270;
  private static final int LEAST_HEIGHT = 220;
  private static final int GAP = 1;

  private final List<DrawingCanvas> canvases = new ArrayList<>();
  private List<Chart> charts = List.of();

  /** Creates a grid with no charts. */
  public ChartGrid(Composite parent) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    addListener(SWT.Resize, event -> place());
  }

  /** Replaces the charts. */
  public void show(List<Chart> newCharts) {
    charts = List.copyOf(newCharts);
    setBackground(charts.isEmpty() ? Look.paper() : Look.rule());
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
    return new Point(width, heightHint == SWT.DEFAULT ? LEAST_HEIGHT * rows(width) : heightHint);
  }

  private int rows(int width) {
    return (int) Math.ceil(charts.size() / (double) Math.max(1, Math.round((float) width / WIDTH)));
  }

  /** The number of rows at which the charts come closest to their best shape. */
  private int bestRows(Point size) {
    int count = charts.size();
    // Time needs width.
    double best = charts.stream().anyMatch(chart -> chart.time().isPresent()) ? 2 * WIDTH : WIDTH;
    ToDoubleFunction<Integer> distortion =
        rows -> {
          double shape = size.x / Math.ceil(count / (double) rows) / Math.max(1, size.y / rows);
          return Math.abs(Math.log(shape * HEIGHT / best));
        };
    return IntStream.rangeClosed(1, count)
        .boxed()
        .min(Comparator.comparingDouble(distortion))
        .orElse(0);
  }

  /** Earlier rows take the spare charts, and every row is filled. */
  private void place() {
    Point size = getSize();
    int rows = bestRows(size);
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
    Tools.item(menu, "Export Picture…", () -> ResultExports.chart(charts.get(index)));
    Tools.item(menu, "Export Data…", () -> ResultExports.table(charts.get(index).data()));
    canvas.setMenu(menu);
    return canvas;
  }
}
