package org.flowgate.ui.internal.extensions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.market.result.Comparison;
import org.flowgate.model.Case;
import org.flowgate.ui.OpenCase;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.overlays.OverlayChooser;

/** An open case as contributions see it. Flowgate's own reach through it to the context. */
public record CaseHandle(CaseContext context) implements OpenCase {
  /** Returns what the pages of an open case share. */
  public static CaseContext contextOf(OpenCase openCase) {
    return ((CaseHandle) openCase).context();
  }

  @Override
  public Case model() {
    return context.session().model();
  }

  @Override
  public <T> T read(Function<Case, T> reader) {
    return context.session().read(reader);
  }

  @Override
  public void edit(String label, Runnable edit) {
    context.session().execute(label, edit);
  }

  @Override
  public void onEdit(Runnable listener) {
    context
        .session()
        .addListener(
            change -> {
              if (!change.diagramOnly()) {
                SafeRunner.run(listener::run);
              }
            });
  }

  @Override
  public List<EObject> selection() {
    return context.selection().get();
  }

  @Override
  public void select(List<? extends EObject> elements) {
    context.selection().set(List.copyOf(elements));
  }

  @Override
  public void onSelection(Runnable listener) {
    context.selection().watch(selection -> SafeRunner.run(listener::run));
  }

  @Override
  public void showOnDiagram(List<? extends EObject> elements) {
    Editors.of(context).ifPresent(editor -> editor.showOnDiagram(elements));
  }

  @Override
  public Optional<Comparison> comparison() {
    return context.shared(Comparison.class).get();
  }

  @Override
  public void onComparison(Runnable listener) {
    context.shared(Comparison.class).watch(comparison -> SafeRunner.run(listener::run));
  }

  @Override
  public void showOverlay(String title) {
    OverlayChooser.of(context).choose(title);
  }
}
