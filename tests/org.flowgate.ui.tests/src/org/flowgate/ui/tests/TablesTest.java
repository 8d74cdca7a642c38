package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.flowgate.model.BilateralPrice;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.edit.fields.CaseTable;
import org.flowgate.model.edit.fields.CaseTables;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.tables.TablesPanel;
import org.flowgate.ui.internal.widgets.DataColumn;
import org.flowgate.ui.internal.widgets.DataTable;
import org.flowgate.ui.internal.widgets.SpreadsheetText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class TablesTest {
  private CaseEditor editor;
  private Case model;
  private DataTable<EObject> table;

  @BeforeEach
  void open() {
    editor = Driver.open(Driver.example("seven-bus"));
    model = editor.context().session().model();
  }

  @Test
  void typingInACellIsCheckedAndIsOneUndoStep() {
    show("Branches");
    Branch second = model.getBranches().get(1);
    clickCell(1, "Rating");
    type("-5");
    assertTrue(Driver.shows(table, "Rating must be 0 or more"));
    assertEquals(100, second.getRatingMva());

    onUi(() -> cellEditor().setText("42,5"));
    enter();
    assertEquals(42.5, second.getRatingMva());
    Driver.menu("Edit", "Undo Set Rating");
    assertEquals(100, second.getRatingMva());
    assertFalse(ui(editor::isDirty));
  }

  @Test
  void rowsAreSortedAndFiltered() {
    show("Generators");
    clickCell(-1, "Linear");
    assertEquals(List.of("G1", "G4", "G3", "G5", "G7"), shownIds());
    clickCell(-1, "Linear");
    onUi(() -> table.setFilter("SC1 linear > 13"));
    assertEquals(List.of("G3", "G4"), shownIds());
  }

  @Test
  void aCopiedTableIsEditedElsewhereAndPastedBack() {
    show("Zones");
    onUi(table::copyTable);
    assertTrue(ui(SpreadsheetText::fromClipboard).startsWith("Id\tName\tBuses\t"));

    onUi(() -> SpreadsheetText.toClipboard("Id\tName\r\nB\t'=Middle\r\nD\tIsland\r\n"));
    Driver.menu("Edit", "Paste");
    assertEquals(List.of("A", "B", "C", "D"), shownIds());
    assertEquals("=Middle", model.getZones().get(1).getName());
    onUi(table::copyTable);
    assertTrue(ui(SpreadsheetText::fromClipboard).contains("\t'=Middle\t"));
  }

  @Test
  void headingsAreKnownWithoutTheirBrackets() {
    show("Branches");
    onUi(() -> SpreadsheetText.toClipboard("Id\tFrom bus\tTo bus\tLimit MW\nnew\t2\t7\t55\n"));
    Driver.menu("Edit", "Paste");
    Branch added = model.getBranches().get(10);
    assertEquals(
        "new 2 7 55.0",
        String.join(
            " ",
            added.getId(),
            added.getFrom().getId(),
            added.getTo().getId(),
            "" + added.getLimitMw()));

    onUi(() -> SpreadsheetText.toClipboard("Id\tStart\tEnd\tSize\nother\t2\t7\t55\n"));
    Driver.menu("Edit", "Paste");
    assertTrue(Driver.shows(Driver.dialog("Paste"), "no column \"Start\""));
  }

  @Test
  void spaceSetsAllSelectedCheckBoxesInOneStep() {
    show("Branches");
    int column =
        ui(() -> table.columns().stream().map(DataColumn::title).toList().indexOf("In service"));
    onUi(() -> table.moveCursor(0, column));
    Rectangle cell = ui(() -> table.cellBounds(3, column));
    Driver.mouse(table.cells(), SWT.MouseDown, cell.x + cell.width - 4, cell.y + 4, 1, SWT.SHIFT);
    Driver.key(table.cells(), ' ');
    assertEquals(6, model.getBranches().stream().filter(Branch::isInService).count());
    onUi(editor::undo);
    assertFalse(ui(editor::isDirty));
  }

  @Test
  void aRefusedPasteSaysWhyAndChangesNothing() {
    show("Loads");
    onUi(() -> SpreadsheetText.toClipboard("Id\tFixed\nD1\t5\nD2\tmuch\n"));
    Driver.menu("Edit", "Paste");
    assertTrue(
        Driver.shows(Driver.dialog("Paste"), "Line 3, cell 2 (\"much\"): Fixed must be a number"));
    assertFalse(ui(editor::isDirty));
  }

  @Test
  void theSelectionIsAssignedToAZoneAndDeleted() {
    show("Buses");
    onUi(() -> table.setFilter("zone = A"));
    Driver.menu("Edit", "Select All");
    Driver.menu("Case", "Assign to Zone", "C");
    assertEquals(
        6, model.getBuses().stream().filter(bus -> bus.getZone().getId().equals("C")).count());

    onUi(() -> table.setFilter(""));
    clickCell(0, "Id");
    Driver.menu("Edit", "Delete");
    assertEquals(
        List.of(6, 7, 4),
        List.of(model.getBuses().size(), model.getBranches().size(), model.getGenerators().size()));
  }

  @Test
  void aCellOfAMatrixIsOneTrade() {
    show("Bilateral prices");
    clickCell(1, "D2");
    type("22");
    BilateralPrice trade = model.getBilateralPrices().get(0);
    assertEquals(
        "G3 D2 22.0",
        trade.getSeller().getId() + " " + trade.getBuyer().getId() + " " + trade.getPrice());
    clickCell(1, "D2");
    Driver.menu("Edit", "Delete");
    assertEquals(List.of(), model.getBilateralPrices());
  }

  @Test
  void everyTableTakesANewRow() {
    for (CaseTable each : ui(() -> CaseTables.of(model))) {
      show(each.title());
      if (!each.isMatrix()) {
        int rows = each.rows().size();
        Driver.tool(table, "Add");
        assertEquals(List.of(each.rows().get(rows)), ui(table::selection), each.title());
      }
    }
  }

  @Test
  void proposedZonesAreOneUndoStep() {
    Driver.menu("Case", "Propose Zones");
    Shell dialog = Driver.dialog("Propose Zones");
    onUi(() -> Driver.find(dialog, Text.class, Text::getEditable).setText("2"));
    Driver.press(dialog, "OK");
    waitUntil("two zones", () -> model.getZones().size() == 2);
    Driver.menu("Edit", "Undo Propose Zones");
    assertEquals("A", model.getBuses().get(0).getZone().getId());
    assertFalse(ui(editor::isDirty));
  }

  private void show(String title) {
    table = ui(() -> ((TablesPanel) editor.show(Pages.TABLES)).show(title));
    waitUntil("the layout", () -> table.cells().getSize().x > 0);
  }

  /** Row -1 is the header. */
  private void clickCell(int row, String title) {
    int column = ui(() -> table.columns().stream().map(DataColumn::title).toList().indexOf(title));
    Rectangle cell = ui(() -> table.cellBounds(row, column));
    Driver.click(table.cells(), cell.x + cell.width / 2, cell.y + cell.height / 2);
  }

  private void type(String text) {
    Driver.key(table.cells(), SWT.F2);
    onUi(() -> cellEditor().setText(text));
    enter();
  }

  private void enter() {
    Event event = new Event();
    event.detail = SWT.TRAVERSE_RETURN;
    onUi(() -> cellEditor().notifyListeners(SWT.Traverse, event));
  }

  private Text cellEditor() {
    return Driver.find(table.cells(), Text.class, text -> true);
  }

  private List<String> shownIds() {
    return ui(() -> table.shownRows().stream().map(row -> ((Element) row).getId()).toList());
  }
}
