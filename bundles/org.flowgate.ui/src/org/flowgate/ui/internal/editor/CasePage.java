package org.flowgate.ui.internal.editor;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.model.edit.EditTarget;
import org.flowgate.model.edit.EditVerb;

/** One page of the case editor. Its control is created when it is first shown. */
public interface CasePage extends EditTarget {
  Control createControl(Composite parent);

  /** Called each time the page comes to the front. */
  default void shown() {}

  /** Gives the keyboard to the page, whose control is passed. */
  default void setFocus(Control control) {
    control.setFocus();
  }

  /** Called when the editor closes, if the control was created. */
  default void dispose() {}

  /** Receives the Edit verbs that no focused text field or table takes. */
  @Override
  default void perform(EditVerb verb) {}
}
