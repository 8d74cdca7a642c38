package org.flowgate.ui.internal.powerflow;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.ui.internal.editor.CasePage;

/** The page that shows the power flow of the case's own schedule. */
public final class PowerFlowPage implements CasePage {
  private final CaseContext context;
  private Optional<PowerFlowPanel> panel = Optional.empty();

  public PowerFlowPage(CaseContext context) {
    this.context = context;
  }

  @Override
  public Control createControl(Composite parent) {
    panel = Optional.of(new PowerFlowPanel(parent, context));
    return panel.get();
  }

  @Override
  public void shown() {
    panel.ifPresent(PowerFlowPanel::catchUp);
  }
}
