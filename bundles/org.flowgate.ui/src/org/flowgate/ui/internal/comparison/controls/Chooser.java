package org.flowgate.ui.internal.comparison.controls;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** A labelled drop-down list that keeps its choice, by text, when its entries change. */
public final class Chooser {
  /** One long entry must not push the rest of a bar out of the window. */
  private static final int WIDEST = 400;

  private final Combo combo;

  /** Takes two cells of a grid, and calls the listener when the user chooses. */
  public Chooser(Composite parent, String label, List<String> entries, Runnable listener) {
    Controls.label(parent, label, Look.muted());
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setToolTipText(label);
    combo.addListener(SWT.Selection, event -> listener.run());
    setEntries(entries);
  }

  /** Replaces the entries. If the chosen one is gone, the first is chosen. */
  public void setEntries(List<String> entries) {
    if (!entries.equals(List.of(combo.getItems()))) {
      String chosen = combo.getText();
      combo.setItems(entries.toArray(String[]::new));
      combo.select(Math.max(0, entries.indexOf(chosen)));
      int natural = combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
      combo.setLayoutData(new GridData(natural > WIDEST ? WIDEST : SWT.DEFAULT, SWT.DEFAULT));
      combo.requestLayout();
    }
  }

  /** The index of the chosen entry, or -1 if there are none. */
  public int index() {
    return combo.getSelectionIndex();
  }

  /** Chooses an entry without telling the listener. */
  public void select(int index) {
    combo.select(index);
  }
}
