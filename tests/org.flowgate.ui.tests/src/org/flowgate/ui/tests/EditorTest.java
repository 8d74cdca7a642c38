package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.PageKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class EditorTest {
  @Test
  void anExampleOpensUnchangedOnEveryPage() {
    CaseEditor editor = Driver.open(Driver.example("seven-bus"));
    waitUntil("the diagram", () -> editor.diagram().oneLine().busCount() == 7);
    for (PageKind kind : PageKind.values()) {
      assertTrue(ui(() -> editor.show(kind).isVisible()), kind.title());
    }
    assertFalse(ui(editor::isDirty));
  }
}
