package org.flowgate.diagram.internal.canvas;

import java.util.Optional;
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
  private static final int REST_MILLIS = 200;
  private static final int BANDS = 8;

  private final Control canvas;
  private final Painter painter;
  private final Runnable refresh = this::invalidate;
  private Optional<Image> image = Optional.empty();
  private View painted = new View(Point.ORIGIN, 1, 0, 0);
  private View shown = painted;
  private boolean stale;
  private boolean slow;

  /** Pixels of the image for each pixel of the view. */
  private int density = 1;

  private Box damage = Box.EMPTY;

  /** Paints, in diagram units, at least a part of what is in view. */
  interface Painter {
    void paint(Surface surface, View view, Box part);
  }

  Backdrop(Control canvas, Painter painter) {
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

  /** Notes that a part of the picture, in diagram units, has changed. */
  void invalidate(Box part) {
    damage = damage.union(part);
    canvas.redraw();
  }

  void show(GC gc, View view) {
    Image current = updated(view);
    Point corner = view.toScreen(painted.toDiagram(0, 0));
    double scale = view.zoom() / painted.zoom();
    if (!view.equals(painted)) {
      gc.setBackground(GcSurface.color(Palette.PAPER));
      gc.fillRectangle(0, 0, view.width(), view.height());
      gc.setInterpolation(SWT.NONE);
      if (!view.equals(shown)) {
        canvas.getDisplay().timerExec(REST_MILLIS, refresh);
      }
    }
    gc.drawImage(
        current,
        0,
        0,
        painted.width() * density,
        painted.height() * density,
        (int) Math.round(corner.x()),
        (int) Math.round(corner.y()),
        (int) Math.round(painted.width() * scale),
        (int) Math.round(painted.height() * scale));
    shown = view;
  }

  /** Brings the image up to date, unless it is slow to paint and being zoomed or resized. */
  private Image updated(View view) {
    boolean moved = !view.equals(painted);
    if (image.isEmpty() || stale || moved && (!slow || !damage.isEmpty())) {
      return render(view);
    }
    Image current = image.get();
    repair(current, view);
    return moved && view.isPanOf(painted) ? slide(current, view) : current;
  }

  /** A slow picture is repaired a band at a time, and the window takes input in between. */
  private void repair(Image current, View view) {
    Box visible = view.visible();
    Box part = damage;
    damage = Box.EMPTY;
    if (part.intersects(visible)) {
      double edge = Math.max(part.top(), visible.top()) + visible.height() / BANDS;
      if (slow && edge < Math.min(part.bottom(), visible.bottom())) {
        damage = new Box(part.left(), edge, part.right(), part.bottom());
        part = new Box(part.left(), part.top(), part.right(), edge);
        canvas
            .getDisplay()
            .asyncExec(
                () -> {
                  if (!canvas.isDisposed()) {
                    canvas.redraw();
                  }
                });
      }
      paint(current, view, part);
    }
  }

  private Image render(View view) {
    long start = System.nanoTime();
    release();
    // Only GTK does not itself give an image the resolution of the screen.
    density =
        "gtk".equals(SWT.getPlatform()) ? Math.max(1, canvas.getMonitor().getZoom() / 100) : 1;
    Image fresh = blank(view);
    image = Optional.of(fresh);
    painted = view;
    stale = false;
    damage = Box.EMPTY;
    paint(fresh, view, view.visible());
    slow = System.nanoTime() - start > SLOW_NANOS;
    return fresh;
  }

  /** Shifts the image, and paints only the strips that come into view. */
  private Image slide(Image old, View view) {
    Point shift = view.toScreen(painted.toDiagram(0, 0)).snapped(1);
    Image fresh = blank(view);
    GC gc = new GC(fresh);
    try {
      gc.drawImage(old, (int) shift.x() * density, (int) shift.y() * density);
    } finally {
      gc.dispose();
    }
    release();
    image = Optional.of(fresh);
    painted = view;
    Point near = view.toDiagram(shift.x(), shift.y());
    Point far = view.toDiagram(shift.x() + view.width(), shift.y() + view.height());
    Box all = view.visible();
    if (shift.x() != 0) {
      paint(
          fresh,
          view,
          shift.x() > 0
              ? new Box(all.left(), all.top(), near.x(), all.bottom())
              : new Box(far.x(), all.top(), all.right(), all.bottom()));
    }
    if (shift.y() != 0) {
      paint(
          fresh,
          view,
          shift.y() > 0
              ? new Box(all.left(), all.top(), all.right(), near.y())
              : new Box(all.left(), far.y(), all.right(), all.bottom()));
    }
    // Labels are placed for the area in view, so a few may be cut at the seams until then.
    canvas.getDisplay().timerExec(REST_MILLIS, refresh);
    return fresh;
  }

  private void paint(Image target, View view, Box part) {
    Point start = view.toScreen(new Point(part.left(), part.top()));
    Point end = view.toScreen(new Point(part.right(), part.bottom()));
    int left = (int) Math.max(0, start.x() - 1);
    int top = (int) Math.max(0, start.y() - 1);
    int right = (int) Math.min(view.width(), end.x() + 2);
    int bottom = (int) Math.min(view.height(), end.y() + 2);
    GC gc = new GC(target);
    try {
      gc.setClipping(
          left * density, top * density, (right - left) * density, (bottom - top) * density);
      gc.setBackground(GcSurface.color(Palette.PAPER));
      gc.fillRectangle(target.getBounds());
      try (GcSurface surface = new GcSurface(gc)) {
        painter.paint(
            view.onto(surface.transformed(density, 0, 0)),
            view,
            Box.spanning(view.toDiagram(left, top), view.toDiagram(right, bottom)));
      }
    } finally {
      gc.dispose();
    }
  }

  private Image blank(View view) {
    return new Image(canvas.getDisplay(), view.width() * density, view.height() * density);
  }

  private void release() {
    image.ifPresent(Image::dispose);
    image = Optional.empty();
  }
}
