package org.flowgate.ui.tests.comparison;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.ui.internal.comparison.ComparePanel;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.widgets.DataColumn;
import org.flowgate.ui.internal.widgets.DataTable;
import org.flowgate.ui.tests.Driver;

/** Works the Compare page of one editor, and reads what its tables show. */
record CompareDriver(CaseEditor editor, ComparePanel panel) {
  static final List<String> TABS =
      List.of(
          "Overview",
          "Summary",
          "Diagrams",
          "Charts",
          "Winners and losers",
          "Zones and technologies",
          "Variants",
          "Prices",
          "Congestion",
          "Details",
          "Audit");

  /** Opens the page, which starts a run, and does not wait for that. */
  static CompareDriver open(Path file) {
    CaseEditor editor = Driver.open(file);
    return new CompareDriver(editor, (ComparePanel) ui(() -> editor.show(Pages.COMPARE)));
  }

  static CompareDriver open(Case model, Path file) throws Exception {
    CaseFiles.save(model, file);
    return open(file);
  }

  /** Waits for the run and the views. Jobs answer through the event queue, so it looks twice. */
  CompareDriver settle() {
    AtomicInteger calm = new AtomicInteger();
    waitUntil(
        "the comparison",
        () -> {
          if (panel.comparer().isBusy() || Job.getJobManager().find(Latest.FAMILY).length > 0) {
            calm.set(0);
          }
          return calm.incrementAndGet() > 2;
        });
    return this;
  }

  CompareDriver tab(String title) {
    Driver.tab(panel, title);
    return settle();
  }

  CompareDriver tool(String text) {
    Driver.tool(panel, text);
    return settle();
  }

  /** Picks an entry of the drop-down list that offers it. */
  CompareDriver choose(String entry) {
    Combo combo = Driver.find(panel, Combo.class, each -> each.indexOf(entry) >= 0);
    onUi(
        () -> {
          combo.select(combo.indexOf(entry));
          combo.notifyListeners(SWT.Selection, new Event());
        });
    return settle();
  }

  /** Picks an entry from the menu of a tool under a root. */
  CompareDriver pick(Control root, String tool, String entry) {
    onUi(
        () -> {
          ToolItem item = toolItem(root, tool);
          item.notifyListeners(SWT.Selection, new Event());
          Menu menu = (Menu) item.getData(Menu.class.getName());
          menu.setVisible(false);
          MenuItem chosen =
              Stream.of(menu.getItems())
                  .filter(each -> each.getText().startsWith(entry))
                  .findFirst()
                  .orElseThrow();
          chosen.setSelection(true);
          chosen.notifyListeners(SWT.Selection, new Event());
        });
    return settle();
  }

  static ToolItem toolItem(Control root, String tip) {
    return ui(
        () ->
            Driver.all(root, ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> String.valueOf(item.getToolTipText()).startsWith(tip))
                .findFirst()
                .orElseThrow());
  }

  CompareDriver edit(Consumer<Case> change) {
    onUi(() -> editor.context().session().execute("Edit", () -> change.accept(model())));
    return settle();
  }

  Case model() {
    return editor.context().session().model();
  }

  /** Whether a label has the text, apart from the marks that keep units from wrapping. */
  boolean shows(String text) {
    return ui(
        () ->
            Driver.all(panel, Label.class).stream()
                .map(label -> label.getText().replace("\u2060", "").replace('\u00a0', ' '))
                .anyMatch(shown -> shown.contains(text)));
  }

  /** The visible table with a column of this title. */
  DataTable<?> table(String column) {
    return Driver.find(panel, DataTable.class, table -> titles(table).contains(column));
  }

  static List<String> titles(DataTable<?> table) {
    return ui(() -> table.columns().stream().map(DataColumn::title).toList());
  }

  static <R> List<List<String>> cells(DataTable<R> table, boolean exact) {
    return ui(
        () ->
            table.shownRows().stream()
                .map(
                    row ->
                        table.columns().stream()
                            .map(column -> exact ? column.exactOf(row) : column.textOf(row))
                            .toList())
                .toList());
  }

  /** The first row that starts with a name, in the table with a column, without that name. */
  String row(String column, String name) {
    return cells(table(column), false).stream()
        .filter(row -> row.get(0).equals(name))
        .map(row -> String.join("|", row.subList(1, row.size())))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No row " + name));
  }

  String metric(String name) {
    return row("Metric", name);
  }
}
