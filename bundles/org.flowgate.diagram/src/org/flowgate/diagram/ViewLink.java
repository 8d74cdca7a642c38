package org.flowgate.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.flowgate.diagram.internal.canvas.Camera;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.diagram.internal.canvas.Selections;

/** The zoom, pan and selection of model elements that several viewers share. */
public final class ViewLink extends Selections {
  private final Camera camera = new Camera();
  private final List<SceneCanvas> canvases = new ArrayList<>();

  /** Shows the whole diagram, and keeps doing so until the user zooms or pans. */
  public void fit() {
    camera.setFitting(true);
  }

  /** Brings elements into view. */
  public void reveal(Collection<? extends EObject> elements) {
    canvases.stream().findFirst().ifPresent(canvas -> canvas.reveal(elements));
  }

  @Override
  @NonNullByDefault({})
  protected void show(List<EObject> elements) {
    canvases.forEach(canvas -> canvas.setHighlights(elements));
  }

  Camera camera() {
    return camera;
  }

  void join(SceneCanvas canvas) {
    canvases.add(canvas);
    canvas.addDisposeListener(event -> canvases.remove(canvas));
    canvas.setHighlights(selected());
  }

  /** Selects what was clicked, or adds it to the selection or takes it out. */
  void click(List<EObject> clicked, boolean toggle) {
    List<EObject> elements = new ArrayList<>(toggle ? selected() : List.of());
    if (!elements.removeAll(clicked)) {
      elements.addAll(clicked);
    }
    show(elements);
    chosen(elements);
  }
}
