package org.flowgate.diagram.internal.editor;

import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.edit.EditingSession;

/** Runs GEF's commands as steps of the editing session, which keeps the editor's one undo stack. */
final class SessionCommandStack extends CommandStack {
  private final EditingSession session;

  SessionCommandStack(EditingSession session) {
    this.session = session;
  }

  @Override
  public void execute(@Nullable Command command) {
    if (command != null && command.canExecute()) {
      session.execute(command.getLabel(), command::execute);
    }
  }
}
