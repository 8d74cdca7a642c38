package org.flowgate.ui.internal.widgets;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.flowgate.ui.internal.context.EditTarget;
import org.flowgate.ui.internal.context.EditVerb;

/** Sends the verbs of the Edit menu to whatever has the keyboard. */
public final class EditTargets {
  private static final String KEY = EditTarget.class.getName();

  private EditTargets() {}

  /** Makes the target answer while the focus is in the control. */
  public static void attach(Control control, EditTarget target) {
    control.setData(KEY, target);
  }

  /** Performs the verb on the focused text, the nearest attached target, or else on the page. */
  public static void dispatch(@Nullable Control focus, EditVerb verb, Control page) {
    if (verb != EditVerb.FIND && focus instanceof Text text) {
      perform(text, verb);
      return;
    }
    if (verb != EditVerb.FIND && focus instanceof Combo combo) {
      perform(combo, verb);
      return;
    }
    for (Control control = focus; control != null; control = control.getParent()) {
      if (control.getData(KEY) instanceof EditTarget target) {
        target.perform(verb);
        return;
      }
    }
    if (page instanceof EditTarget target) {
      target.perform(verb);
    } else if (page.getData(KEY) instanceof EditTarget target) {
      target.perform(verb);
    }
  }

  private static void perform(Text text, EditVerb verb) {
    switch (verb) {
      case CUT -> text.cut();
      case COPY -> text.copy();
      case PASTE -> text.paste();
      case SELECT_ALL -> text.selectAll();
      default -> {
        if (text.getEditable()) {
          int caret = text.getCaretPosition();
          if (text.getSelectionCount() == 0) {
            text.setSelection(caret, caret + 1);
          }
          text.insert("");
        }
      }
    }
  }

  private static void perform(Combo combo, EditVerb verb) {
    switch (verb) {
      case COPY -> combo.copy();
      case PASTE -> combo.paste();
      case SELECT_ALL -> combo.setSelection(new Point(0, combo.getText().length()));
      default -> combo.cut();
    }
  }
}
