package org.flowgate.ui.internal.application;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** The one window: its size, its title and its menus. */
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

  /** The welcome page takes the place of the last case, so that the window is not left blank. */
  @Override
  public void postWindowOpen() {
    Editors.page()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partClosed(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof CaseEditor) {
                  Display.getCurrent().asyncExec(WelcomeEditor::openIfAlone);
                }
              }
            });
  }

  @Override
  public boolean preWindowShellClose() {
    PendingEdits.store();
    return true;
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
    return new Menus(bars);
  }
}
