package org.flowgate.ui.internal.powerflow;

import org.flowgate.ui.internal.editor.PanelPage;

/** The page that shows a power flow of the case. */
public final class PowerFlowPage extends PanelPage<PowerFlowPanel> {
  public PowerFlowPage() {
    super(PowerFlowPanel::new, PowerFlowPanel::catchUp);
  }
}
