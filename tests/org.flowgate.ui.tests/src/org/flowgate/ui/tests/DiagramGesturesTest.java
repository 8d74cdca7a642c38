package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Busbar;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Generator;
import org.flowgate.model.edit.Elements;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.editor.Pages;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Works on three level bars: 1 and 2 side by side, each joined to 3 below. */
@ExtendWith(CleanWorkbench.class)
class DiagramGesturesTest {
  private static final Point FIRST = new Point(-160, -80);
  private static final Point SECOND = new Point(160, -80);
  private static final Point THIRD = new Point(0, 100);

  private Sheet sheet;
  private List<Bus> buses;
  private Branch line;
  private Generator generator;

  @BeforeEach
  void draw() {
    sheet = new Sheet(Driver.openNew());
    List.of(FIRST, SECOND, THIRD).forEach(place -> sheet.draw("Bus", place));
    sheet.draw("Line", FIRST, THIRD);
    sheet.draw("Transformer", SECOND, THIRD);
    sheet.draw("Generator", FIRST);
    buses = sheet.model.getBuses();
    line = sheet.model.getBranches().get(0);
    generator = sheet.model.getGenerators().get(0);
  }

  /** Does a gesture, and checks that one undo takes it back and one redo repeats it. */
  private void assertOneStep(String label, Runnable gesture) {
    String before = sheet.text();
    gesture.run();
    String after = sheet.text();
    assertNotEquals(before, after, label);
    assertEquals(label, ui(sheet.editor.context().session()::undoLabel));
    onUi(sheet.editor::undo);
    assertEquals(before, sheet.text());
    onUi(sheet.editor::redo);
    assertEquals(after, sheet.text());
  }

  private Busbar bar(int index) {
    return sheet.glyph(buses.get(index)).bar();
  }

  @Test
  void aDraggedBusLandsOnTheGridOrInLineWithAnother() {
    assertOneStep("Move", () -> sheet.drag(THIRD, new Point(52, 61)));
    assertEquals(new Point(50, 60), bar(2).centre());
    sheet.drag(new Point(50, 60), new Point(153, 101));
    assertEquals(new Point(160, 100), bar(2).centre());
    sheet.key(SWT.ARROW_LEFT);
    assertEquals(new Point(150, 100), bar(2).centre());
  }

  @Test
  void aHandleStretchesAndTurnsTheBar() {
    sheet.click(THIRD);
    assertOneStep("Stretch Bus", () -> sheet.drag(new Point(30, 100), new Point(130, 100)));
    assertEquals(new Busbar(new Point(50, 100), 160, false), bar(2));
    assertOneStep("Stretch Bus", () -> sheet.drag(new Point(130, 100), new Point(-20, 20)));
    assertEquals(new Busbar(new Point(-30, 60), 80, true), bar(2));
    assertOneStep("Turn Bus", () -> sheet.key('r'));
    assertFalse(bar(2).vertical());
  }

  @Test
  void aLineIsBentAndStraightenedAgain() {
    Point middle = sheet.glyph(line).centre();
    Point bend = new Point(-180, 60);
    assertOneStep("Bend", () -> sheet.drag(middle, bend));
    assertEquals(List.of(bend), sheet.diagram().bends(line));
    Glyph bent = sheet.glyph(line);
    assertOneStep("Bend", () -> sheet.drag(bend, bent.start().plus(bent.end()).times(0.5)));
    assertEquals(List.of(), sheet.diagram().bends(line));
  }

  @Test
  void endsAreReconnected() {
    sheet.click(sheet.glyph(line).centre());
    assertOneStep("Reconnect", () -> sheet.drag(sheet.glyph(line).end(), SECOND));
    assertSame(buses.get(1), line.getTo());
    assertEquals("1-2", line.getId());
    sheet.click(sheet.glyph(generator).centre());
    assertOneStep("Reconnect", () -> sheet.drag(sheet.glyph(generator).start(), THIRD));
    assertSame(buses.get(2), generator.getBus());
  }

  @Test
  void aBusIsRenamedInPlaceAndFoundByItsName() {
    sheet.click(sheet.glyph(buses.get(1)).end().plus(13, 0));
    assertEquals(List.of(buses.get(1)), sheet.selection(), "a click on its label");
    assertOneStep("Rename", () -> sheet.rename("Harbour"));
    sheet.click(new Point(0, 0));
    assertEquals(List.of(), sheet.selection());
    Text find = Driver.find(sheet.editor.diagram().control(), Text.class, any -> true);
    onUi(() -> find.setText("harb"));
    Driver.waitUntil("the match", () -> sheet.selection().equals(List.of(buses.get(1))));
  }

  @Test
  void aBoxOfElementsIsCopiedAndPasted() {
    sheet.drag(new Point(-250, -160), new Point(70, 140));
    assertEquals(
        Set.of(buses.get(0), buses.get(2), line, generator), Set.copyOf(sheet.selection()));
    sheet.perform(EditVerb.COPY);
    assertOneStep("Paste", () -> sheet.perform(EditVerb.PASTE));
    assertEquals("4-5", sheet.model.getBranches().get(2).getId());
    assertEquals(THIRD.minus(FIRST), bar(4).centre().minus(bar(3).centre()));
    assertSame(buses.get(3), sheet.model.getGenerators().get(1).getBus());
  }

  @Test
  void aDeletedBusTakesWhatDependsOnIt() {
    sheet.click(FIRST.plus(-18, 0));
    assertOneStep("Delete", () -> sheet.key(SWT.DEL));
    assertEquals(
        List.of(Kind.TRANSFORMER, Kind.BUS, Kind.BUS),
        sheet.diagram().glyphs().stream().map(Glyph::kind).toList());
  }

  @Test
  void busesAreAlignedWithTheOneChosenLast() {
    sheet.click(THIRD);
    sheet.click(SECOND, SWT.SHIFT);
    assertOneStep("Align Centres", () -> sheet.menu("Align", "Align Centres"));
    assertEquals(new Point(160, 100), bar(2).centre());
    assertOneStep("Take out of Service", () -> sheet.menu("Take out"));
    assertFalse(sheet.glyph(line).inService());
  }

  @Test
  void busesAreSpacedEvenlyBetweenTheOutermost() {
    sheet.drag(THIRD, new Point(60, 100));
    sheet.perform(EditVerb.SELECT_ALL);
    assertOneStep("Space Evenly Across", () -> sheet.menu("Align", "Space Evenly Across"));
    assertEquals(
        List.of(FIRST, SECOND, THIRD), List.of(bar(0).centre(), bar(1).centre(), bar(2).centre()));
  }

  @Test
  void withoutSnappingABusLandsWhereItIsDropped() {
    Driver.tool(sheet.editor.control(), "Snap");
    sheet.drag(THIRD, new Point(154, 64));
    assertEquals(0, bar(2).centre().distance(new Point(154, 64)), 1.5);
  }

  @Test
  void whatIsPastedIntoAnotherCaseLandsClearOfItsDiagram() {
    sheet.perform(EditVerb.SELECT_ALL);
    sheet.perform(EditVerb.COPY);
    Sheet other = Sheet.example("seven-bus");
    List<Glyph> before = other.diagram().glyphs();
    other.perform(EditVerb.PASTE);
    assertEquals(10, other.model.getBuses().size());
    for (EObject pasted : other.selection()) {
      assertTrue(
          before.stream().noneMatch(old -> old.bounds().intersects(other.glyph(pasted).bounds())));
    }
  }

  @Test
  void aDragCountsEvenIfItsMovesAreLost() {
    sheet.press(THIRD);
    sheet.release(new Point(52, 61));
    assertEquals(new Point(50, 60), bar(2).centre());
    sheet.press(new Point(100, -130));
    sheet.release(new Point(230, -40));
    assertEquals(List.of(buses.get(1)), sheet.selection());
  }

  @Test
  void anEmptySheetIsNoProblem() {
    sheet.draw("Bus", new Point(0, 0));
    Driver.waitUntil("a warning", () -> !sheet.editor.context().problems().get().isEmpty());
    sheet.perform(EditVerb.SELECT_ALL);
    sheet.perform(EditVerb.DELETE);
    Driver.waitUntil("no problems", () -> sheet.editor.context().problems().get().isEmpty());
  }

  @Test
  void escapeOrAnUndoEndsADragWithoutAnEdit() {
    String before = sheet.text();
    sheet.hold(THIRD, new Point(80, 40));
    sheet.key(SWT.ESC);
    sheet.release(new Point(80, 40));
    assertEquals(before, sheet.text());
    sheet.hold(sheet.glyph(generator).centre(), new Point(0, 0));
    onUi(sheet.editor::undo);
    sheet.release(new Point(0, 0));
    onUi(sheet.editor::redo);
    assertEquals(before, sheet.text());
  }

  @Test
  void theWheelZoomsAtThePointer() {
    Point under = ui(() -> sheet.canvas.view().toDiagram(50, 60));
    Event wheel = new Event();
    wheel.x = 50;
    wheel.y = 60;
    wheel.count = 9;
    onUi(() -> sheet.canvas.notifyListeners(SWT.MouseWheel, wheel));
    assertTrue(ui(() -> sheet.canvas.camera().zoom()) > 1);
    assertEquals(0, ui(() -> sheet.canvas.view().toDiagram(50, 60)).distance(under), 1);
  }

  @Test
  void aFreshLayoutIsOneStep() {
    assertOneStep(
        "Lay Out",
        () -> {
          Driver.tool(sheet.editor.diagram().control(), "Lay Out");
          Driver.waitUntil("the layout", () -> !bar(0).centre().equals(FIRST));
        });
  }

  @Test
  void whatIsAddedOnAnotherPageIsDrawnAndSelectedOnReturning() {
    onUi(
        () -> {
          sheet.editor.show(Pages.TABLES);
          sheet
              .editor
              .context()
              .session()
              .execute("Add", () -> Elements.addLoad(sheet.model, buses.get(2)));
          sheet.editor.context().selection().set(List.copyOf(sheet.model.getLoads()));
          sheet.editor.show(Pages.DIAGRAM);
        });
    assertOneStep("Rename", () -> sheet.rename("Town"));
    assertEquals("Town", sheet.glyph(sheet.model.getLoads().get(0)).caption().name());
  }

  @Test
  void aNewBusJoinsTheZoneOfItsNeighbour() {
    onUi(
        () ->
            sheet
                .editor
                .context()
                .session()
                .execute("Assign", () -> buses.get(0).setZone(Elements.addZone(sheet.model))));
    sheet.draw("Bus", FIRST.plus(-60, 90));
    assertSame(sheet.model.getZones().get(0), buses.get(3).getZone());
  }
}
