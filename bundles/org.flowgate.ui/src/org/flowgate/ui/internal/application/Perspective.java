package org.flowgate.ui.internal.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Editors only. Properties and problems belong to a case, and so are part of its editor. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.flowgate.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(true);
  }
}
