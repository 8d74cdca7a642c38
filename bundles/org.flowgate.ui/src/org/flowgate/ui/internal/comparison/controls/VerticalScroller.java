package org.flowgate.ui.internal.comparison.controls;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Gives its content the full width, and scrolls it when it needs more height than there is. */
public final class VerticalScroller extends ScrolledComposite {
  /** Creates an empty scroller. */
  public VerticalScroller(Composite parent) {
    super(parent, SWT.V_SCROLL);
    setBackground(parent.getBackground());
    // An overlay scroll bar would hide that there is more below.
    setScrollbarsMode(SWT.NONE);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    getVerticalBar().setIncrement(24);
    addListener(SWT.Resize, event -> measure());
  }

  /** Shows a child of this scroller, or measures it again after a change. */
  public void show(Composite content) {
    if (getContent() != content) {
      setContent(content);
    }
    measure();
    content.layout();
    // A scroll bar that has just come or gone has its width only once the toolkit has placed it.
    getDisplay()
        .asyncExec(
            () -> {
              if (!isDisposed()) {
                measure();
              }
            });
  }

  private void measure() {
    Control content = getContent();
    if (content != null && !content.isDisposed()) {
      setMinHeight(content.computeSize(Math.max(1, getClientArea().width), SWT.DEFAULT).y);
    }
  }
}
