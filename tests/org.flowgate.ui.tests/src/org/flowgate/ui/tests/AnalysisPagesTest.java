package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.flowgate.model.Case;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.widgets.DataTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The pages for contingencies, sensitivities and further analyses. */
@ExtendWith(CleanWorkbench.class)
class AnalysisPagesTest {
  private static final String ANALYSES = "org.flowgate.ui.analyses";

  @Test
  void aRowShowsTheGridAfterItsOutage() {
    CaseEditor editor = Driver.open(Driver.example("four-bus-remedies"));
    Control page = ui(() -> editor.show("org.flowgate.ui.contingencies"));
    waitUntil("the analysis", () -> Driver.shows(page, "3 break a limit"));
    DataTable<?> table = Driver.find(page, DataTable.class, each -> true);
    onUi(() -> table.moveCursor(0, 0));
    waitUntil("the outage", () -> Driver.shows(page, "After losing 2-4."));
  }

  @Test
  void sensitivitiesFollowTheNameInTheBox() {
    CaseEditor editor = Driver.open(Driver.example("four-bus-remedies"));
    Control page = ui(() -> editor.show("org.flowgate.ui.sensitivities"));
    waitUntil("the fullest branch", () -> Driver.shows(page, "raise the shift of 1-4"));
    Text branch = Driver.find(page, Text.class, box -> box.getMessage().equals("the fullest"));
    onUi(
        () -> {
          branch.setText("9-9");
          branch.notifyListeners(SWT.DefaultSelection, new Event());
        });
    waitUntil("the refusal", () -> Driver.shows(page, "'9-9' must name one branch"));
  }

  @Test
  void anAuctionIsSettledAndItsAwardsAreTakenInOneStep() {
    CaseEditor editor = Driver.open(Driver.example("transmission-rights"));
    Case model = editor.context().session().model();
    Control page = ui(() -> editor.show(ANALYSES));
    waitUntil("the settlement", () -> Driver.shows(page, "The rights are paid in full."));
    assertTrue(Driver.shows(page, "awards 295.00 MW of the 355.00 MW wanted"));

    Driver.press(page, "Take the Awards");
    waitUntil("the rights", () -> Driver.shows(page, "The rights already held are feasible"));
    assertEquals(6, ui(() -> model.getRights().size()));
    assertEquals(0, ui(() -> model.getRightBids().size()));

    onUi(editor::undo);
    waitUntil("the auction", () -> Driver.shows(page, "The auction awards"));
    assertEquals(0, ui(() -> model.getRights().size()));
    assertEquals(6, ui(() -> model.getRightBids().size()));
  }

  @Test
  void aCaseWithoutRightsIsToldWhatItLacks() {
    CaseEditor editor = Driver.open(Driver.example("seven-bus"));
    Control page = ui(() -> editor.show(ANALYSES));
    waitUntil("the advice", () -> Driver.shows(page, "The case has no rights"));
    ToolBar export =
        Driver.find(page, ToolBar.class, bar -> bar.getItem(0).getText().startsWith("Export"));
    assertFalse(ui(() -> export.getItem(0).getEnabled()));
  }
}
