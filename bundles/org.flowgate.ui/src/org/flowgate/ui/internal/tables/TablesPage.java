package org.flowgate.ui.internal.tables;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.model.edit.EditVerb;
import org.flowgate.ui.internal.editor.CasePage;

/** The page on which the whole case is edited as tables. */
public final class TablesPage implements CasePage {
  private final CaseContext context;
  private Optional<TablesPanel> panel = Optional.empty();

  public TablesPage(CaseContext context) {
    this.context = context;
  }

  @Override
  public Control createControl(Composite parent) {
    panel = Optional.of(new TablesPanel(parent, context));
    return panel.get();
  }

  @Override
  public void shown() {
    panel.ifPresent(TablesPanel::followSelection);
  }

  @Override
  public void perform(EditVerb verb) {
    panel.ifPresent(created -> created.perform(verb));
  }
}
