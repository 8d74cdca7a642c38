package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.flowgate.drawing.oneline.Glyph;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.model.edit.Elements;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.DiagramOverlay;
import org.flowgate.ui.Markings;
import org.flowgate.ui.OpenCase;
import org.flowgate.ui.ResultTab;
import org.flowgate.ui.ShownResults;
import org.flowgate.ui.internal.application.PlugInProject;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.extensions.CaseHandle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class ContributionsTest {
  @Test
  void aContributedPageIsInTheMenuAndFollowsTheCase() {
    Sheet sheet = Sheet.example("seven-bus");
    Driver.menu("View", "Counts");
    waitUntil("the page", () -> Driver.shows(sheet.editor.control(), "7 buses, 0 selected"));
    onUi(() -> sheet.editor.context().session().execute("Add", () -> Elements.addBus(sheet.model)));
    onUi(
        () ->
            sheet
                .editor
                .context()
                .selection()
                .set(List.copyOf(sheet.model.getLoads().subList(0, 2))));
    assertTrue(Driver.shows(sheet.editor.control(), "8 buses, 2 selected"));
  }

  @Test
  void aFaultyPageFailsAlone() {
    CaseEditor editor = Driver.openNew();
    assertTrue(
        Driver.shows(
            ui(() -> editor.show("guest.faulty")),
            "Faulty, from the plug-in org.flowgate.ui.tests, failed: out of ink"));
    assertTrue(ui(() -> editor.show(Pages.TABLES).isVisible()));
  }

  @Test
  void aContributedViewGetsTheResults() {
    CaseEditor editor = Driver.open(Driver.example("seven-bus"));
    Control page = ui(() -> editor.show(Pages.COMPARE));
    Driver.tab(page, "First result");
    waitUntil("the view", () -> Driver.shows(page, "First: Nodal"));
  }

  @Test
  void aContributedOverlayIsMarkedAfreshAfterAnEdit() {
    Sheet sheet = Sheet.example("seven-bus");
    Supplier<String> figure =
        () -> sheet.canvas.scene().overlay().mark(sheet.glyph(Kind.BUS, "1")).value();
    onUi(() -> new CaseHandle(sheet.editor.context()).showOverlay("Bus count"));
    waitUntil("the mark", () -> figure.get().equals("of 7"));
    onUi(() -> sheet.editor.context().session().execute("Add", () -> Elements.addBus(sheet.model)));
    waitUntil("the new mark", () -> figure.get().equals("of 8"));
  }

  @Test
  void thePublicTypesNameNoInternalOne() {
    for (Class<?> type :
        List.of(
            OpenCase.class,
            CasePage.class,
            ResultTab.class,
            ShownResults.class,
            DiagramOverlay.class,
            Markings.class)) {
      for (Method method : type.getMethods()) {
        assertFalse(
            method
                .toGenericString()
                .matches(".*(\\.internal|flowgate\\.(drawing|diagram|model\\.edit))\\..*"),
            method::toString);
      }
    }
  }

  @Test
  void theSelectionServiceHasTheSelectionOfTheCase() {
    Sheet sheet = Sheet.example("seven-bus");
    Glyph bus = sheet.glyph(Kind.BUS, "3");
    sheet.click(bus.centre());
    assertEquals(
        List.of(bus.element()),
        ui(() -> ((IStructuredSelection) Editors.page().getSelection()).toList()));
  }

  @Test
  void aNewProjectCompilesAndIsNeverWrittenOverAnother(@TempDir Path folder) throws Exception {
    Path project = PlugInProject.write("Last 2 bids", folder, Path.of("/opt/o'clock"));
    Path source = project.resolve("src/com/example/last2bidsscheme/Last2BidsScheme.java");
    assertTrue(
        Files.readString(project.resolve("plugin.xml"))
            .contains("com.example.last2bidsscheme.Last2BidsScheme"));
    assertTrue(Files.readString(project.resolve("build")).contains("o'\\''clock'"));
    List<String> path = new ArrayList<>();
    for (String name : List.of("org.flowgate.market", "org.flowgate.grid", "org.flowgate.model")) {
      File bundle = FileLocator.getBundleFileLocation(Platform.getBundle(name)).orElseThrow();
      path.addAll(List.of(bundle.toString(), new File(bundle, "target/classes").toString()));
    }
    assertEquals(
        0,
        java.util.spi.ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "-proc:none",
                "-cp",
                String.join(File.pathSeparator, path),
                "-d",
                folder.toString(),
                source.toString()));
    assertThrows(IOException.class, () -> PlugInProject.write("Last 2 bids", folder, folder));
  }
}
