package org.flowgate.ui.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.tables.TablesPanel;
import org.flowgate.ui.internal.widgets.Controls;

/** The tables of the case, to be seen together with its diagram. */
@NonNullByDefault({})
public final class TablesView extends CaseView<TablesPanel> {
  @Override
  TablesPanel createPanel(Composite parent, CaseEditor editor) {
    TablesPanel panel = new TablesPanel(parent, editor.context());
    Controls.whileAlive(
        panel, editor.context().selection().watch(selection -> panel.followSelection()));
    return panel;
  }

  @Override
  void catchUp(TablesPanel panel) {
    panel.refresh();
  }
}
