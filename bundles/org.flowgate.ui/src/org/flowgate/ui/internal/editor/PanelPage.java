package org.flowgate.ui.internal.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.edit.EditTarget;
import org.flowgate.model.edit.EditVerb;

/** A page that is one panel. If the panel is an {@link EditTarget}, it gets the Edit verbs. */
public class PanelPage<P extends Control> implements CasePage {
  private final Function<Composite, P> factory;
  private final Consumer<P> onShown;
  private Optional<P> panel = Optional.empty();

  /** Creates the page. It calls {@code onShown} each time that it comes to the front. */
  public PanelPage(Function<Composite, P> factory, Consumer<P> onShown) {
    this.factory = factory;
    this.onShown = onShown;
  }

  @Override
  public Control createControl(Composite parent) {
    panel = Optional.of(factory.apply(parent));
    return panel.get();
  }

  @Override
  public void shown() {
    panel.ifPresent(onShown);
  }

  @Override
  public void perform(EditVerb verb) {
    if (panel.isPresent() && panel.get() instanceof EditTarget target) {
      target.perform(verb);
    }
  }
}
