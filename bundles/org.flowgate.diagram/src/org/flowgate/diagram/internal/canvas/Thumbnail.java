package org.flowgate.diagram.internal.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.oneline.Scene;

/**
 * The whole of a canvas's diagram in small, with a frame round the part in view that can be
 * dragged.
 */
public final class Thumbnail extends Canvas {
  private static final int REST_MILLIS = 400;
  private static final double GREATEST_ZOOM = 0.34;

  private final SceneCanvas source;
  private final Backdrop backdrop = new Backdrop(this, this::paintPicture);
  private final Runnable catchUp = this::catchUp;
  private Scene scene;

  public Thumbnail(Composite parent, SceneCanvas source) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.source = source;
    scene = source.scene();
    source.camera().watch(this, this::redraw);
    source.addListener(SWT.Paint, event -> follow());
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseDown, this::goTo);
    addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            goTo(event);
          }
        });
  }

  /** Waits for edits to rest, so that the thumbnail never slows a gesture. */
  private void follow() {
    if (!isDisposed() && scene != source.scene()) {
      getDisplay().timerExec(REST_MILLIS, catchUp);
    }
  }

  private void catchUp() {
    if (!isDisposed()) {
      Scene old = scene;
      scene = source.scene();
      backdrop.invalidate(scene.differenceFrom(old, view().zoom(), view().visible()));
    }
  }

  private View view() {
    Box bounds = scene.diagram().bounds();
    int width = Math.max(1, getSize().x);
    int height = Math.max(1, getSize().y);
    double zoom = 0.94 * Math.min(width / bounds.width(), height / bounds.height());
    return new View(bounds.centre(), Math.min(GREATEST_ZOOM, zoom), width, height);
  }

  private void goTo(Event event) {
    source.camera().look(view().toDiagram(event.x, event.y), source.camera().zoom());
  }

  private void paintPicture(Surface surface, View view, Box part) {
    scene.paintZones(surface, view.zoom(), part);
    scene.paintNetwork(surface, view.zoom(), part);
  }

  private void paint(GC gc) {
    View view = view();
    backdrop.show(gc, view);
    if (source.isDisposed() || source.view().visible().contains(scene.diagram().bounds())) {
      return;
    }
    Box frame = source.view().visible();
    Style style =
        Style.stroked(SceneCanvas.ACCENT, 1.5 / view.zoom())
            .withFill(SceneCanvas.ACCENT.withOpacity(0.1));
    try (GcSurface screen = new GcSurface(gc)) {
      view.onto(screen).rectangle(frame.left(), frame.top(), frame.width(), frame.height(), style);
    }
  }
}
