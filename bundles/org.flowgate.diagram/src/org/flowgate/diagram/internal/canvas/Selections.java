package org.flowgate.diagram.internal.canvas;

import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;

/**
 * A selection of model elements. Listeners hear of the user's choices, not of those set by code.
 */
@NonNullByDefault({})
public abstract class Selections implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private List<EObject> selected = List.of();

  @Override
  public final void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public final void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  @Override
  public final IStructuredSelection getSelection() {
    return new StructuredSelection(selected);
  }

  @Override
  public final void setSelection(ISelection selection) {
    List<?> items = selection instanceof IStructuredSelection many ? many.toList() : List.of();
    List<EObject> elements =
        items.stream().filter(EObject.class::isInstance).map(EObject.class::cast).toList();
    if (!elements.equals(selected)) {
      selected = elements;
      show(elements);
    }
  }

  /** Shows a selection that was set by code. */
  protected abstract void show(List<EObject> elements);

  protected final List<EObject> selected() {
    return selected;
  }

  /** Records what the user has chosen, and tells the listeners. */
  protected final void chosen(List<EObject> elements) {
    selected = List.copyOf(elements);
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }
}
