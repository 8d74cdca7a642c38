package org.flowgate.ui.internal.comparison.controls;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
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
  }

  private void measure() {
    Control content = getContent();
    if (content != null && !content.isDisposed()) {
      setMinHeight(content.computeSize(Math.max(1, getClientArea().width), SWT.DEFAULT).y);
    }
  }

  /** The toolkit's own answer does not yet allow for a scroll bar that has only just come. */
  @Override
  public Rectangle getClientArea() {
    Rectangle area = super.getClientArea();
    int bar = getVerticalBar().getVisible() ? computeTrim(0, 0, 0, 0).width : 0;
    area.width = Math.max(0, getSize().x - bar);
    return area;
  }
}
