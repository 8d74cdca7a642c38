package org.flowgate.ui.internal.comparison;

import org.flowgate.ui.internal.editor.PanelPage;

/** The page of the case editor on which schemes are set up, run and compared. */
public final class ComparePage extends PanelPage<ComparePanel> {
  /** Creates the page. It runs the case's set-ups when it is first shown. */
  public ComparePage() {
    super(ComparePanel::new, ComparePanel::cameToFront);
  }
}
