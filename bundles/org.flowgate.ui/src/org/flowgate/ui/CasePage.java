package org.flowgate.ui;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A page of the case editor, contributed to {@code org.flowgate.ui.pages}. Each open case gets an
 * instance of its own when the page is first shown.
 */
public interface CasePage {
  /** Creates the page's control, which is disposed when the case is closed. */
  Control createControl(Composite parent, OpenCase openCase);

  /** Called each time the page comes to the front. */
  default void shown() {}
}
