package org.flowgate.diagram.internal.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Widget;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Scene;

/** What part of a diagram is in view. Canvases that share a camera zoom and pan together. */
public final class Camera {
  private static final double LEAST_ZOOM = 0.002;
  private static final double GREATEST_ZOOM = 6;
  private static final double GREATEST_FIT = 1.4;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<SceneCanvas> canvases = new ArrayList<>();
  private Point centre = Point.ORIGIN;
  private double zoom = 1;
  private boolean fitting = true;

  /** The point of the diagram in the middle of the canvas. */
  public Point centre() {
    return centre;
  }

  /** Pixels for each unit of the diagram. */
  public double zoom() {
    return zoom;
  }

  /** Whether the view follows the size of the canvas and the diagram, as it does until moved. */
  public boolean isFitting() {
    return fitting;
  }

  public void setFitting(boolean newFitting) {
    fitting = newFitting;
    listeners.forEach(Runnable::run);
  }

  /** Moves the view for the user, which ends fitting. */
  public void look(Point newCentre, double newZoom) {
    fitting = false;
    adjust(newCentre, newZoom);
  }

  /** Zooms by a factor while one point of the diagram stays where it is on the screen. */
  public void zoomAbout(Point fixed, double factor) {
    double newZoom = limited(zoom * factor);
    look(fixed.moved(centre.minus(fixed), zoom / newZoom), newZoom);
  }

  public void panBy(Point pixels) {
    look(centre.moved(pixels, 1 / zoom), zoom);
  }

  /** Lets a canvas show this camera's view, for as long as it lives. */
  void serve(SceneCanvas canvas) {
    canvases.add(canvas);
    canvas.addDisposeListener(event -> canvases.remove(canvas));
    watch(canvas, canvas::redraw);
  }

  /** Fits the view, if it is fitting, so that the labels of every canvas on show are whole. */
  void fit(SceneCanvas asking) {
    if (!fitting || !canFit(asking)) {
      return;
    }
    List<SceneCanvas> shown =
        canvases.stream()
            .filter(each -> each == asking || each.isVisible() && canFit(each))
            .toList();
    List<Scene> scenes = shown.stream().map(SceneCanvas::scene).toList();
    int width = shown.stream().mapToInt(each -> each.getSize().x).min().orElseThrow();
    int height = shown.stream().mapToInt(each -> each.getSize().y).min().orElseThrow();
    double fitted = Scene.zoomToFit(scenes, width, height, GREATEST_FIT);
    adjust(Scene.bounds(scenes, fitted).centre(), fitted);
  }

  private static boolean canFit(SceneCanvas canvas) {
    return canvas.scene().diagram().busCount() > 0
        && canvas.getSize().x > 1
        && canvas.getSize().y > 1;
  }

  private void adjust(Point newCentre, double newZoom) {
    if (!centre.equals(newCentre) || Double.compare(zoom, limited(newZoom)) != 0) {
      centre = newCentre;
      zoom = limited(newZoom);
      listeners.forEach(Runnable::run);
    }
  }

  /** Tells a listener of every move, for as long as a widget lives. */
  public void watch(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  private static double limited(double value) {
    return Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, value));
  }
}
