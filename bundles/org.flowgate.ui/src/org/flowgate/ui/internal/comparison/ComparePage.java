package org.flowgate.ui.internal.comparison;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.ui.internal.editor.CasePage;

/** The page of the case editor on which schemes are set up, run and compared. */
public final class ComparePage implements CasePage {
  private final CaseContext context;
  private @Nullable ComparePanel panel;

  /** Creates the page. It runs the case's set-ups when it is first shown. */
  public ComparePage(CaseContext context) {
    this.context = context;
  }

  @Override
  public Control createControl(Composite parent) {
    ComparePanel created = new ComparePanel(parent, context);
    panel = created;
    return created;
  }

  @Override
  public void shown() {
    ComparePanel created = panel;
    if (created != null) {
      created.cameToFront();
    }
  }
}
