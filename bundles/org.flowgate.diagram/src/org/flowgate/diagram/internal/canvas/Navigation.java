package org.flowgate.diagram.internal.canvas;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.flowgate.drawing.Point;

/** Zooms a canvas at the pointer with the wheel, and pans it by dragging. */
public final class Navigation {
  /** One press of a zoom key or button. */
  public static final double ZOOM_STEP = 1.25;

  /** A notch of the wheel counts three. */
  private static final double WHEEL_ZOOM = 1.06;

  private static final double WHEEL_PIXELS = 16;
  private static final double CLICK_PIXELS = 4;

  private final SceneCanvas canvas;
  private Point last = Point.ORIGIN;
  private boolean held;
  private boolean panned;

  /** The middle button always pans; the left one does when the supplier says so. */
  public Navigation(SceneCanvas canvas, BooleanSupplier leftButtonPans) {
    this.canvas = canvas;
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.MouseHorizontalWheel, this::scrollSideways);
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          held = event.button == 2 || event.button == 1 && leftButtonPans.getAsBoolean();
          panned = false;
          last = new Point(event.x, event.y);
        });
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.MouseUp, event -> held = false);
    canvas.addListener(SWT.KeyDown, this::key);
  }

  /** Whether the last press of a button became a pan rather than a click. */
  public boolean hasPanned() {
    return panned;
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.SHIFT) != 0) {
      scrollSideways(event);
      return;
    }
    event.doit = false;
    canvas
        .camera()
        .zoomAbout(canvas.view().toDiagram(event.x, event.y), Math.pow(WHEEL_ZOOM, event.count));
  }

  private void scrollSideways(Event event) {
    event.doit = false;
    canvas.camera().panBy(new Point(-event.count * WHEEL_PIXELS, 0));
  }

  private void drag(Event event) {
    Point now = new Point(event.x, event.y);
    if (held && (panned || now.distance(last) > CLICK_PIXELS)) {
      panned = true;
      canvas.camera().panBy(last.minus(now));
      last = now;
    }
  }

  private void key(Event event) {
    Camera camera = canvas.camera();
    switch (event.character) {
      case '+', '=' -> camera.zoomAbout(camera.centre(), ZOOM_STEP);
      case '-' -> camera.zoomAbout(camera.centre(), 1 / ZOOM_STEP);
      case '0' -> camera.setFitting(true);
      case '1' -> camera.look(camera.centre(), 1);
      default -> {}
    }
  }
}
