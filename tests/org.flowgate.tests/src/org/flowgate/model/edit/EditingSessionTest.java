package org.flowgate.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.internal.Deletion;
import org.junit.jupiter.api.Test;

class EditingSessionTest {
  private final Case model = Fixtures.triangle();
  private final EditingSession session = new EditingSession(model);

  @Test
  void theCaseIsCleanExactlyWhereItWasSaved() {
    rename("a");
    session.markSaved();
    rename("b");
    assertTrue(session.isDirty());
    session.undo();
    assertFalse(session.isDirty());
    session.undo();
    assertTrue(session.isDirty());
    // The saved state is now on a branch that can no longer be reached.
    rename("c");
    assertTrue(session.isDirty());
    assertFalse(session.canRedo());
  }

  @Test
  void anEditThatChangesNothingMakesNoStep() {
    assertFalse(
        session.execute(
            "There and back",
            () -> {
              model.setName("other");
              model.setName("Triangle");
            }));
    assertFalse(session.canUndo());
  }

  @Test
  void anEditThatFailsHalfWayIsTakenBack() {
    String before = Fixtures.file(model);
    assertThrows(
        IllegalStateException.class,
        () ->
            session.execute(
                "Fail",
                () -> {
                  Deletion.delete(model, List.of(model.getBuses().get(0)));
                  throw new IllegalStateException();
                }));
    assertEquals(before, Fixtures.file(model));
    assertFalse(session.isDirty());
  }

  @Test
  void nestedEditsAreOneStepAndOneChange() {
    List<Change> changes = new ArrayList<>();
    session.addListener(changes::add);
    session.execute(
        "Outer",
        () -> {
          rename("a");
          Elements.addBus(model);
        });
    assertEquals(List.of("Outer"), changes.stream().map(Change::label).toList());
    assertEquals(Set.of(model.getBuses().get(3)), changes.get(0).added());
  }

  @Test
  void drawingLeavesResultsValid() {
    session.prepare("Lay Out", () -> model.setDiagram(FlowgateFactory.eINSTANCE.createDiagram()));
    assertEquals(1, session.revision());
    assertEquals(0, session.electricalRevision());
    assertFalse(session.canUndo() || session.isDirty());
  }

  private void rename(String name) {
    session.execute("Rename", () -> model.setName(name));
  }
}
