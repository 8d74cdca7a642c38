package org.flowgate.diagram.internal.editor;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.diagram.internal.canvas.Thumbnail;

/** The thumbnail as an outline page. Nothing can be selected in it. */
@NonNullByDefault({})
public final class OutlinePage extends Page implements IContentOutlinePage {
  private final SceneCanvas source;
  private Optional<Control> thumbnail = Optional.empty();

  public OutlinePage(SceneCanvas source) {
    this.source = source;
  }

  @Override
  public void createControl(Composite parent) {
    thumbnail = Optional.of(new Thumbnail(parent, source));
  }

  @Override
  public Control getControl() {
    return thumbnail.orElse(null);
  }

  @Override
  public void setFocus() {
    source.setFocus();
  }

  @Override
  public ISelection getSelection() {
    return StructuredSelection.EMPTY;
  }

  @Override
  public void setSelection(ISelection selection) {}

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {}

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
