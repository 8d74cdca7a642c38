package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.flowgate.diagram.DrawingCanvas;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.market.result.Metric;
import org.flowgate.model.Case;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.study.results.StudyResults;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.study.StudyPanel;
import org.flowgate.ui.internal.widgets.DataTable;
import org.flowgate.ui.internal.widgets.Switcher;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class StudyPageTest {
  @TempDir Path folder;
  private CaseEditor editor;
  private StudyPanel page;

  @BeforeEach
  void openTheExample() throws IOException {
    // A copy, because the page remembers its choices for each case file.
    editor =
        Driver.open(Files.copy(Driver.example("coast-and-city"), folder.resolve("case.flowgate")));
    page = (StudyPanel) ui(() -> editor.show(Pages.STUDY));
    onUi(() -> page.form().setFolder(folder.resolve("study")));
  }

  private StudyResults awaitFinished() {
    waitUntil(
        "the study",
        () -> !page.isRunning() && page.stored().filter(s -> s.results().isFinished()).isPresent());
    return ui(() -> page.stored().orElseThrow().results());
  }

  private DataTable<?> table() {
    return Driver.find(page, DataTable.class, any -> true);
  }

  @Test
  void showsEveryViewAndOpensAPeriod() {
    Driver.tool(page, "Run");
    assertEquals(168, awaitFinished().comparedPeriods());
    assertTrue(Driver.shows(page, "California leaves"));
    for (String tab : ui(() -> Driver.find(page, Switcher.class, any -> true).labels())) {
      Driver.tab(page, tab);
    }
    Driver.tab(page, "Prices");
    waitUntil("the charts", () -> !Driver.all(page, DrawingCanvas.class).isEmpty());
    for (String tab : List.of("Congestion", "Redispatch")) {
      Driver.tab(page, tab);
      waitUntil("three rows of " + tab, () -> table().shownRows().size() == 3);
      onUi(() -> editor.context().selection().set(List.of()));
      onUi(() -> table().moveCursor(0, 0));
      assertEquals(1, ui(() -> editor.context().selection().get().size()), tab);
    }
    Driver.tab(page, "Periods");
    onUi(() -> table().moveCursor(18, 0));
    Driver.press(page, "Open Period");
    waitUntil("the period", () -> Editors.active().filter(active -> active != editor).isPresent());
    CaseEditor opened = ui(() -> Editors.active().orElseThrow());
    Case period = opened.context().session().model();
    assertEquals("Coast and city, 2025-04-07T18:00", period.getName());
    assertEquals(
        editor.context().session().model().getProfiles().get(2).getValues().get(18),
        period.getGenerators().get(0).getMaxMw());
    waitUntil("the comparison", () -> Driver.shows(Driver.window(), "5 schemes solved"));
  }

  @Test
  void theSliderShowsThePricesThatWereStoredForAPeriod() throws IOException {
    Driver.tool(page, "Run");
    awaitFinished();
    Driver.tab(page, "Diagram");
    Scale slider = Driver.find(page, Scale.class, any -> true);
    List<String> rows = Files.readAllLines(folder.resolve("study/nodal/prices.csv"));
    for (int period : new int[] {167, 0, 18}) {
      onUi(
          () -> {
            slider.setSelection(period);
            slider.notifyListeners(SWT.Selection, new Event());
          });
      String[] stored = rows.get(period + 1).split(",");
      waitUntil("period " + period, () -> Driver.shows(page, stored[0].replace('T', ' ')));
      Overlay shown = ui(() -> Driver.find(page, SceneCanvas.class, any -> true).scene().overlay());
      assertEquals(
          String.format(Locale.ROOT, "$%.2f", Double.parseDouble(stored[3])),
          shown.marks().get(new Overlay.Target(Kind.BUS, "3")).value());
    }
  }

  @Test
  void resumesAfterCancel() throws IOException {
    StringBuilder hours = new StringBuilder("Time,City\n");
    for (int hour = 0; hour < 1200; hour++) {
      hours.append(LocalDateTime.of(2025, 1, 1, 0, 0).plusHours(hour)).append(",500\n");
    }
    Path file = Files.writeString(folder.resolve("load.csv"), hours);
    onUi(() -> page.form().setProfiles(List.of(file)));
    Driver.tool(page, "Run");
    Path journal = folder.resolve("study/state/journal");
    // Cancelling in the same turn of the UI thread keeps the study from getting far ahead.
    waitUntil(
        "a first period",
        () -> {
          boolean begun = journal.toFile().length() > 0;
          if (begun) {
            Driver.tool(page, "Cancel");
          }
          return begun;
        });
    waitUntil("the stop", () -> !page.isRunning() && page.stored().isPresent());
    boolean finished = ui(() -> page.stored().orElseThrow().results().isFinished());
    assertEquals(!finished, Driver.shows(page, "This study is unfinished"));
    Driver.tool(page, finished ? "Run" : "Resume");
    assertEquals(1200, awaitFinished().comparedPeriods());
  }

  @Test
  void asksBeforeKeepingMinimumsAndBeforeReplacingAStudy() throws IOException {
    Path file =
        Files.writeString(folder.resolve("load.csv"), "Time,City,Coast\n2025-01-01,30,10\n");
    onUi(() -> page.form().setProfiles(List.of(file)));
    Driver.tool(page, "Run");
    Driver.press(Driver.dialog("Minimum Outputs Exceed the Load"), "Run Down to Zero");
    assertEquals(40 * 1, awaitFinished().schemes().get(0).total(Metric.PRODUCTION_COST), 1e-6);

    EditingSession session = editor.context().session();
    onUi(
        () ->
            session.execute("Less sun", () -> session.model().getGenerators().get(3).setMaxMw(0)));
    assertTrue(Driver.shows(page, "These results are stale"));
    Driver.tool(page, "Run");
    Driver.press(Driver.dialog("The Folder Is Taken"), "Start Over");
    waitUntil(
        "the new study",
        () -> page.stored().isPresent() && !page.isRunning() && !Driver.shows(page, "stale"));
    assertEquals(40 * 2, awaitFinished().schemes().get(0).total(Metric.PRODUCTION_COST), 1e-6);
  }
}
