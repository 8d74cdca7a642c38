package org.flowgate.ui.internal.tables;

import org.flowgate.ui.internal.editor.PanelPage;

/** The page on which the whole case is edited as tables. */
public final class TablesPage extends PanelPage<TablesPanel> {
  public TablesPage() {
    super(TablesPanel::new, TablesPanel::followSelection);
  }
}
