package org.flowgate.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.flowgate.io.Cases;
import org.flowgate.model.edit.Elements;
import org.flowgate.ui.internal.files.CaseDocument;
import org.flowgate.ui.internal.widgets.Background;

/** Opens cases in the window, and finds those that are open. */
public final class Editors {
  private Editors() {}

  /** Opens an empty case. */
  public static CaseEditor openNew() {
    return show(new CaseDocument(Elements.newCase("Untitled"), Path.of("Untitled.flowgate")));
  }

  /** Reads a file of any format in the background, and then opens it. */
  public static void open(Path file) {
    Background.run(
        "Opening " + file.getFileName(),
        () -> new CaseDocument(Cases.read(file).model(), file),
        Editors::show);
  }

  /** Opens an editor on a case that has been read. */
  public static CaseEditor show(CaseDocument document) {
    try {
      return (CaseEditor) page().openEditor(new CaseInput(document), CaseEditor.ID);
    } catch (PartInitException e) {
      throw new IllegalStateException("Cannot open an editor on " + document.name(), e);
    }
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
