package org.flowgate.ui.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.properties.PropertiesPanel;

/** The properties of the selection. */
@NonNullByDefault({})
public final class PropertiesView extends CaseView<PropertiesPanel> {
  @Override
  PropertiesPanel createPanel(Composite parent, CaseEditor editor) {
    return new PropertiesPanel(parent, editor.context());
  }

  @Override
  void catchUp(PropertiesPanel panel) {
    panel.refresh();
  }
}
