package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.flowgate.diagram.internal.canvas.SceneCanvas;
import org.flowgate.drawing.oneline.Scene;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.Elements;
import org.flowgate.model.edit.Watched;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.internal.application.PlugIns;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.extensions.Declared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class EditorTest {
  @Test
  void anExampleOpensUnchangedOnEveryPage() {
    CaseEditor editor = Driver.open(Driver.example("seven-bus"));
    waitUntil("the diagram", () -> editor.diagram().oneLine().busCount() == 7);
    for (Declared<CasePage> kind : Pages.installed()) {
      assertTrue(ui(() -> editor.show(kind.id()).isVisible()), kind.title());
    }
    assertFalse(ui(editor::isDirty));
  }

  @Test
  void theWelcomePageOpensACopyOfAnExample() {
    Driver.menu("Help", "Welcome");
    Predicate<Link> example = link -> link.getText().equals("<a>Seven buses</a>");
    waitUntil(
        "the examples", () -> Driver.all(Driver.window(), Link.class).stream().anyMatch(example));
    onUi(
        () ->
            Driver.find(Driver.window(), Link.class, example)
                .notifyListeners(SWT.Selection, new Event()));
    waitUntil("the case", () -> Editors.active().isPresent());
    assertFalse(ui(() -> Editors.active().orElseThrow().document().origin().get().isFile()));
  }

  @Test
  void thePowerFlowFollowsEdits() {
    CaseEditor editor = Driver.openNew();
    EditingSession session = editor.context().session();
    Case model = session.model();
    onUi(
        () ->
            session.execute(
                "Build",
                () -> {
                  Branch line =
                      Elements.addLine(model, Elements.addBus(model), Elements.addBus(model));
                  Elements.addGenerator(model, line.getFrom());
                  Elements.addLoad(model, line.getTo());
                }));
    Control page = ui(() -> editor.show(Pages.POWER_FLOW));
    waitUntil("the DC flow", () -> Driver.shows(page, "generation 100.00 MW"));

    // With V1 = 1, P = 1, Q = 0 and Z = 0.05 + 0.1j: V2^4 - 0.9 V2^2 + 0.0125 = 0, losses R / V2^2.
    onUi(() -> session.execute("Set R", () -> model.getBranches().get(0).setResistance(0.05)));
    waitUntil("the AC flow", () -> Driver.shows(page, "branch losses 5.64 MW"));
  }

  @Test
  void aPowerFlowWithoutAScheduleKeepsUnitsWithinTheirRanges() {
    CaseEditor editor = Driver.openNew();
    Case model = editor.context().session().model();
    onUi(
        () ->
            editor
                .context()
                .session()
                .execute(
                    "Build",
                    () -> {
                      Branch line =
                          Elements.addLine(model, Elements.addBus(model), Elements.addBus(model));
                      Elements.addGenerator(model, line.getFrom());
                      ((QuadraticBid) Elements.addGenerator(model, line.getTo()).getBid())
                          .setLinear(30);
                      Elements.addLoad(model, line.getTo()).setFixedMw(300);
                    }));
    Control page = ui(() -> editor.show(Pages.POWER_FLOW));
    waitUntil("the flow", () -> Driver.shows(page, "cheapest dispatch"));
    Scene scene = ui(() -> Driver.find(page, SceneCanvas.class, any -> true).scene());
    assertEquals(
        List.of("200 MW", "100 MW"),
        scene.diagram().glyphs().stream()
            .filter(glyph -> glyph.element() instanceof Generator)
            .map(glyph -> scene.overlay().mark(glyph).value())
            .toList());
  }

  @Test
  void thePowerFlowTakesTheDispatchOfAScheme() {
    CaseEditor editor = Driver.open(Driver.example("seven-bus"));
    Control page = ui(() -> editor.show(Pages.POWER_FLOW));
    waitUntil(
        "the market's dispatch", () -> Driver.shows(page, "cheapest dispatch within the limits"));
    onUi(() -> editor.show(Pages.COMPARE));
    Watched<Optional<Comparison>> comparison = ui(() -> editor.context().shared(Comparison.class));
    waitUntil("the comparison", () -> comparison.get().isPresent());
    onUi(() -> editor.show(Pages.POWER_FLOW));

    Combo outputs =
        Driver.find(page, Combo.class, combo -> combo.getText().equals("Cheapest dispatch"));
    onUi(
        () -> {
          outputs.select(1);
          outputs.notifyListeners(SWT.Selection, new Event());
        });
    double mw =
        comparison
            .get()
            .orElseThrow()
            .results()
            .get(0)
            .outcome()
            .orElseThrow()
            .metric(Metric.CONSUMPTION);
    waitUntil(
        "its load", () -> Driver.shows(page, String.format(Locale.ROOT, "load %,.2f MW", mw)));
  }

  @Test
  void aFileThatIsNoPlugInIsRefused(@TempDir Path folder) throws IOException {
    Path jar = Files.writeString(folder.resolve("notes.jar"), "not a jar");
    onUi(() -> PlugIns.add(jar));
    assertTrue(Driver.shows(Driver.dialog("Adding notes.jar failed"), "not a jar file"));
  }
}
