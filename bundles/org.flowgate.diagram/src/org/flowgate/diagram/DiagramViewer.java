package org.flowgate.diagram;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.flowgate.diagram.internal.canvas.Navigation;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.oneline.DiagramLegend;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.oneline.Scene;

/** A read-only diagram: the wheel zooms, dragging pans, a click selects and a double click fits. */
public final class DiagramViewer {
  private final Composite control;
  private final SceneCanvas canvas;
  private final DrawingCanvas legend;
  private final ViewLink link;

  /** Makes a viewer that zooms, pans and selects with the others on its link. */
  public DiagramViewer(Composite parent, ViewLink link) {
    this.link = link;
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
    canvas = new SceneCanvas(control, link.camera());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    legend = new DrawingCanvas(control);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(legend);
    link.join(canvas);
    Navigation navigation = new Navigation(canvas, () -> true);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && !navigation.hasPanned()) {
            click(event);
          }
        });
    canvas.addListener(SWT.MouseDoubleClick, event -> fit());
  }

  public Control control() {
    return control;
  }

  /** Shows a diagram with an overlay, keeping the zoom and pan. */
  public void show(OneLine diagram, Overlay overlay) {
    canvas.setScene(new Scene(diagram, overlay));
    legend.setDrawing((width, height) -> DiagramLegend.strip(diagram, overlay, width));
    legend.requestLayout();
  }

  /** Shows or hides the viewer's own legend, which is shown at first. */
  public void setLegendVisible(boolean visible) {
    legend.setVisible(visible);
    ((GridData) legend.getLayoutData()).exclude = !visible;
    control.layout();
  }

  /** Shows the whole diagram, in every viewer on the link. */
  public void fit() {
    link.fit();
  }

  private void click(Event event) {
    List<EObject> clicked =
        canvas.pick(canvas.view().toDiagram(event.x, event.y)).stream()
            .<EObject>map(glyph -> glyph.element())
            .toList();
    link.click(clicked, (event.stateMask & SWT.MOD1) != 0);
  }
}
