package org.flowgate.ui;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A view of results on the Compare page, contributed to {@code org.flowgate.ui.resultViews}. Each
 * open case gets an instance of its own when the tab is first chosen.
 */
public interface ResultTab {
  /** Creates the view's control, which is disposed when the case is closed. */
  Control createControl(Composite parent, OpenCase openCase);

  /** Shows results. It is called on the UI thread, and only while the tab is in front. */
  void show(ShownResults results);
}
