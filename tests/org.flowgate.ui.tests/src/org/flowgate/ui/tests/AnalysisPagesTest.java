package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.widgets.DataTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The pages for contingencies and sensitivities, on the example with four buses. */
@ExtendWith(CleanWorkbench.class)
class AnalysisPagesTest {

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
}
