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
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.flowgate.model.Branch;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.ui.CasePage;
import org.flowgate.ui.internal.application.LastSession;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.extensions.Declared;
import org.flowgate.ui.internal.help.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class SessionTest {
  @TempDir Path folder;

  @Test
  void allCasesAreSavedAndComeBackOnTheirPages() throws Exception {
    List<CaseEditor> editors = new ArrayList<>();
    for (String name : List.of("a", "b", "gone")) {
      CaseEditor editor =
          Driver.open(Files.copy(Driver.example("seven-bus"), folder.resolve(name + ".flowgate")));
      EditingSession session = editor.context().session();
      onUi(() -> session.execute("Name", () -> session.model().setName(name)));
      editors.add(editor);
    }
    Driver.menu("File", "Save All");
    waitUntil("the saves", () -> editors.stream().noneMatch(CaseEditor::isDirty));
    onUi(() -> editors.get(0).show(Pages.TABLES));
    onUi(() -> LastSession.recorder().run());
    onUi(() -> editors.forEach(editor -> Editors.page().closeEditor(editor, false)));
    Files.delete(folder.resolve("gone.flowgate"));

    AtomicBoolean done = new AtomicBoolean();
    onUi(() -> LastSession.read().reopen(() -> done.set(true)));
    waitUntil("the cases", done::get);
    assertEquals(
        List.of("a", "b"),
        ui(
            () ->
                Editors.all().stream()
                    .map(editor -> editor.context().session().model().getName())
                    .toList()));
    assertEquals(Pages.TABLES, ui(() -> Editors.active().orElseThrow().currentPage()));
  }

  @Test
  void helpOpensThePageForWhereOneIs() {
    CaseEditor editor = Driver.openNew();
    onUi(() -> editor.show(Pages.TABLES));
    Driver.menu("Help", "Help for This Page");
    StyledText text = Driver.find(Driver.dialog("Flowgate Manual"), StyledText.class, any -> true);
    assertEquals("Edit many elements in tables", ui(() -> text.getLine(text.getTopIndex())));
  }

  @Test
  void everyPageNamesHelpThatExistsAndEveryPageOfTheManualIsSet() throws IOException {
    Path docs = Path.of(System.getProperty("flowgate.root"), "docs");
    List<String> names;
    try (Stream<Path> files = Files.walk(docs)) {
      names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".md"))
              .toList();
    }
    for (Declared<CasePage> page : Pages.installed()) {
      String help = page.attribute("help").replaceFirst("#.*", "");
      assertTrue(page.id().startsWith("guest.") || names.contains(help), page.id());
    }
    for (String name : names) {
      onUi(() -> Manual.open(name));
      assertTrue(
          ui(
                  () ->
                      Driver.find(Driver.dialog("Flowgate Manual"), StyledText.class, any -> true)
                          .getLineCount())
              > 3,
          name);
    }
  }

  @Test
  void theTourRunsToItsEnd() {
    Driver.menu("Help", "Short Tour");
    waitUntil("the tour", () -> Driver.shows(Driver.window(), "1 of 7"));
    CaseEditor editor = ui(() -> Editors.active().orElseThrow());
    for (int step = 2; step <= 7; step++) {
      Driver.press(editor.banners(), "Next");
      assertTrue(Driver.shows(editor.banners(), step + " of 7"));
    }
    assertEquals("1-3", ui(() -> ((Branch) editor.context().selection().get().get(0)).getId()));
    Driver.press(editor.banners(), "End");
    assertFalse(Driver.shows(editor.banners(), "of 7") || ui(editor::isDirty));
  }
}
