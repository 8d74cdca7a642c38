package org.flowgate.ui.internal.widgets;

import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Lets Save, Undo and the like first store what is half typed in the focused field. */
public final class PendingEdits {
  private static final String KEY = PendingEdits.class.getName();

  private PendingEdits() {}

  public static void register(Control field, Runnable store) {
    field.setData(KEY, store);
  }

  public static void store() {
    Control focus = Display.getCurrent().getFocusControl();
    if (focus != null && focus.getData(KEY) instanceof Runnable store) {
      store.run();
    }
  }
}
