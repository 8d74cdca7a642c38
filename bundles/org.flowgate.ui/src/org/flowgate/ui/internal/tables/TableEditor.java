package org.flowgate.ui.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Selector;
import org.flowgate.model.edit.fields.CaseTable;
import org.flowgate.model.edit.fields.Field;
import org.flowgate.model.edit.fields.TablePaste;
import org.flowgate.model.internal.Deletion;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.editor.ShowMenu;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.DataColumn;
import org.flowgate.ui.internal.widgets.DataTable;
import org.flowgate.ui.internal.widgets.EditTargets;
import org.flowgate.ui.internal.widgets.Edits;
import org.flowgate.ui.internal.widgets.SpreadsheetText;

/** One table of the case, with what adds, deletes, pastes and assigns its rows. */
final class TableEditor {
  private final CaseContext context;
  private final CaseTable source;
  private final DataTable<EObject> table;
  private final IAction delete;
  private Map<EObject, List<Problem>> problems = Map.of();
  private long shownRevision = -1;
  private boolean selecting;

  TableEditor(Composite parent, CaseContext context, CaseTable source, String whenEmpty) {
    this.context = context;
    this.source = source;
    table = new DataTable<>(parent);
    table.filterByTargets(text -> named(text, context.session().model(), source.type()));
    table.setEmptyText(whenEmpty);
    table.onSelection(this::publish);
    table.onMenu(this::fillMenu);
    EditTargets.attach(table, this::perform);
    delete = Controls.action("Delete", "delete", this::deleteRows);
    delete.setToolTipText("Deletes the selected rows, and what depends on them");
    fillToolBar(table.toolBar());
  }

  DataTable<EObject> control() {
    return table;
  }

  /** Catches up with the case, its problems and its selection. */
  void refresh() {
    long revision = context.session().electricalRevision();
    if (revision != shownRevision) {
      shownRevision = revision;
      List<Field> fields = source.columns().get();
      table.setContent(
          fields.stream().map(field -> column(field, field == fields.get(0))).toList(),
          source.rows());
    }
    problems = context.problems().get().stream().collect(Collectors.groupingBy(Problem::subject));
    if (!selecting) {
      table.select(context.selection().get());
    }
    delete.setEnabled(!table.selection().isEmpty());
    table.repaint();
  }

  /** Selects a row, even if the filter was hiding it. */
  void reveal(EObject row) {
    if (!table.shownRows().contains(row)) {
      table.setFilter("");
    }
    table.select(List.of(row));
  }

  private DataColumn<EObject> column(Field field, boolean first) {
    // The first column is always on show, so it stands for all problems of its row.
    Function<EObject, List<Problem>> about =
        row ->
            problems.getOrDefault(row, List.of()).stream()
                .filter(
                    problem ->
                        first || problem.feature() != null && problem.feature() == field.feature())
                .toList();
    return FieldColumns.of(context.session(), field)
        .tip(
            row ->
                about.apply(row).stream().map(Problem::message).collect(Collectors.joining("\n")))
        .tone(
            row ->
                about.apply(row).stream()
                    .findFirst()
                    .map(
                        problem ->
                            problem.isError() ? DataColumn.Tone.ERROR : DataColumn.Tone.WARNING)
                    .orElse(FieldColumns.tone(field, row)));
  }

  private void publish(List<EObject> rows) {
    selecting = true;
    try {
      context.selection().set(rows);
    } finally {
      selecting = false;
    }
  }

  private void fillToolBar(ToolBarManager tools) {
    if (!source.isMatrix()) {
      IAction add = Controls.action("Add", "add", this::addRow);
      add.setToolTipText("Adds a row");
      addWithText(tools, add);
      addWithText(tools, delete);
    }
    if (List.of(Literals.BUS, Literals.BRANCH, Literals.GENERATOR, Literals.LOAD)
        .contains(source.type())) {
      MenuManager menu = Controls.liveMenu("", items -> AssignMenu.fill(items, context));
      Menu popUp = menu.createContextMenu(table);
      table.addListener(SWT.Dispose, event -> menu.dispose());
      IAction assign = Controls.action("Assign", "assign", () -> popUp.setVisible(true));

      addWithText(tools, assign);
    }
    if (source.type() == Literals.ZONE) {
      addWithText(tools, Controls.action("Propose…", "propose", () -> ZoneProposer.ask(context)));
    }
    tools.add(Controls.action("Copy the table with its headings", "copy", table::copyTable));
    tools.add(Controls.action("Paste from a spreadsheet", "paste", this::paste));
    tools.update(true);
  }

  private static void addWithText(ToolBarManager tools, IAction action) {
    tools.add(Controls.withText(action));
    tools.add(new Separator());
  }

  private void fillMenu(IMenuManager menu) {
    menu.add(Controls.action("&Paste", "", this::paste));
    if (!source.isMatrix()) {
      menu.add(new Separator());
      menu.add(Controls.action("&Add Row", "", this::addRow));
      if (delete.isEnabled()) {
        menu.add(Controls.action("&Delete Rows", "", this::deleteRows));
      }
    }
    if (Literals.EQUIPMENT.isSuperTypeOf(source.type()) && !table.selection().isEmpty()) {
      ShowMenu.fill(menu, context, table.selection());
      AssignMenu.fill(menu, context);
    }
  }

  void perform(EditVerb verb) {
    switch (verb) {
      case PASTE -> paste();
      case DELETE -> clear();
      case CUT -> {
        table.perform(EditVerb.COPY);
        clear();
      }
      default -> table.perform(verb);
    }
  }

  private void addRow() {
    List<EObject> added = new ArrayList<>();
    String label = "Add " + ModelWords.kind(source.type());
    Edits.attempt(
        context.session(), label, () -> added.add(source.addRow(context.selection().get())));
    added.forEach(context::reveal);
    table.setFocus();
  }

  private void deleteRows() {
    List<EObject> rows = table.selection();
    context.session().execute("Delete", () -> Deletion.delete(context.session().model(), rows));
  }

  /** Deletes whole rows, and empties any other selection. */
  private void clear() {
    if (table.isWholeRows() && !source.isMatrix()) {
      deleteRows();
    } else {
      TablePaste paste = new TablePaste(source, table.shownRows());
      Edits.attempt(
          context.session(),
          "Clear",
          () -> paste.fill("", table.selection(), table.selectedColumns()));
    }
  }

  private void paste() {
    List<List<String>> lines = SpreadsheetText.parse(SpreadsheetText.fromClipboard());
    TablePaste paste = new TablePaste(source, table.shownRows());
    // One value fills the selected cells, but must not fill every column of a row.
    List<Integer> columns = table.isWholeRows() ? List.of(0) : table.selectedColumns();
    List<EObject> written = new ArrayList<>();
    BusyIndicator.showWhile(
        table.getDisplay(),
        () ->
            Edits.attempt(
                context.session(),
                "Paste",
                () -> written.addAll(paste.paste(lines, table.selection(), columns))));
    if (!written.isEmpty()) {
      context.selection().set(written.stream().distinct().toList());
    }
  }

  /** The rows that meet the conditions of a target; none if the text is anything else. */
  private static List<EObject> named(String text, Case model, EClass kind) {
    try {
      Selector target = Selector.parse(text, kind);
      return target.namesIds() || !target.kinds().equals(List.of(kind))
          ? List.of()
          : target.select(model);
    } catch (ChangeException e) {
      return List.of();
    }
  }
}
