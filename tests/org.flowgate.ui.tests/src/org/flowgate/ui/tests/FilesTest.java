package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;
import static org.flowgate.ui.tests.Driver.ui;
import static org.flowgate.ui.tests.Driver.waitUntil;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.flowgate.io.Cases;
import org.flowgate.model.Generator;
import org.flowgate.model.edit.Bids;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.plugins.Product;
import org.flowgate.ui.internal.application.RecoveryOffer;
import org.flowgate.ui.internal.application.WelcomeEditor;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.files.Exchange;
import org.flowgate.ui.internal.problems.ActionRemarks;
import org.flowgate.ui.internal.problems.ProblemsPanel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkbench.class)
class FilesTest {
  private static final String TWO_BUSES =
      """
      function mpc = two
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [1 3 0 0 0 0 1 1 0 230 1 1.1 0.9; 2 1 80 0 0 0 1 1 0 230 1 1.1 0.9];
      mpc.gen = [1 0 0 99 -99 1 100 1 200 0];
      mpc.branch = [1 2 0.01 0.1 0 0 0 0 0 0 1 -360 360];
      """;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void copyAnExample() throws IOException {
    file =
        Files.write(
            folder.resolve("my case.flowgate"), Files.readAllBytes(Driver.example("seven-bus")));
  }

  @Test
  void aNewCaseIsSavedAndReopenedFromTheRecentFiles() {
    CaseEditor editor = Driver.openNew();
    Driver.setProperty(editor, "Name", "Größe & <more>");
    assertEquals("*Untitled – Flowgate", ui(() -> Driver.window().getText()));
    assertTrue(ui(() -> editor.saveTo(folder.resolve("new.flowgate"))));
    assertEquals("new.flowgate – Flowgate", ui(() -> Driver.window().getText()));

    Driver.menu("File", "Close");
    Driver.menu("File", "Open Recent", "new.flowgate");
    assertEquals("Größe & <more>", nameInFront());
  }

  @Test
  void anUnnamedCaseIsNamedAfterItsFirstFile() throws Exception {
    CaseEditor editor = Driver.openNew();
    assertTrue(ui(() -> editor.saveTo(folder.resolve("North Sea.flowgate"))));
    assertEquals("North Sea", CaseFiles.load(folder.resolve("North Sea.flowgate")).getName());
    assertFalse(ui(editor::isDirty));
  }

  @Test
  void closingUnsavedWorkAsks() throws Exception {
    CaseEditor editor = edited("Mine");
    Driver.menu("File", "Close");
    Driver.press(Driver.dialog("Unsaved Changes"), "Cancel");
    assertEquals(List.of(editor), ui(Editors::all));

    Driver.menu("File", "Close");
    Driver.press(Driver.dialog("Unsaved Changes"), "Save");
    waitUntil("the editor to close", () -> Editors.all().isEmpty());
    assertEquals("Mine", CaseFiles.load(file).getName());
  }

  @Test
  void aSaveThatFailsSaysWhyAndKeepsTheWork() {
    CaseEditor editor = edited("Mine");
    Driver.start(() -> editor.saveTo(folder.resolve("absent/case.flowgate")));
    assertTrue(
        Driver.shows(Driver.dialog("Saving case.flowgate failed"), "its folder does not exist"));
    assertTrue(ui(editor::isDirty));
    assertEquals("my case.flowgate", ui(editor::getPartName));
  }

  @Test
  void aMalformedFileIsRefusedInWords() throws IOException {
    Files.writeString(file, Files.readString(file).substring(0, 900));
    onUi(() -> Editors.open(file));
    assertTrue(
        Driver.shows(Driver.dialog("Opening my case.flowgate failed"), "my case.flowgate, line"));
    assertEquals(List.of(), ui(Editors::all));
  }

  @Test
  void aStartWithACaseThatCannotBeReadEndsOnTheWelcomePage() {
    onUi(() -> Editors.page().closeAllEditors(false));
    onUi(() -> WelcomeEditor.openCases(List.of(folder.resolve("absent.m"))));
    Driver.dialog("Opening absent.m failed");
    assertTrue(ui(() -> Editors.page().getActiveEditor() instanceof WelcomeEditor));
  }

  @Test
  void aDraftThatCannotBeWrittenIsReportedUntilOneCanBe() throws IOException {
    waitUntil("the drafts of earlier tests to go", () -> drafts().isEmpty());
    CaseEditor editor = edited("Mine");
    waitUntil("the draft and its note", () -> drafts().size() == 2);
    Path own = drafts().get(0).getParent();
    Path aside = Files.move(own, Product.userHome().resolve("aside"));
    try {
      Driver.setProperty(editor, "Name", "More");
      waitUntil("the notice", () -> Driver.shows(editor.control(), "no recovery draft"));
    } finally {
      Files.move(aside, own);
    }
    Driver.setProperty(editor, "Name", "Most");
    waitUntil("the notice to go", () -> !Driver.shows(editor.control(), "no recovery draft"));
  }

  @Test
  void theRemarksOfAnImportMakeWayForAnotherPage() throws IOException {
    CaseEditor editor = Driver.open(Files.writeString(folder.resolve("two.m"), TWO_BUSES));
    assertEquals(1, Driver.all(Driver.window(), ProblemsPanel.class).size());
    onUi(() -> editor.show(Pages.TABLES));
    assertEquals(List.of(), Driver.all(Driver.window(), ProblemsPanel.class));
  }

  @Test
  void anImportListsItsRemarksAndTakesBidsAsOneStep() throws Exception {
    Path source = Files.writeString(folder.resolve("two.m"), TWO_BUSES);
    CaseEditor editor = Driver.open(source);
    assertFalse(editor.document().origin().get().isFile());
    assertTrue(remarks(editor).contains(Cases.read(source).notes().get(0)));
    waitUntil("the diagram", () -> editor.diagram().oneLine().busCount() == 2);

    Generator generator = editor.context().session().model().getGenerators().get(0);
    Path bids =
        Files.writeString(
            folder.resolve("bids.csv"), "generator;price\n" + generator.getId() + ";17,5\n");
    assertTrue(ui(() -> Exchange.importPart(editor.context(), Exchange.Part.BIDS, bids)));
    assertEquals(17.5, Bids.curve(generator).get(0).price());
    assertTrue(remarks(editor).startsWith("Read bids from bids.csv"));
    onUi(editor::undo);
    assertNull(generator.getBid());
  }

  @Test
  void anExportLeavesTheCaseUnsavedAndListsWhatItDrops() throws Exception {
    CaseEditor editor = edited("Mine");
    Path target = folder.resolve("out.m");
    onUi(() -> Exchange.exportTo(editor.document(), target));
    waitUntil("the remarks", () -> editor.context().shared(ActionRemarks.class).get().isPresent());
    assertTrue(remarks(editor).contains("•"));
    assertEquals(7, Cases.read(target).model().getBuses().size());
    assertTrue(ui(editor::isDirty));
  }

  @Test
  void aFileChangedOnDiskIsNoticedAndReloaded() throws IOException {
    CaseEditor editor = Driver.open(file);
    changeOnDisk();
    waitUntil("the notice", () -> Driver.shows(editor.control(), "changed by another program"));
    Driver.press(editor.control(), "Reload");
    waitUntil("a new editor", () -> !Editors.all().contains(editor));
    assertEquals("Theirs", nameInFront());
  }

  @Test
  void aFileChangedOnDiskIsOverwrittenOnlyOnRequest() throws Exception {
    CaseEditor editor = edited("Mine");
    changeOnDisk();
    Driver.menu("File", "Save");
    Driver.press(Driver.dialog("Save"), "Cancel");
    assertEquals("Theirs", CaseFiles.load(file).getName());

    Driver.menu("File", "Save");
    Driver.press(Driver.dialog("Save"), "Overwrite");
    waitUntil("the save", () -> !editor.isDirty());
    assertEquals("Mine", CaseFiles.load(file).getName());
    assertFalse(Driver.shows(editor.control(), "changed by another program"));
  }

  @Test
  void aDeletedFileMakesTheCaseUnsaved() throws IOException {
    CaseEditor editor = Driver.open(file);
    Files.delete(file);
    waitUntil("the notice", () -> Driver.shows(editor.control(), "moved or deleted"));
    assertTrue(ui(editor::isDirty));
  }

  @Test
  void unsavedEditsAreOfferedBackAfterACrash() throws Exception {
    waitUntil("the drafts of earlier tests to go", () -> drafts().isEmpty());
    CaseEditor editor = edited("Mine");
    waitUntil("the draft and its note", () -> drafts().size() == 2);
    // A crash leaves the same files, in a folder that nobody locks.
    Path crashed = Files.createDirectories(Product.userHome().resolve("recovery/crashed"));
    for (Path draft : drafts()) {
      Files.copy(draft, crashed.resolve(draft.getFileName()));
    }
    onUi(() -> Editors.page().closeEditor(editor, false));

    Driver.start(RecoveryOffer::make);
    Shell offer = Driver.dialog("Recover Unsaved Work");
    assertTrue(Driver.shows(offer, "my case.flowgate"));
    Driver.press(offer, "Recover");
    assertEquals("Mine", nameInFront());
    assertEquals("Seven buses", CaseFiles.load(file).getName());

    Driver.menu("File", "Save");
    waitUntil("no draft to be left", () -> drafts().isEmpty());
    assertEquals("Mine", CaseFiles.load(file).getName());
  }

  private static List<Path> drafts() {
    File[] folders = Product.userHome().resolve("recovery").toFile().listFiles();
    return Stream.ofNullable(folders)
        .flatMap(Stream::of)
        .flatMap(each -> Stream.ofNullable(each.listFiles()).flatMap(Stream::of))
        .filter(each -> each.getName().matches(".+\\.flowgate(\\.origin)?"))
        .map(File::toPath)
        .toList();
  }

  private CaseEditor edited(String name) {
    CaseEditor editor = Driver.open(file);
    Driver.setProperty(editor, "Name", name);
    return editor;
  }

  private void changeOnDisk() throws IOException {
    Files.writeString(file, Files.readString(file).replace("\"Seven buses\"", "\"Theirs\""));
  }

  private static String nameInFront() {
    waitUntil("a case", () -> Editors.active().isPresent());
    return ui(() -> Editors.active().orElseThrow().context().session().model().getName());
  }

  private static String remarks(CaseEditor editor) {
    ProblemsPanel panel = Driver.find(Driver.window(), ProblemsPanel.class, any -> true);
    return ui(() -> Driver.find(panel, Text.class, any -> true).getText());
  }
}
