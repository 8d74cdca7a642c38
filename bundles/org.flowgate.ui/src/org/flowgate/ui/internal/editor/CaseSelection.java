package org.flowgate.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.flowgate.model.Case;
import org.flowgate.model.edit.Subscription;
import org.flowgate.ui.internal.context.CaseContext;

/** Offers the selection of a case to the workbench's selection service. */
@NonNullByDefault({})
public final class CaseSelection implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private Optional<CaseContext> context = Optional.empty();
  private Subscription watching = () -> {};

  /** Stands for this case from now on, or for none. */
  public void follow(Optional<CaseContext> wanted) {
    if (!wanted.equals(context)) {
      watching.close();
      context = wanted;
      watching = wanted.map(each -> each.selection().watch(elements -> tell())).orElse(() -> {});
      tell();
    }
  }

  private void tell() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(context.map(each -> each.selection().get()).orElse(List.of()));
  }

  /** Takes a selection that consists of the case's own objects, and ignores any other. */
  @Override
  public void setSelection(ISelection selection) {
    if (context.isPresent() && selection instanceof IStructuredSelection many) {
      Case model = context.get().session().model();
      List<EObject> own =
          Stream.of(many.toArray())
              .filter(EObject.class::isInstance)
              .map(EObject.class::cast)
              .filter(object -> EcoreUtil.isAncestor(model, object))
              .toList();
      if (own.size() == many.size()) {
        context.get().selection().set(own);
      }
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
