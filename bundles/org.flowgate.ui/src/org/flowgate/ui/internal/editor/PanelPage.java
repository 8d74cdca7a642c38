package org.flowgate.ui.internal.editor;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.OpenCase;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.context.EditTarget;
import org.flowgate.ui.internal.extensions.CaseHandle;

/**
 * One of Flowgate's own pages: one panel, which gets the Edit verbs if it is an {@link EditTarget}.
 */
public class PanelPage<P extends Control> implements CasePage {
  private final BiFunction<Composite, CaseContext, P> factory;
  private final Consumer<P> onShown;
  private Optional<P> panel = Optional.empty();

  /** Creates the page. It calls {@code onShown} each time that it comes to the front. */
  public PanelPage(BiFunction<Composite, CaseContext, P> factory, Consumer<P> onShown) {
    this.factory = factory;
    this.onShown = onShown;
  }

  @Override
  public Control createControl(Composite parent, OpenCase openCase) {
    panel = Optional.of(factory.apply(parent, CaseHandle.contextOf(openCase)));
    return panel.get();
  }

  @Override
  public void shown() {
    panel.ifPresent(onShown);
  }
}
