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
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.flowgate.model.Block;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.StepBid;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.widgets.DataTable;
import org.flowgate.ui.internal.widgets.EditTargets;
import org.flowgate.ui.internal.widgets.SpreadsheetText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class PropertiesTest {
  private CaseEditor editor;
  private Case model;

  @BeforeEach
  void open() {
    editor = Driver.open(Driver.example("seven-bus"));
    model = editor.context().session().model();
  }

  @Test
  void aValueIsCheckedAsItIsTypedAndFollowsUndo() {
    Branch line = model.getBranches().get(0);
    select(line);
    Text rating = (Text) Driver.property(editor, "Rating");
    assertTrue(Driver.shows(Driver.window(), "MVA"));
    onUi(() -> rating.setText("-1"));
    assertTrue(Driver.shows(Driver.window(), "Rating must be 0 or more"));
    Driver.setProperty(editor, "Rating", "-1");
    assertEquals(100, line.getRatingMva());

    Driver.setProperty(editor, "Rating", "");
    // The words are only a hint, so that a click and a number make a valid entry.
    assertEquals("", ui(rating::getText));
    assertEquals("no limit", ui(rating::getMessage));
    assertEquals(Double.POSITIVE_INFINITY, line.getRatingMva());
    assertFalse(Driver.shows(Driver.window(), "Rating must be"));
    onUi(editor::undo);
    assertEquals("100", ui(rating::getText));
  }

  @Test
  void whatWasTypedGoesToTheElementThatItWasTypedFor() {
    select(model.getLoads().get(0));
    onUi(() -> ((Text) Driver.property(editor, "Fixed")).setText("12"));
    select(model.getLoads().get(1));

    assertEquals(12, model.getLoads().get(0).getFixedMw());
    assertEquals(0, model.getLoads().get(1).getFixedMw());
    assertEquals("0", ui(() -> ((Text) Driver.property(editor, "Fixed")).getText()));
  }

  @Test
  void severalElementsAreEditedInOneStep() {
    select(model.getGenerators().toArray(EObject[]::new));
    assertEquals("", ui(() -> ((Text) Driver.property(editor, "Linear")).getText()));
    Driver.setProperty(editor, "Linear", "21");
    assertTrue(
        model.getGenerators().stream()
            .allMatch(each -> ((QuadraticBid) each.getBid()).getLinear() == 21));
    onUi(editor::undo);
    assertFalse(ui(editor::isDirty));
  }

  @Test
  void aMixedSelectionIsNarrowedToOneKind() {
    select(model.getBuses().get(0), model.getBranches().get(0), model.getBranches().get(1));
    Driver.press(Driver.window(), "Edit 2 branches");
    Driver.setProperty(editor, "Rating", "55");
    assertEquals(55, model.getBranches().get(0).getRatingMva());
    assertEquals(55, model.getBranches().get(1).getRatingMva());
  }

  @Test
  void aNewInterfaceTakesItsLimitAtOnceAndShowsItOnItsLines() {
    Branch line = model.getBranches().get(0);
    select(line, model.getBranches().get(1));
    Driver.menu("Case", "Add to Interface", "New");
    Shell dialog = Driver.dialog("Add to Interface");
    onUi(() -> Driver.find(dialog, Text.class, any -> true).setText("North"));
    Driver.press(dialog, "OK");
    waitUntil("its properties", () -> Driver.shows(Driver.window(), "Interface North"));
    Driver.setProperty(editor, "Max flow", "120");
    assertEquals(
        "100 MVA\nNorth ≤ 120 MW",
        ui(() -> editor.diagram().oneLine().glyph(line).orElseThrow().caption().note()));
  }

  @Test
  void aBidIsTurnedIntoBlocksWhichAreAddedAndRemoved() {
    Generator generator = model.getGenerators().get(0);
    select(generator);
    Driver.setProperty(editor, "Bid max", "100");
    Driver.setProperty(editor, "Bid", "stepwise");
    Driver.tool(Driver.window(), "Add block");

    // The price 13 + 0.1 P at the middle of four blocks, the last of which has been halved.
    List<Block> blocks = ((StepBid) generator.getBid()).getBlocks();
    assertEquals(List.of(25.0, 25.0, 25.0, 12.5, 12.5), blocks.stream().map(Block::getMw).toList());
    assertEquals(
        List.of(14.25, 16.75, 19.25, 21.75, 26.75), blocks.stream().map(Block::getPrice).toList());
    Driver.tool(Driver.window(), "Remove");
    assertEquals(4, blocks.size());
  }

  @Test
  void blocksArePastedFromASpreadsheet() {
    Generator generator = model.getGenerators().get(0);
    select(generator);
    Driver.setProperty(editor, "Bid", "stepwise");
    DataTable<?> table = Driver.find(Driver.window(), DataTable.class, any -> true);
    onUi(
        () -> {
          table.moveCursor(3, 0);
          SpreadsheetText.toClipboard("10\t30\n15\t40,5\n");
          EditTargets.dispatch(table.cells(), EditVerb.PASTE, Driver.window());
        });

    List<Block> blocks = ((StepBid) generator.getBid()).getBlocks();
    assertEquals(List.of(25.0, 25.0, 25.0, 10.0, 15.0), blocks.stream().map(Block::getMw).toList());
    assertEquals(40.5, blocks.get(4).getPrice());
  }

  @Test
  void aProblemIsListedAndLeadsToItsElement() {
    Generator generator = model.getGenerators().get(3);
    select(generator);
    Driver.setProperty(editor, "Bid max", "-3");
    select();
    waitUntil("the error", () -> !editor.context().problems().get().isEmpty());
    onUi(() -> editor.show(Pages.POWER_FLOW));
    Driver.tool(Driver.window(), "1 error");

    Table list = Driver.find(Driver.window(), Table.class, table -> true);
    assertTrue(ui(() -> list.getItem(0).getText()).contains("Generator G5: Bid min"));
    onUi(
        () -> {
          list.select(0);
          list.notifyListeners(SWT.Selection, new Event());
        });
    assertEquals(Pages.DIAGRAM, ui(editor::currentPage));
    assertEquals(List.of(generator), ui(() -> editor.diagram().getSelection().toList()));

    Driver.setProperty(editor, "Bid max", "30");
    waitUntil("no problems", () -> editor.context().problems().get().isEmpty());
  }

  private void select(EObject... elements) {
    onUi(() -> editor.context().selection().set(List.of(elements)));
  }
}
