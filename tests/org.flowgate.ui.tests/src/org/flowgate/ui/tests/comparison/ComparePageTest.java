package org.flowgate.ui.tests.comparison;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Control;
import org.flowgate.cli.internal.Main;
import org.flowgate.market.result.Metric;
import org.flowgate.market.run.Presets;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.settings.UserSettings;
import org.flowgate.ui.tests.CleanWorkbench;
import org.flowgate.ui.tests.Driver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ComparePageTest {
  @TempDir Path folder;

  /**
   * Equal lines; offers of 10 and 30 $/MWh at buses 1 and 2; 150 MW of load at bus 3. Line 1-3
   * carries 50 + G1 / 3, so each MW that its limit lies below 100 costs 3 x (30 - 10) = 60 $/h.
   */
  private static CaseBuilder triangle(String... schemes) {
    CaseBuilder builder = new CaseBuilder("Triangle");
    builder.line(1, 3, 0.1, 80);
    builder.line(1, 2, 0.1, CaseBuilder.UNLIMITED);
    builder.line(2, 3, 0.1, CaseBuilder.UNLIMITED);
    builder.bus(1).setReference(true);
    builder.generator(1, 200, CaseBuilder.price(10));
    builder.generator(2, 200, CaseBuilder.price(30));
    builder.load(3, 150);
    Stream.of(schemes).forEach(builder::setup);
    return builder;
  }

  private CompareDriver open(CaseBuilder builder) throws Exception {
    return CompareDriver.open(builder.model(), folder.resolve("triangle.flowgate"));
  }

  private static CompareDriver rate(CompareDriver page, double mw) {
    return page.edit(model -> model.getBranches().get(0).setRatingMva(mw));
  }

  private static List<List<String>> commandLine(Path file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String[] arguments = {"compare", file.toString(), "--format", "csv"};
    assertEquals(0, Main.run(arguments, out, System.err));
    return out.toString(StandardCharsets.UTF_8)
        .lines()
        .map(l -> List.of(l.split(",", -1)))
        .toList();
  }

  private static void assertOutcomesEqualTheCommandLines(CompareDriver page, Path file) {
    List<List<String>> csv = commandLine(file);
    int outcome = csv.get(0).indexOf("outcome");
    List<List<String>> outcomes = csv.stream().filter(r -> r.get(outcome).equals("true")).toList();
    List<List<String>> shown = CompareDriver.cells(page.tab("Summary").table("Metric"), true);
    int compared = 0;
    for (Metric metric : Metric.values()) {
      int column = csv.get(0).indexOf(metric.id());
      for (List<String> row :
          shown.stream().filter(r -> r.get(0).equals(metric.label())).limit(1).toList()) {
        assertEquals(outcomes.size(), row.size() - 2);
        for (int scheme = 0; scheme < outcomes.size(); scheme++) {
          double expected = Double.parseDouble(outcomes.get(scheme).get(column));
          assertEquals(expected, Double.parseDouble(row.get(2 + scheme)), 1e-6, metric.id());
        }
        compared++;
      }
    }
    assertTrue(compared >= 10, "Only " + compared + " metrics are shown");
  }

  @Test
  void theExampleRunsWithTheNumbersOfTheCommandLineAndFillsEveryTab() {
    Path file = Driver.example("seven-bus");
    CompareDriver page = CompareDriver.open(file).settle();
    assertTrue(page.shows("5 schemes solved"));
    assertTrue(page.shows("Nodal (PJM), Sweden and Norway, at a congestion cost of 921 $/h"));
    assertOutcomesEqualTheCommandLines(page, file);
    page.choose("Market stage").choose("Differences from Sweden");
    CompareDriver.TABS.forEach(page::tab);
    assertEquals("$/h|+921|0|0|+800|+1,282", page.tab("Overview").metric("Congestion cost"));
    assertFalse(ui(page.editor()::isDirty));
  }

  @Test
  void aFailingSchemeLeavesTheOtherColumnsStanding() throws Exception {
    CompareDriver page = open(triangle("nodal", UnrulyScheme.ID, "absent", "sweden")).settle();
    assertTrue(page.shows("2 of 4 schemes solved"));
    assertTrue(page.shows("a spanner in the works"));
    CompareDriver.TABS.forEach(page::tab);
    assertEquals("|solved|failed|failed|solved", page.tab("Summary").metric("Status"));
    assertEquals("$/h|1,200|-|-|1,200", page.metric("Congestion cost"));
  }

  @Test
  void cancellingKeepsTheSchemesThatHaveEnded() throws Exception {
    CaseBuilder builder = triangle("nodal");
    builder.setup(UnrulyScheme.ID, "habit", "stall");
    CompareDriver page = open(builder);
    // One scheme is done, and the other half done.
    waitUntil(
        "the stall",
        () -> page.panel().comparer().progress().filter(p -> p.fraction() >= 0.75).isPresent());
    waitUntil("the progress", () -> page.shows(UnrulyScheme.STEP));
    page.tool("Cancel").tab("Summary");
    assertTrue(page.shows("Cancelled; 1 of 2 schemes solved"));
    assertEquals("|solved|cancelled", page.metric("Status"));
    assertEquals("$/h|1,200|-", page.metric("Congestion cost"));
  }

  @Test
  void aSlowSchemeDoesNotHoldBackThoseThatHaveEnded() throws Exception {
    CaseBuilder builder = triangle("nodal");
    builder.setup(UnrulyScheme.ID, "habit", "stall");
    CompareDriver page = open(builder);
    waitUntil("the first column", () -> page.shows("1,200 $/h under Nodal (PJM)"));
    assertTrue(page.shows("still running"));
    assertEquals("$/h|1,200", page.metric("Congestion cost"));
    assertFalse(page.tool("Cancel").shows("still running"));
  }

  @Test
  void allSchemesThatApplyAreAddedInOneStep() throws Exception {
    CompareDriver page = open(triangle("sweden")).settle().tool("Schemes");
    page.pick(page.panel(), "Add a scheme", "All Others");
    List<String> ids = page.model().getSetups().stream().map(SchemeSetup::getSchemeId).toList();
    assertEquals(List.of("sweden", "nodal", "england-wales", "norway"), ids.subList(0, 4));
    assertFalse(ids.contains("ac-opf"));
    onUi(page.editor()::undo);
    assertEquals(1, page.settle().model().getSetups().size());
  }

  @Test
  void aSmallCaseRerunsAfterEveryEditAndUndo() throws Exception {
    CompareDriver page = open(triangle("nodal", "sweden")).settle();
    assertEquals("$/h|1,200|1,200", page.metric("Congestion cost"));
    assertEquals("$/h|600|600", rate(page, 90).metric("Congestion cost"));
    assertTrue(rate(page, 500).shows("No congestion"));
    assertTrue(rate(page, 40).shows("must give by 10"));
    CompareDriver.TABS.forEach(page::tab);
    onUi(page.editor()::undo);
    assertEquals("$/h|0|0", page.settle().tab("Overview").metric("Congestion cost"));
  }

  @Test
  void aCaseRunsAgainByItsMeasuredTimeAndNotItsSize() throws Exception {
    CaseBuilder builder = triangle("nodal");
    for (int bus = 4; bus <= 310; bus++) {
      builder.line(bus - 1, bus, 0.1, CaseBuilder.UNLIMITED);
    }
    CompareDriver page = open(builder).settle();
    assertEquals("$/h|600", rate(page, 90).metric("Congestion cost"));
    int usual = UserSettings.rerunSeconds();
    UserSettings.setRerunSeconds(0);
    try {
      assertEquals("$/h|600", rate(page, 80).metric("Congestion cost"));
      assertTrue(page.shows("These results are stale"));
      assertEquals("$/h|1,200", page.tool("Run").metric("Congestion cost"));
      assertFalse(page.shows("stale"));
    } finally {
      UserSettings.setRerunSeconds(usual);
    }
  }

  @Test
  void anErrorInTheCaseIsNamedAboveTheOldResults() throws Exception {
    CompareDriver page = open(triangle("nodal")).settle();
    page.edit(model -> model.getGenerators().get(0).setMinMw(999));
    assertTrue(page.shows("The case cannot be compared."));
    assertTrue(page.shows("stale"));
    onUi(page.editor()::undo);
    assertFalse(page.settle().shows("cannot be compared"));
  }

  @Test
  void editsAfterPinMakeAVariantAndLeaveTheBaseCase() throws Exception {
    CompareDriver page = open(triangle("nodal", "sweden")).settle().tool("Pin");
    assertEquals("$/h|-600|-600", rate(page, 90).metric("Congestion cost"));
    assertTrue(page.shows("falls by 600 $/h under Nodal (PJM) and Sweden"));
    assertEquals("$/h|+600|+600", rate(page, 70).metric("Congestion cost"));
    assertEquals("$/h|1,200|1,200", page.tool("Pin").settle().metric("Congestion cost"));
  }

  @Test
  void theVariantsTabShowsEveryVariantAgainstTheBaseCase() throws Exception {
    CaseBuilder builder = triangle("nodal");
    builder.variant("Stronger", "branch 1-3: ratingMva + 10");
    CompareDriver page = open(builder).settle().tab("Variants").settle();
    assertTrue(page.row("Saving", "Stronger").contains("+600"));
    // The edit of the base case carries into the variant, which now has only 5 MW left to gain.
    assertTrue(rate(page, 95).settle().row("Saving", "Stronger").contains("+300"));
  }

  @Test
  void setUpsAreSavedInTheCaseAndRunAlikeOnTheCommandLine() throws Exception {
    CompareDriver page = open(triangle()).settle().tool("Schemes");
    page.pick(page.panel(), "Add a scheme", "Sweden").choose("highest");
    assertEquals("Sweden (2)", CompareDriver.titles(page.table("Metric")).get(7));
    onUi(() -> page.editor().doSave(new NullProgressMonitor()));
    waitUntil("the save", () -> !page.editor().isDirty());

    Path file = folder.resolve("triangle.flowgate");
    var saved = CaseFiles.load(file).getSetups();
    assertEquals(6, saved.size());
    assertEquals("sweden", saved.get(5).getSchemeId());
    assertEquals("highest", saved.get(5).getOptions().get(0).getValue());
    assertOutcomesEqualTheCommandLines(page, file);
    page.tool("Remove from");
    assertEquals(7, CompareDriver.titles(page.table("Metric")).size());
  }

  @Test
  void aSchemeThatDoesNotApplySaysWhatItNeeds() throws Exception {
    CompareDriver page = open(triangle(UnrulyScheme.ID, "nodal")).settle().tab("Summary");
    page.tool("Schemes").choose("refuse");
    assertTrue(page.shows("It needs a windmill."));
    assertEquals("|not applicable|solved", page.metric("Status"));
  }

  @Test
  void aRowSelectsItsElementAndASelectedBusIsExplained() throws Exception {
    CompareDriver page = open(triangle("nodal", "sweden")).settle().tab("Winners and losers");
    onUi(() -> page.table("Participant").moveCursor(1, 0));
    assertEquals(
        List.of(page.model().getGenerators().get(1)), ui(page.editor().context().selection()::get));

    page.tab("Prices");
    onUi(() -> page.editor().context().selection().set(List.of(page.model().getBuses().get(2))));
    assertTrue(page.settle().shows("bus 2"));
    assertEquals("||10.00", page.row("Part", "Energy"));
    assertEquals("60.00|0.3333|20.00", page.row("Part", "Limit 1-3"));
    assertEquals("||30.00", page.row("Part", "Price"));
  }

  @Test
  void theDiagramEditorShowsAResultWhileThereIsOne() throws Exception {
    CompareDriver page = open(triangle("nodal", "sweden")).settle();
    Control diagram = ui(() -> page.editor().show(Pages.DIAGRAM));
    String tip = "Show a scheme's";
    page.pick(diagram, tip, "Sweden, market stage");
    assertEquals("Sweden, market stage", ui(() -> CompareDriver.toolItem(diagram, tip).getText()));
    page.edit(model -> model.getSetups().remove(1));
    assertEquals("Results", ui(() -> CompareDriver.toolItem(diagram, tip).getText()));
  }

  @Test
  void aCaseWithoutSetUpsIsOfferedThePresetsAsQuestions() throws Exception {
    CompareDriver page = open(triangle()).settle();
    Driver.press(page.panel(), Presets.find("europe").orElseThrow().question());
    Driver.waitUntil("the preset is saved", () -> page.model().getSetups().size() == 4);
    assertEquals(3, page.model().getZones().size());
    page.settle().tab("Zones and technologies");
    assertTrue(CompareDriver.titles(page.table("Who")).contains("One zone"));
  }
}
