package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.setProperty;
import static org.flowgate.ui.tests.Driver.ui;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.Svg;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.ui.internal.editor.Editors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/first-network.md. */
@ExtendWith(CleanWorkbench.class)
class FirstNetworkTest {
  private static final Point WEST = new Point(-160, -80);
  private static final Point EAST = new Point(160, -80);
  private static final Point SOUTH = new Point(0, 100);

  /**
   * With equal reactances, line 1-3 carries 2/3 of G1 and 1/3 of G2. At its 80 MW, and with G1 + G2
   * = 150, G1 = 90 and G2 = 60. One more MW at bus 3 takes 2 from G2 and 1 less from G1: 60 − 20.
   */
  @Test
  void aDrawnMarketIsSavedAndGivesThePricesWorkedByHand(@TempDir Path folder) {
    Sheet sheet = new Sheet(Driver.openNew());
    draw(sheet);
    Path file = folder.resolve("triangle.flowgate");
    assertTrue(ui(() -> sheet.editor.saveTo(file)));
    String picture = Svg.of(sheet.diagram().drawing(Overlay.NONE));
    onUi(() -> Editors.page().closeAllEditors(false));

    Sheet reopened = new Sheet(Driver.open(file));
    assertEquals(picture, Svg.of(reopened.diagram().drawing(Overlay.NONE)));
    StageResult outcome = nodal(reopened);
    assertArrayEquals(new double[] {20, 30, 40}, outcome.stage().prices(), 1e-6);
    assertArrayEquals(
        new double[] {90, 60, 150},
        outcome.units().stream().mapToDouble(UnitResult::mw).toArray(),
        1e-6);
  }

  @Test
  void theDefaultsClearWithoutAnyTyping() {
    Sheet sheet = new Sheet(Driver.openNew());
    sheet.draw("Bus", WEST);
    sheet.draw("Bus", SOUTH);
    sheet.draw("Line", WEST, SOUTH);
    sheet.draw("Generator", WEST);
    sheet.draw("Load", SOUTH);
    assertArrayEquals(new double[] {20, 20}, nodal(sheet).stage().prices(), 1e-6);
  }

  private static void draw(Sheet sheet) {
    List.of(WEST, EAST, SOUTH).forEach(place -> sheet.draw("Bus", place));
    sheet.draw("Line", WEST, EAST);
    sheet.draw("Line", EAST, SOUTH);
    sheet.draw("Line", WEST, SOUTH);
    setProperty(sheet.editor, "Rating", "80");
    sheet.draw("Generator", WEST);
    sheet.draw("Generator", EAST);
    setProperty(sheet.editor, "Linear", "30");
    sheet.draw("Load", SOUTH);
    setProperty(sheet.editor, "Fixed", "150");
  }

  private static StageResult nodal(Sheet sheet) {
    Grid grid = ui(() -> Grid.of(sheet.model));
    return new ComparisonRunner(Schemes.installed())
        .compare(grid, List.of(Setup.of("nodal")), Progress.NONE)
        .results()
        .get(0)
        .outcome()
        .orElseThrow();
  }
}
