package org.flowgate.ui.internal.application;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Controls;

/**
 * Makes the actions of the menus, and keeps them and the window's title in step with the editor.
 */
final class Commands {
  private final Consumer<IAction> register;
  private final List<Consumer<Optional<CaseEditor>>> followers = new ArrayList<>();

  /** Actions that have a command id are handed to {@code register}, which binds their keys. */
  Commands(IWorkbenchWindow window, Consumer<IAction> register) {
    this.register = register;
    IPropertyListener changed = (editor, property) -> update(window);
    window
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              @NonNullByDefault({})
              public void partActivated(IWorkbenchPartReference part) {
                part.addPropertyListener(changed);
                update(window);
              }

              @Override
              @NonNullByDefault({})
              public void partClosed(IWorkbenchPartReference part) {
                Background.later(Display.getCurrent(), () -> update(window));
              }
            });
  }

  /** Returns an action that is always enabled. The id is empty if it has no key. */
  IAction always(String id, String text, Runnable work) {
    IAction action = Controls.action(text, "", work);
    if (!id.isEmpty()) {
      action.setId(id);
      action.setActionDefinitionId(id);
      register.accept(action);
    }
    return action;
  }

  /** Returns an action on the case in front. */
  IAction onCase(String id, String text, Consumer<CaseEditor> work) {
    IAction action = always(id, text, () -> Editors.active().ifPresent(work));
    action.setEnabled(false);
    followers.add(editor -> action.setEnabled(editor.isPresent()));
    return action;
  }

  /** Appends the name of a step to the action's text. It stays enabled for half-typed values. */
  IAction naming(IAction action, Function<EditingSession, String> step) {
    String text = action.getText();
    followers.add(
        editor ->
            action.setText(
                (text
                        + " "
                        + Controls.menuText(
                            editor.map(each -> step.apply(each.context().session())).orElse("")))
                    .strip()));
    return action;
  }

  private void update(IWorkbenchWindow window) {
    Shell shell = window.getShell();
    if (shell != null && !shell.isDisposed() && window.getActivePage() != null) {
      Optional<CaseEditor> editor = Editors.active();
      followers.forEach(follower -> follower.accept(editor));
      shell.setText(
          editor.map(each -> (each.isDirty() ? "*" : "") + each.getPartName() + " – ").orElse("")
              + "Flowgate");
    }
  }
}
