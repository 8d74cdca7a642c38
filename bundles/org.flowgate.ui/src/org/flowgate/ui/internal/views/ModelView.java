package org.flowgate.ui.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.editor.CaseEditor;

/** The case as a tree of zones, buses and equipment. */
@NonNullByDefault({})
public final class ModelView extends CaseView<ModelTree> {
  @Override
  ModelTree createPanel(Composite parent, CaseEditor editor) {
    return new ModelTree(parent, editor);
  }

  @Override
  void catchUp(ModelTree panel) {
    panel.catchUp();
  }
}
