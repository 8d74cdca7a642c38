package org.flowgate.diagram.internal.canvas;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.flowgate.drawing.Point;

/** What part of a diagram is in view. Canvases that share a camera zoom and pan together. */
public final class Camera {
  private static final double LEAST_ZOOM = 0.002;
  private static final double GREATEST_ZOOM = 6;

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Point centre = Point.ORIGIN;
  private double zoom = 1;
  private boolean fitting = true;
  private Optional<Control> leader = Optional.empty();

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

  /**
   * Fits the view for a canvas. Linked canvases differ a little in size and labels, and would take
   * turns to refit for ever, so only the first one that is on show is heeded.
   */
  void fit(Control canvas, Point newCentre, double newZoom) {
    Control current = leader.orElse(canvas);
    if (current == canvas || current.isDisposed() || !current.isVisible()) {
      leader = Optional.of(canvas);
      adjust(newCentre, newZoom);
    }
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
