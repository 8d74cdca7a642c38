package org.flowgate.ui.internal.application;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.editor.TransientInput;

/** The tab of the welcome page. */
@NonNullByDefault({})
public final class WelcomeEditor extends EditorPart {
  private static final String ID = "org.flowgate.ui.welcome";

  private Control page;

  /** Opens the page, or brings it to the front. */
  static void open() {
    Editors.show(new Input(), ID);
  }

  /** Opens the cases that the workbench was started with, or the page if one cannot be read. */
  public static void openCases(List<Path> files) {
    files.forEach(file -> Editors.open(file, WelcomeEditor::openIfAlone));
  }

  /** Opens the page if nothing else is open. */
  static void openIfAlone() {
    if (!PlatformUI.getWorkbench().isClosing()
        && Editors.page().getEditorReferences().length == 0) {
      open();
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    page = new WelcomePage(parent).control();
  }

  @Override
  public void setFocus() {
    page.forceFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // There is nothing to save.
  }

  @Override
  public void doSaveAs() {
    // There is nothing to save.
  }

  private record Input() implements TransientInput {
    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public String getToolTipText() {
      return "Examples and recent files";
    }
  }
}
