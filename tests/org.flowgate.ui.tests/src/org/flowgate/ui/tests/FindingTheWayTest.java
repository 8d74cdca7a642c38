package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Zone;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.settings.UserSettings;
import org.flowgate.ui.internal.tables.TablesPanel;
import org.flowgate.ui.internal.views.ModelTree;
import org.flowgate.ui.internal.views.Views;
import org.flowgate.ui.internal.widgets.DataTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class FindingTheWayTest {
  private Sheet sheet;

  @BeforeEach
  void open() {
    sheet = Sheet.example("coast-and-city");
  }

  @Test
  void aNeighbourhoodGrowsAStepAtATimeAndIsUndone() {
    sheet.click(sheet.glyph(Kind.BUS, "1").centre());
    sheet.key('n');
    waitUntil("the neighbourhood", () -> busIds().equals("1 2 3"));
    assertEquals("Around bus 1", sheet.model.getDiagrams().get(0).getName());
    sheet.key('m');
    waitUntil("the next ring", () -> busIds().equals("1 2 3 4 5"));

    sheet.click(sheet.glyph(Kind.BUS, "5").centre());
    sheet.menu("Hide from");
    assertEquals("1 2 3 4", busIds());
    assertEquals(6, sheet.model.getBuses().size());

    onUi(sheet.editor::undo);
    onUi(sheet.editor::undo);
    assertEquals("1 2 3", busIds());
    onUi(sheet.editor::undo);
    assertEquals("1 2 3 4 5 6", busIds());
    assertFalse(ui(sheet.editor::isDirty));
  }

  @Test
  void whatIsNotOnANamedDiagramIsShownOnTheWhole() {
    onUi(() -> sheet.editor.showNeighbourhood(List.of(sheet.model.getBuses().get(0))));
    waitUntil("the neighbourhood", () -> busIds().equals("1 2 3"));
    onUi(() -> sheet.editor.showOnDiagram(List.of(sheet.model.getBuses().get(5))));
    assertEquals("1 2 3 4 5 6", busIds());
    assertEquals(List.of(sheet.model.getBuses().get(5)), sheet.selection());
  }

  @Test
  void theTreeFindsTheBottleneckAndABusListsItsFlows() {
    ModelTree view = Driver.find(Driver.window(), ModelTree.class, any -> true);
    Tree tree = Driver.find(view, Tree.class, any -> true);
    waitUntil("the tree", () -> tree.getItemCount() == 3);
    pick(tree, () -> tree.getItem(0));
    waitUntil(
        "the bottleneck",
        () ->
            tree.getItem(0).getItemCount() == 1
                && tree.getItem(0).getItem(0).getText().startsWith("1-3"));

    onUi(() -> Driver.find(view, Text.class, any -> true).setText("bus 3"));
    waitUntil("the match", () -> tree.getItem(0).getText().startsWith("Bus 3"));
    pick(tree, () -> tree.getItem(0));
    assertEquals(List.of(sheet.model.getBuses().get(2)), sheet.selection());
    String links =
        ui(
            () ->
                Driver.all(Driver.window(), Link.class).stream()
                    .map(Link::getText)
                    .collect(Collectors.joining("\n")));
    assertTrue(
        links.contains(": 290 MW in, 100%") && links.contains("Load D3</a>: 150.0 MW"), links);
  }

  @Test
  void aDoubleClickEditsTheFigureUnderThePointer() {
    Glyph line = sheet.glyph(Kind.LINE, "1-3");
    sheet.doubleClick(
        ui(
            () ->
                sheet
                    .canvas
                    .scene()
                    .labelBox(line, 0.7, sheet.canvas.view().visible())
                    .orElseThrow()
                    .centre()));
    assertTrue(Driver.shows(sheet.canvas, "Rating (MVA)"));
    sheet.enter("90");
    assertEquals(90, ((Branch) line.element()).getRatingMva());
    assertEquals(null, line.element().getName());
  }

  @Test
  void anOverlayThatCannotFollowAnEditStaysAndIsCalledStale() {
    Driver.menu("Case", "Run the Schemes");
    waitUntil("the result", () -> Driver.shows(sheet.editor.control(), "congestion 2,330"));
    int usual = UserSettings.rerunSeconds();
    UserSettings.setRerunSeconds(0);
    try {
      Branch line = (Branch) sheet.glyph(Kind.LINE, "1-3").element();
      onUi(() -> sheet.editor.context().session().execute("Rate", () -> line.setRatingMva(300)));
      assertTrue(Driver.shows(sheet.editor.control(), "stale: the case has changed"));
      assertFalse(ui(() -> sheet.canvas.scene().overlay().marks().isEmpty()));
      Driver.menu("Case", "Run the Schemes");
      waitUntil(
          "the saving", () -> Driver.shows(sheet.editor.control(), "less than at the first run"));
    } finally {
      UserSettings.setRerunSeconds(usual);
    }
  }

  @Test
  void thePaletteAddsStorageZonesAndNotes() {
    Point bar = sheet.glyph(Kind.BUS, "6").centre();
    sheet.draw("Storage", bar);
    assertEquals(Kind.STORAGE, sheet.glyph(sheet.model.getStorage().get(0)).kind());

    sheet.draw("Zone");
    sheet.drag(bar.plus(-20, -20), bar.plus(20, 20));
    Zone added = sheet.model.getZones().get(2);
    assertEquals(
        List.of("6"),
        sheet.model.getBuses().stream()
            .filter(bus -> bus.getZone() == added)
            .map(Bus::getId)
            .toList());
    assertEquals(List.of(added), sheet.selection());

    Point corner = sheet.glyph(Kind.BUS, "3").centre().plus(0, 120).snapped(10);
    sheet.key('o');
    sheet.press(corner);
    Driver.start(() -> sheet.release(corner));
    Shell dialog = Driver.dialog("Note");
    onUi(() -> Driver.find(dialog, Text.class, any -> true).setText("Built in 2030"));
    Driver.press(dialog, "OK");
    waitUntil("the note", () -> sheet.diagram().notes().size() == 1);
    sheet.drag(corner.plus(10, 10), corner.plus(60, 10));
    assertEquals(corner.x() + 50, sheet.model.getDiagram().getNotes().get(0).getX());
  }

  @Test
  void theViewsMakeWayForResultsUnlessAskedFor() {
    assertTrue(ui(() -> Views.isShown(Views.PROPERTIES) && Views.isShown(Views.MODEL)));
    onUi(() -> sheet.editor.show(Pages.POWER_FLOW));
    assertFalse(ui(() -> Views.isShown(Views.PROPERTIES) || Views.isShown(Views.MODEL)));
    Driver.menu("View", "Properties");
    assertTrue(ui(() -> Driver.property(sheet.editor, "Name").isVisible()));
    Driver.menu("View", "Properties");
    assertFalse(ui(() -> Views.isShown(Views.PROPERTIES)));

    Driver.menu("View", "Diagram");
    Driver.menu("View", "Tables Below");
    sheet.click(sheet.glyph(Kind.LOAD, "D3").centre());
    DataTable<?> table =
        Driver.find(
            Driver.find(Driver.window(), TablesPanel.class, any -> true),
            DataTable.class,
            any -> true);
    assertEquals(sheet.selection(), ui(table::selection));
    assertTrue(ui(() -> sheet.canvas.isVisible() && Views.isShown(Views.PROPERTIES)));
  }

  private static void pick(Tree tree, Supplier<TreeItem> item) {
    onUi(
        () -> {
          Event event = new Event();
          event.item = item.get();
          tree.setSelection(item.get());
          tree.notifyListeners(SWT.Selection, event);
        });
  }

  private String busIds() {
    return sheet.diagram().glyphs().stream()
        .filter(glyph -> glyph.kind() == Kind.BUS)
        .map(glyph -> glyph.caption().id())
        .collect(Collectors.joining(" "));
  }
}
