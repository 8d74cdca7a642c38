package org.flowgate.ui.internal.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.flowgate.ui.internal.views.Views;

/** Where the views stand around the editors, until the user docks them elsewhere. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.flowgate.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addView(Views.MODEL, IPageLayout.LEFT, 0.165f, editors);
    layout.addView(Views.OUTLINE, IPageLayout.BOTTOM, 0.76f, Views.MODEL);
    layout.addView(Views.PROPERTIES, IPageLayout.RIGHT, 0.725f, editors);
    layout.addPlaceholder(Views.PROBLEMS, IPageLayout.BOTTOM, 0.78f, editors);
    layout.addPlaceholder(Views.TABLES, IPageLayout.BOTTOM, 0.6f, editors);
  }
}
