package org.flowgate.ui.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** A panel at the right or the bottom of a grid, which keeps its size and has a draggable edge. */
public final class Dock {
  private static final int GRIP = 4;
  private static final int SMALLEST = 90;
  private static final int LEFT_FOR_THE_REST = 160;

  private final Composite control;
  private final Composite content;
  private final GridData size = new GridData(SWT.FILL, SWT.FILL, false, false);
  private final boolean atRight;

  /** Takes one cell of the parent's grid. The side is {@code SWT.RIGHT} or {@code SWT.BOTTOM}. */
  public Dock(Composite parent, int side, int extent, Color background) {
    atRight = side == SWT.RIGHT;
    control = Controls.box(parent, atRight ? 3 : 1, background);
    control.setLayoutData(size);
    setExtent(extent);
    Controls.rule(control, !atRight);
    // A Sash cannot be dragged beyond its parent, which here is the panel itself.
    Composite grip = new Composite(control, SWT.NO_FOCUS);
    grip.setBackground(background);
    grip.setCursor(
        parent.getDisplay().getSystemCursor(atRight ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS));
    GridDataFactory.fillDefaults().hint(GRIP, GRIP).applyTo(grip);
    grip.addListener(
        SWT.MouseMove,
        event -> {
          if ((event.stateMask & SWT.BUTTON1) != 0) {
            moveEdgeTo(parent.toControl(grip.getDisplay().getCursorLocation()));
          }
        });
    content = Controls.fill(Controls.box(control, 1, background));
  }

  /** Returns the one-column grid that holds what the panel shows. */
  public Composite content() {
    return content;
  }

  public boolean isOpen() {
    return !size.exclude;
  }

  public void setOpen(boolean open) {
    if (Controls.include(control, open)) {
      control.getParent().layout();
    }
  }

  private void moveEdgeTo(Point pointer) {
    Point room = control.getParent().getSize();
    int wanted = (atRight ? room.x - pointer.x : room.y - pointer.y) + GRIP / 2;
    setExtent(
        Math.max(SMALLEST, Math.min(wanted, (atRight ? room.x : room.y) - LEFT_FOR_THE_REST)));

    control.getParent().layout();
  }

  private void setExtent(int extent) {
    // Both hints are given, so that the content is never asked for its size.
    size.widthHint = atRight ? extent : SMALLEST;
    size.heightHint = atRight ? SMALLEST : extent;
  }
}
