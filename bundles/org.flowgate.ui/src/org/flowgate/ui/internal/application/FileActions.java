package org.flowgate.ui.internal.application;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IEditorPart;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.files.Exchange;
import org.flowgate.ui.internal.files.RecentFiles;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** What the File menu and the welcome page do. */
final class FileActions {
  private FileActions() {}

  static void open() {
    Exchange.chooseCase("Open").ifPresent(Editors::open);
  }

  static void importFile() {
    Exchange.chooseCase("Import").ifPresent(Editors::open);
  }

  static void importFolder() {
    Dialogs.chooseFolder("Import a Folder of CSV Files").ifPresent(Editors::open);
  }

  static void importBids(CaseEditor editor) {
    importPart(editor, Exchange.Part.BIDS);
  }

  static void importCoordinates(CaseEditor editor) {
    String question = "Lay the diagram out again, as on a map? Undo brings the present one back.";
    if (importPart(editor, Exchange.Part.COORDINATES)
        && Dialogs.ask("Bus Coordinates", question, "Lay Out", "Keep") == 0) {
      editor.show(Pages.DIAGRAM);
      editor.diagram().layOut();
    }
  }

  static boolean importPart(CaseEditor editor, Exchange.Part part) {
    return Exchange.chooseTable(part)
        .map(table -> Exchange.importPart(editor.context(), part, table))
        .orElse(false);
  }

  static void fillRecent(IMenuManager menu) {
    List<Path> files = RecentFiles.files();
    for (Path file : files) {
      String text = file.getFileName() + "  –  " + file.getParent();
      menu.add(Controls.action(Controls.menuText(text), "", () -> Editors.open(file)));
    }
    menu.add(new Separator());
    IAction clear = Controls.action("&Clear the List", "", RecentFiles::clear);
    clear.setEnabled(!files.isEmpty());
    menu.add(clear);
  }

  static void close() {
    PendingEdits.store();
    IEditorPart editor = Editors.page().getActiveEditor();
    if (editor != null) {
      Editors.page().closeEditor(editor, true);
    }
  }

  /** Stops at the first case that is not saved. One that has no file yet comes forward to ask. */
  static void saveAll() {
    PendingEdits.store();
    for (CaseEditor editor : Editors.all()) {
      if (editor.isDirty()) {
        if (!editor.document().origin().get().isFile()) {
          Editors.page().activate(editor);
        }
        if (!editor.save()) {
          return;
        }
      }
    }
  }
}
