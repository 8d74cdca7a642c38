package org.flowgate.ui.internal.application;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.flowgate.model.edit.EditVerb;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.widgets.Controls;

/** The menu bar. The shortcuts of its commands are bound in {@code plugin.xml}. */
final class Menus extends ActionBarAdvisor {
  Menus(IActionBarConfigurer bars) {
    super(bars);
  }

  @Override
  @NonNullByDefault({})
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager file = new MenuManager("&File");
    file.add(command("org.flowgate.ui.new", "&New Case", Editors::openNew));
    file.add(onCase(IWorkbenchCommandConstants.FILE_SAVE, "&Save", editor -> editor.doSave(null)));
    bar.add(file);
    MenuManager edit = new MenuManager("&Edit");
    edit.add(onCase(IWorkbenchCommandConstants.EDIT_UNDO, "&Undo", CaseEditor::undo));
    edit.add(onCase(IWorkbenchCommandConstants.EDIT_REDO, "&Redo", CaseEditor::redo));
    edit.add(verb(IWorkbenchCommandConstants.EDIT_CUT, "Cu&t", EditVerb.CUT));
    edit.add(verb(IWorkbenchCommandConstants.EDIT_COPY, "&Copy", EditVerb.COPY));
    edit.add(verb(IWorkbenchCommandConstants.EDIT_PASTE, "&Paste", EditVerb.PASTE));
    edit.add(verb(IWorkbenchCommandConstants.EDIT_DELETE, "&Delete", EditVerb.DELETE));
    edit.add(verb(IWorkbenchCommandConstants.EDIT_SELECT_ALL, "Select &All", EditVerb.SELECT_ALL));
    edit.add(verb(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, "&Find", EditVerb.FIND));
    bar.add(edit);
  }

  private IAction verb(String id, String text, EditVerb verb) {
    return onCase(id, text, editor -> editor.perform(verb));
  }

  private IAction onCase(String id, String text, Consumer<CaseEditor> work) {
    return command(id, text, () -> Editors.active().ifPresent(work));
  }

  private IAction command(String id, String text, Runnable work) {
    IAction action = Controls.action(text, "", work);
    action.setId(id);
    action.setActionDefinitionId(id);
    register(action);
    return action;
  }
}
