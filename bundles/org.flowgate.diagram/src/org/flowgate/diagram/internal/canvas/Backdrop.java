package org.flowgate.diagram.internal.canvas;

import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Palette;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Surface;

/**
 * Keeps a canvas's picture as an image. While the view of a picture that is slow to paint keeps
 * moving, the old image is shifted and scaled instead, and painted anew once the view rests.
 */
final class Backdrop {
  private static final long SLOW_NANOS = 25_000_000;
  private static final int REST_MILLIS = 120;

  private final Control canvas;
  private final BiConsumer<Surface, View> painter;
  private final Runnable refresh = this::invalidate;
  private @Nullable Image image;
  private View painted = new View(Point.ORIGIN, 1, 0, 0);
  private View shown = painted;
  private boolean stale;
  private boolean slow;

  /** The painter is given a surface in diagram units. */
  Backdrop(Control canvas, BiConsumer<Surface, View> painter) {
    this.canvas = canvas;
    this.painter = painter;
    canvas.addDisposeListener(event -> release());
  }

  /** Notes that the picture has changed. */
  void invalidate() {
    stale = true;
    if (!canvas.isDisposed()) {
      canvas.redraw();
    }
  }

  void show(GC gc, View view) {
    Image current = image;
    if (current == null || stale || !slow && !view.equals(painted)) {
      current = render(view);
    }
    if (view.equals(painted)) {
      gc.drawImage(current, 0, 0);
    } else {
      Point corner = view.toScreen(painted.toDiagram(0, 0));
      double scale = view.zoom() / painted.zoom();
      Box target =
          Box.spanning(corner, corner.plus(painted.width() * scale, painted.height() * scale));
      gc.setBackground(GcSurface.color(Palette.PAPER));
      gc.fillRectangle(0, 0, view.width(), view.height());
      gc.setInterpolation(SWT.NONE);
      gc.drawImage(
          current,
          0,
          0,
          painted.width(),
          painted.height(),
          (int) Math.round(target.left()),
          (int) Math.round(target.top()),
          (int) Math.round(target.width()),
          (int) Math.round(target.height()));
      if (!view.equals(shown)) {
        canvas.getDisplay().timerExec(REST_MILLIS, refresh);
      }
    }
    shown = view;
  }

  private Image render(View view) {
    long start = System.nanoTime();
    release();
    Image fresh = new Image(canvas.getDisplay(), view.width(), view.height());
    image = fresh;
    painted = view;
    stale = false;
    GC gc = new GC(fresh);
    try (GcSurface surface = new GcSurface(gc)) {
      painter.accept(view.onto(surface), view);
    } finally {
      gc.dispose();
    }
    slow = System.nanoTime() - start > SLOW_NANOS;
    return fresh;
  }

  private void release() {
    Image old = image;
    if (old != null) {
      old.dispose();
    }
    image = null;
  }
}
