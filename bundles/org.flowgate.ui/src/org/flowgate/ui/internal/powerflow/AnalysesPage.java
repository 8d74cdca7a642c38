package org.flowgate.ui.internal.powerflow;

import org.flowgate.ui.internal.editor.PanelPage;

/** The page for the analyses that plug-ins contribute, such as transmission rights. */
public final class AnalysesPage extends PanelPage<AnalysesPanel> {
  public AnalysesPage() {
    super(AnalysesPanel::new, AnalysesPanel::catchUp);
  }
}
