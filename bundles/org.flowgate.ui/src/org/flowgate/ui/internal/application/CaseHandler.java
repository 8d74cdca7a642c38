package org.flowgate.ui.internal.application;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.flowgate.diagram.DiagramPage;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.files.Exchange;
import org.flowgate.ui.internal.overlays.OverlayChooser;
import org.flowgate.ui.internal.tables.ZoneProposer;
import org.flowgate.ui.internal.variants.ScaleDialog;
import org.flowgate.ui.internal.variants.VariantActions;
import org.flowgate.ui.internal.views.Views;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** The commands on the case in front. They stay enabled for values that are still half typed. */
@NonNullByDefault({})
public final class CaseHandler extends NamedHandler {
  @Override
  public void setEnabled(Object evaluationContext) {
    setBaseEnabled(Editors.active().isPresent());
  }

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    CaseEditor editor = Editors.active().orElseThrow();
    switch (name()) {
      case "save" -> editor.save();
      case "saveAs" -> editor.doSaveAs();
      case "saveAll" -> FileActions.saveAll();
      case "close" -> FileActions.close();
      case "importBids" -> FileActions.importBids(editor);
      case "importCoordinates" -> FileActions.importCoordinates(editor);
      case "export" -> Exchange.export(editor.document());
      case "exportFolder" -> Exchange.exportFolder(editor.document());
      case "exportImage" -> diagram(editor).pictures().exportImage();
      case "exportPdf" -> diagram(editor).pictures().exportPdf();
      case "print" -> diagram(editor).pictures().print();
      case "undo" -> editor.undo();
      case "redo" -> editor.redo();
      case "CUT", "COPY", "PASTE", "DELETE", "SELECT_ALL", "FIND" ->
          editor.perform(EditVerb.valueOf(name()));
      case "run" -> run(editor);
      case "proposeZones" -> ZoneProposer.ask(editor.context());
      case "newVariant" -> new VariantActions(editor.context()).askNew();
      case "scale" -> ScaleDialog.ask(editor.context());
      case "variantFromEdits" -> new VariantActions(editor.context()).askFromEdits();
      case "change" -> new VariantActions(editor.context()).askChange();
      case "sweep" -> sweep(editor);
      case "importVariants" -> FileActions.importPart(editor, Exchange.Part.VARIANTS);
      case "importRamps" -> FileActions.importPart(editor, Exchange.Part.RAMPS_AND_STARTS);
      case "showOnDiagram" -> onSelection(editor, editor::showOnDiagram);
      case "neighbourhood" -> onSelection(editor, editor::showNeighbourhood);
      case "page" -> showPage(editor, Integer.parseInt(event.getParameter("number")));
      case "view" -> Views.toggle(event.getParameter("view"));
      default -> throw new ExecutionException("There is no command " + name());
    }
    return null;
  }

  /** What is printed or exported comes to the front first, so that the user sees which it is. */
  private static DiagramPage diagram(CaseEditor editor) {
    editor.show(Pages.DIAGRAM);
    return editor.diagram();
  }

  private static void run(CaseEditor editor) {
    PendingEdits.store();
    Comparer.of(editor.context()).run();
    if (editor.currentPage().equals(Pages.DIAGRAM)) {
      OverlayChooser.of(editor.context()).showResults();
    } else if (!editor.editsElements()) {
      editor.show(Pages.COMPARE);
    }
  }

  private static void sweep(CaseEditor editor) {
    if (!editor.currentPage().equals(Pages.STUDY)) {
      editor.show(Pages.COMPARE);
    }
    new VariantActions(editor.context()).askSweep();
  }

  private static void onSelection(CaseEditor editor, Consumer<List<EObject>> show) {
    List<EObject> selection = editor.context().selection().get();
    if (selection.isEmpty()) {
      Dialogs.inform(
          "Nothing Is Selected",
          "First select a bus, a line or a unit: on a diagram, in the model tree or in a table.");
    } else {
      show.accept(selection);
    }
  }

  private static void showPage(CaseEditor editor, int number) {
    Pages.installed().stream()
        .skip(number - 1L)
        .findFirst()
        .ifPresent(page -> editor.show(page.id()));
  }
}
