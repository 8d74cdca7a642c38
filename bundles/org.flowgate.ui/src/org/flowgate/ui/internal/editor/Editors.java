package org.flowgate.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.files.CaseDocument;
import org.flowgate.ui.internal.files.CaseOrigin;
import org.flowgate.ui.internal.files.RecentFiles;
import org.flowgate.ui.internal.widgets.Background;

/** Opens cases in the window, and finds those that are open. */
public final class Editors {
  private static final String UNTITLED = "Untitled";

  private Editors() {}

  /** Opens an empty case. */
  public static CaseEditor openNew() {
    Set<String> taken =
        all().stream().map(editor -> editor.document().name()).collect(Collectors.toSet());
    String name = UNTITLED;
    for (int number = 2; taken.contains(name); number++) {
      name = UNTITLED + " " + number;
    }
    return show(CaseDocument.create(name));
  }

  /** Reads a file of any format in the background and opens it, unless it is open already. */
  public static void open(Path given) {
    open(given, () -> {});
  }

  /** As {@link #open(Path)}, with something to do if the file is not opened after all. */
  public static void open(Path given, Runnable otherwise) {
    Path file = given.toAbsolutePath().normalize();
    if (!activate(file)) {
      Background.run(
          "Opening " + file.getFileName(),
          () -> CaseDocument.read(file),
          document -> {
            RecentFiles.add(file);
            if (!activate(file)) {
              show(document);
            }
          },
          otherwise);
    }
  }

  /** Opens a copy of a shipped example. */
  public static void openExample(Path file) {
    Background.run(
        "Opening " + file.getFileName(), () -> CaseDocument.example(file), Editors::show);
  }

  /**
   * Replaces the editor by one on its file as it is now. If that cannot be read, the editor stays.
   */
  static void reload(CaseEditor editor) {
    Path file = editor.document().origin().get().path();
    Background.run(
        "Reloading " + file.getFileName(),
        () -> CaseDocument.read(file),
        document -> {
          show(document).show(editor.currentPage());
          page().closeEditor(editor, false);
        });
  }

  private static boolean activate(Path file) {
    for (CaseEditor editor : all()) {
      CaseOrigin origin = editor.document().origin().get();
      if (origin.isFile() && origin.path().equals(file)) {
        page().activate(editor);
        return true;
      }
    }
    return false;
  }

  /** Opens an editor on a case that has been read. */
  public static CaseEditor show(CaseDocument document) {
    CaseEditor editor = (CaseEditor) show(new CaseInput(document), CaseEditor.ID);
    editor.opened();
    return editor;
  }

  /** Opens an editor of any kind, or brings it to the front. */
  public static IEditorPart show(IEditorInput input, String editorId) {
    try {
      return page().openEditor(input, editorId);
    } catch (PartInitException e) {
      throw new IllegalStateException("Cannot open an editor on " + input.getName(), e);
    }
  }

  /** Returns the editors of all open cases. */
  public static List<CaseEditor> all() {
    return Stream.of(page().getEditorReferences())
        .map(reference -> reference.getEditor(false))
        .filter(CaseEditor.class::isInstance)
        .map(CaseEditor.class::cast)
        .toList();
  }

  /** Returns the editor of an open case. */
  public static Optional<CaseEditor> of(CaseContext context) {
    return all().stream().filter(editor -> editor.context() == context).findFirst();
  }

  /** Returns the editor in front, if it holds a case. */
  public static Optional<CaseEditor> active() {
    return page().getActiveEditor() instanceof CaseEditor editor
        ? Optional.of(editor)
        : Optional.empty();
  }

  /** Returns the page of the one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
