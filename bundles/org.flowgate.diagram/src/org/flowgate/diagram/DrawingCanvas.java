package org.flowgate.diagram;

import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.diagram.internal.canvas.GcSurface;
import org.flowgate.diagram.internal.canvas.TooltipFinder;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Palette;

/** Shows a drawing with its tooltips, from the top left corner, shrunk to fit if need be. */
public final class DrawingCanvas extends Canvas {
  private static final int DEFAULT_WIDTH = 400;
  private static final int DEFAULT_HEIGHT = 260;
  private static final Drawing BLANK = new Drawing(0, 0, surface -> {});

  private BiFunction<Integer, Integer, Drawing> source = (width, height) -> BLANK;
  private Drawing fitted = BLANK;
  private boolean stale;

  public DrawingCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> stale = true);
    addListener(
        SWT.MouseMove,
        event -> {
          String text =
              TooltipFinder.at(fitted, new org.flowgate.drawing.Point(event.x, event.y))
                  .replace("&", "&&");
          if (!text.equals(getToolTipText())) {
            setToolTipText(text);
          }
        });
  }

  /** Shows a drawing of a fixed size. */
  public void setDrawing(Drawing drawing) {
    setDrawing((width, height) -> drawing);
  }

  /** Shows a drawing that is made anew for each width and height of the canvas. */
  public void setDrawing(BiFunction<Integer, Integer, Drawing> forSize) {
    source = forSize;
    stale = true;
    redraw();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    Drawing drawing =
        source.apply(
            widthHint > 0 ? widthHint : DEFAULT_WIDTH,
            heightHint > 0 ? heightHint : DEFAULT_HEIGHT);
    double scale = widthHint > 0 ? Math.min(1, widthHint / drawing.width()) : 1;
    return new Point(
        widthHint == SWT.DEFAULT ? (int) Math.ceil(drawing.width()) : widthHint,
        heightHint == SWT.DEFAULT ? (int) Math.ceil(drawing.height() * scale) : heightHint);
  }

  private void paint(GC gc) {
    Point size = getSize();
    if (stale) {
      stale = false;
      Drawing drawing = source.apply(size.x, size.y);
      double scale = Math.min(1, Math.min(size.x / drawing.width(), size.y / drawing.height()));
      fitted =
          new Drawing(size.x, size.y, surface -> drawing.paint(surface.transformed(scale, 0, 0)));
    }
    gc.setBackground(GcSurface.color(Palette.PAPER));
    gc.fillRectangle(0, 0, size.x, size.y);
    try (GcSurface surface = new GcSurface(gc)) {
      fitted.paint(surface);
    }
  }
}
