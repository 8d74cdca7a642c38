package org.flowgate.ui.internal.application;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.help.Manual;
import org.flowgate.ui.internal.settings.SettingsPage;
import org.flowgate.ui.internal.views.Views;

/** The commands that need no case. */
@NonNullByDefault({})
public final class WindowHandler extends NamedHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    switch (name()) {
      case "new" -> Editors.openNew();
      case "newPlugIn" -> PlugInProject.ask();
      case "open" -> FileActions.open();
      case "import" -> FileActions.importFile();
      case "importFolder" -> FileActions.importFolder();
      case "preferences" -> SettingsPage.open();
      case "resetLayout" -> Views.reset();
      case "welcome" -> WelcomeEditor.open();
      case "tour" -> Tour.start();
      case "manual" -> Manual.open(Manual.CONTENTS);
      case "help" -> Manual.open(helpPage(HandlerUtil.getActivePart(event)));
      case "addPlugIn" -> PlugIns.ask();
      case "about" -> About.show();
      default -> throw new ExecutionException("There is no command " + name());
    }
    return null;
  }

  /** The page of the manual about the part that has the keyboard. */
  private static String helpPage(IWorkbenchPart part) {
    if (part instanceof CaseEditor editor && !editor.helpPage().isEmpty()) {
      return editor.helpPage();
    }
    String section =
        switch (part == null ? "" : part.getSite().getId()) {
          case Views.MODEL -> "#find-your-way-in-a-large-case";
          case Views.PROPERTIES -> "#edit-an-element";
          case Views.PROBLEMS -> "#mend-problems";
          case Views.TABLES -> "#edit-many-elements-in-tables";
          default -> "";
        };
    return "workbench.md" + section;
  }
}
