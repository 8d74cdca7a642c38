package org.flowgate.ui.internal.widgets;

import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.EditingSession;

/** Runs the edits that a user asks for, and explains those that are refused. */
public final class Edits {
  private Edits() {}

  /** Runs the edit as one undo step. Returns false if it was refused, after saying why. */
  public static boolean attempt(EditingSession session, String label, Runnable edit) {
    try {
      session.execute(label, edit);
      return true;
    } catch (BadValueException refusal) {
      Dialogs.error(label, refusal.getMessage() + ".\n\nNothing was changed.");
      return false;
    }
  }
}
