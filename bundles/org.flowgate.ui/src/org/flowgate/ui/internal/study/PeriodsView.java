package org.flowgate.ui.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.report.table.Table;
import org.flowgate.study.Study;
import org.flowgate.ui.internal.comparison.controls.Chooser;
import org.flowgate.ui.internal.comparison.views.TablePane;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.files.CaseDocument;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** Every period in a row, from which it opens as a case on the Compare page. */
final class PeriodsView extends StudyView {
  private final Chooser choice;
  private final Button open;
  private final TablePane table;

  PeriodsView(Composite parent, CaseContext context) {
    super(parent);
    Composite bar = Controls.bar(this, 4, Look.paper());
    choice = new Chooser(bar, "Table", List.of(), () -> shown().ifPresent(this::showTable));
    open = Controls.button(bar, "Open Period", this::openSelected);
    Controls.label(
        bar,
        "Double-click a period to compare the schemes in it. Click a heading to sort.",
        Look.muted());
    Controls.rule(this, true);
    table = Controls.fill(new TablePane(this, context, true));
    table.grid().setEmptyText("Every scheme solved every period.");
    table.grid().onSelection(rows -> open.setEnabled(rows.size() == 1));
    table.grid().onOpen(this::open);
  }

  @Override
  void present(Stored study) {
    choice.setEntries(tables(study).stream().map(Table::title).toList());
    showTable(study);
  }

  private static List<Table> tables(Stored study) {
    return Stream.concat(study.periods().stream(), Stream.of(study.failures().table())).toList();
  }

  private void showTable(Stored study) {
    table.show(tables(study).get(choice.index()));
    open.setEnabled(table.grid().selection().size() == 1);
  }

  private void openSelected() {
    table.grid().selection().stream().findFirst().ifPresent(this::open);
  }

  private void open(int row) {
    Stored study = shown().orElseThrow();
    int period = choice.index() < study.periods().size() ? row : study.failures().periodOf(row);
    Background.run(
        "Opening the period",
        () -> Study.periodCase(study.results().folder(), period),
        model -> Editors.show(CaseDocument.unsaved(model)).show(Pages.COMPARE));
  }
}
