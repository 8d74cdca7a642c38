package org.flowgate.ui.internal.comparison.views;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** Makes split panes whose divider is a thin rule. */
public final class Sashes {

  private Sashes() {}

  /** Makes a split pane that fills its grid cell. */
  public static SashForm of(Composite parent, int orientation) {
    SashForm sash = new SashForm(parent, orientation | SWT.SMOOTH);
    sash.setBackground(Look.rule());
    sash.setSashWidth(2);
    return parent instanceof SashForm ? sash : Controls.fill(sash);
  }

  /**
   * Gives the first of two panes the size that it asks for, within shares of the whole, until the
   * user moves the divider. Returns what to run when that size has changed.
   */
  public static Runnable fitFirst(SashForm sash, IntSupplier wanted, double least, double most) {
    int[] fitted = new int[2];
    Runnable fit =
        () -> {
          Point size = sash.getSize();
          int whole = sash.getOrientation() == SWT.VERTICAL ? size.y : size.x;
          boolean moved = fitted[0] > 0 && !Arrays.equals(fitted, sash.getWeights());
          if (whole > 0 && !moved) {
            double asked = (wanted.getAsInt() + 2.0 * sash.getSashWidth()) / whole;
            int share = (int) Math.ceil(1000 * Math.max(least, Math.min(most, asked)));
            sash.setWeights(share, 1000 - share);
            System.arraycopy(sash.getWeights(), 0, fitted, 0, 2);
          }
        };
    sash.addListener(SWT.Resize, event -> fit.run());
    return fit;
  }
}
