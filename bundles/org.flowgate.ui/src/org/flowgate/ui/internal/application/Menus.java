package org.flowgate.ui.internal.application;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_COPY;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_CUT;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_DELETE;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_PASTE;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_REDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_SELECT_ALL;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_CLOSE;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_EXIT;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE_AS;
import static org.eclipse.ui.IWorkbenchCommandConstants.HELP_ABOUT;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.flowgate.model.edit.EditVerb;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.extensions.Declared;
import org.flowgate.ui.internal.files.Exchange;
import org.flowgate.ui.internal.tables.AssignMenu;
import org.flowgate.ui.internal.tables.ZoneProposer;
import org.flowgate.ui.internal.widgets.Controls;

/** The menu bar. The shortcuts of its commands are bound in {@code plugin.xml}. */
final class Menus extends ActionBarAdvisor {
  private static final String OWN = "org.flowgate.ui.";

  private final Commands commands;

  Menus(IActionBarConfigurer bars) {
    super(bars);
    commands = new Commands(bars.getWindowConfigurer().getWindow(), this::register);
  }

  @Override
  @NonNullByDefault({})
  protected void fillMenuBar(IMenuManager bar) {
    List.of(file(), edit(), onCase(), view(), help()).forEach(bar::add);
  }

  private MenuManager file() {
    MenuManager menu = new MenuManager("&File");
    menu.add(commands.always(OWN + "new", "&New Case", Editors::openNew));
    menu.add(commands.always(OWN + "open", "&Open…", FileActions::open));
    menu.add(Controls.liveMenu("Open &Recent", FileActions::fillRecent));
    menu.add(new Separator());
    menu.add(commands.onCase(FILE_SAVE, "&Save", CaseEditor::save));
    menu.add(commands.onCase(FILE_SAVE_AS, "Save &As…", CaseEditor::doSaveAs));
    menu.add(new Separator());
    MenuManager imports = new MenuManager("&Import");
    imports.add(commands.always(OWN + "import", "&Case…", FileActions::importFile));
    imports.add(
        commands.always("", "Case from a &Folder of CSV Files…", FileActions::importFolder));
    imports.add(new Separator());
    imports.add(commands.onCase("", "&Bids…", FileActions::importBids));
    imports.add(commands.onCase("", "Bus C&oordinates…", FileActions::importCoordinates));
    menu.add(imports);
    MenuManager exports = new MenuManager("&Export");
    exports.add(
        commands.onCase(OWN + "export", "&Case…", editor -> Exchange.export(editor.document())));
    exports.add(
        commands.onCase(
            "",
            "Case to a &Folder of CSV Files…",
            editor -> Exchange.exportFolder(editor.document())));
    exports.add(
        commands.onCase(
            "", "&Diagram as SVG or PNG…", editor -> editor.diagram().pictures().exportImage()));
    menu.add(exports);
    menu.add(new Separator());
    menu.add(commands.always(FILE_CLOSE, "&Close", FileActions::close));
    menu.add(commands.always(FILE_EXIT, "&Quit", FileActions::quit));
    return menu;
  }

  private MenuManager edit() {
    MenuManager menu = new MenuManager("&Edit");
    menu.add(
        commands.naming(
            commands.onCase(EDIT_UNDO, "&Undo", CaseEditor::undo), EditingSession::undoLabel));
    menu.add(
        commands.naming(
            commands.onCase(EDIT_REDO, "&Redo", CaseEditor::redo), EditingSession::redoLabel));
    menu.add(new Separator());
    menu.add(verb(EDIT_CUT, "Cu&t", EditVerb.CUT));
    menu.add(verb(EDIT_COPY, "&Copy", EditVerb.COPY));
    menu.add(verb(EDIT_PASTE, "&Paste", EditVerb.PASTE));
    menu.add(verb(EDIT_DELETE, "&Delete", EditVerb.DELETE));
    menu.add(new Separator());
    menu.add(verb(EDIT_SELECT_ALL, "Select &All", EditVerb.SELECT_ALL));
    menu.add(verb(EDIT_FIND_AND_REPLACE, "&Find", EditVerb.FIND));
    return menu;
  }

  private MenuManager onCase() {
    IAction propose =
        commands.onCase("", "&Propose Zones…", editor -> ZoneProposer.ask(editor.context()));
    return Controls.liveMenu(
        "&Case",
        menu -> {
          Editors.active().ifPresent(editor -> AssignMenu.fill(menu, editor.context()));
          menu.add(new Separator());
          menu.add(propose);
        });
  }

  private MenuManager view() {
    MenuManager menu = new MenuManager("&View");
    int number = 1;
    for (Declared<CasePage> page : Pages.installed()) {
      menu.add(
          commands.onCase(
              number <= 5 ? OWN + "page" + number++ : "",
              page.title(),
              editor -> editor.show(page.id())));
    }
    menu.add(new Separator());
    menu.add(commands.onCase(OWN + "properties", "&Properties", CaseEditor::toggleProperties));
    menu.add(commands.onCase(OWN + "problems", "P&roblems", CaseEditor::toggleProblems));
    return menu;
  }

  private MenuManager help() {
    MenuManager menu = new MenuManager("&Help");
    menu.add(commands.always("", "&Welcome and Examples", WelcomeEditor::open));
    menu.add(commands.always("", "Add &Plug-in…", PlugIns::ask));
    menu.add(new Separator());
    menu.add(commands.always(HELP_ABOUT, "&About Flowgate", About::show));
    return menu;
  }

  private IAction verb(String id, String text, EditVerb verb) {
    return commands.onCase(id, text, editor -> editor.perform(verb));
  }
}
