package org.flowgate.ui.internal.powerflow;

import org.flowgate.model.edit.CaseContext;
import org.flowgate.ui.internal.editor.PanelPage;

/** The page that shows a power flow of the case. */
public final class PowerFlowPage extends PanelPage<PowerFlowPanel> {
  public PowerFlowPage(CaseContext context) {
    super(parent -> new PowerFlowPanel(parent, context), PowerFlowPanel::catchUp);
  }
}
