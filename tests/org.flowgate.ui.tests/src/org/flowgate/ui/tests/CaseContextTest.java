package org.flowgate.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.ui.internal.context.CaseContext;
import org.junit.jupiter.api.Test;

class CaseContextTest {
  @Test
  void deletedElementsLeaveTheSelection() {
    CaseBuilder builder = new CaseBuilder("Two buses");
    var load = builder.load(1, 10);
    CaseContext context = new CaseContext(new EditingSession(builder.model()));
    context.selection().set(List.of(load, builder.bus(1)));
    context.session().execute("Delete", () -> builder.model().getLoads().clear());
    assertEquals(List.of(builder.bus(1)), context.selection().get());
  }
}
