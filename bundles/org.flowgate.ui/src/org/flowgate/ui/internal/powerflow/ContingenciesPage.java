package org.flowgate.ui.internal.powerflow;

import org.flowgate.ui.internal.editor.PanelPage;

/** The page that shows what each single outage does. */
public final class ContingenciesPage extends PanelPage<ContingenciesPanel> {
  public ContingenciesPage() {
    super(ContingenciesPanel::new, ContingenciesPanel::cameToFront);
  }
}
