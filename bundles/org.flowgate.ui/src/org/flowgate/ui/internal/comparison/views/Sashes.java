package org.flowgate.ui.internal.comparison.views;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** Makes split panes whose divider is a thin rule. */
final class Sashes {
  private Sashes() {}

  static SashForm of(Composite parent, int orientation) {
    SashForm sash = new SashForm(parent, orientation | SWT.SMOOTH);
    sash.setBackground(Look.rule());
    sash.setSashWidth(2);
    return parent instanceof SashForm ? sash : Controls.fill(sash);
  }
}
