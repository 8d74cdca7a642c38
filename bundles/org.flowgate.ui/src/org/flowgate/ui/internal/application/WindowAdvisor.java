package org.flowgate.ui.internal.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.views.Views;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** The one window: its first size, its title, and the views that suit the editor in front. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final int WIDEST = 1560;
  private static final int TALLEST = 960;

  WindowAdvisor(IWorkbenchWindowConfigurer window) {
    super(window);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(Math.min(WIDEST, screen.width), Math.min(TALLEST, screen.height)));
    window.setShowCoolBar(false);
    window.setShowPerspectiveBar(false);
    window.setShowStatusLine(false);
    window.setTitle("Flowgate");
  }

  @Override
  public void postWindowOpen() {
    IPropertyListener retitling = (part, property) -> retitle();
    Editors.page()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                part.addPropertyListener(retitling);
                retitle();
              }

              /** Editors that stand side by side stay visible, so a click in one moves nothing. */
              @Override
              public void partVisible(IWorkbenchPartReference part) {
                if (part instanceof IEditorReference) {
                  later(Views::arrange);
                }
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                if (part instanceof IEditorReference) {
                  boolean wasCase = part.getPart(false) instanceof CaseEditor;
                  later(() -> afterClosing(wasCase));
                }
              }
            });
  }

  /** The welcome page takes the place of the last case, so that the window is not left blank. */
  private void afterClosing(boolean wasCase) {
    if (wasCase) {
      WelcomeEditor.openIfAlone();
    }
    // When a detached window goes just after a save, SWT on GTK is left with no active shell,
    // and then drops every shortcut.
    Shell window = getWindowConfigurer().getWindow().getShell();
    if (window.getDisplay().getActiveShell() == null) {
      window.forceActive();
      Editors.active().ifPresent(CaseEditor::setFocus);
    }
    Views.arrange();
    retitle();
  }

  private void retitle() {
    getWindowConfigurer()
        .setTitle(
            Editors.active()
                    .map(editor -> (editor.isDirty() ? "*" : "") + editor.getPartName() + " – ")
                    .orElse("")
                + "Flowgate");
  }

  /** The display still runs what is queued while it is being disposed, when the window is gone. */
  private void later(Runnable work) {
    Display.getCurrent()
        .asyncExec(
            () -> {
              Shell window = getWindowConfigurer().getWindow().getShell();
              if (window != null
                  && !window.isDisposed()
                  && !PlatformUI.getWorkbench().isClosing()) {
                work.run();
              }
            });
  }

  @Override
  public boolean preWindowShellClose() {
    PendingEdits.store();
    return true;
  }
}
