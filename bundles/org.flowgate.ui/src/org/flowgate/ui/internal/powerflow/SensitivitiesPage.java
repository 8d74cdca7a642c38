package org.flowgate.ui.internal.powerflow;

import org.flowgate.ui.internal.editor.PanelPage;

/** The page that shows what relieves a branch, where a trade flows and what an outage shifts. */
public final class SensitivitiesPage extends PanelPage<SensitivitiesPanel> {
  public SensitivitiesPage() {
    super(SensitivitiesPanel::new, SensitivitiesPanel::catchUp);
  }
}
