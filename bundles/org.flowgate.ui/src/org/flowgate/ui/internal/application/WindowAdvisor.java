package org.flowgate.ui.internal.application;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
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
    window.addEditorAreaTransfer(FileTransfer.getInstance());
    window.configureEditorAreaDropListener(new FileDrop());
  }

  @Override
  public boolean preWindowShellClose() {
    PendingEdits.store();
    return true;
  }

  /** Opens the files that are dropped on the window. */
  private static final class FileDrop extends DropTargetAdapter {
    @Override
    public void dragEnter(DropTargetEvent event) {
      // A move would have the file manager delete the file.
      event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
      event.detail = DND.DROP_COPY;
      if (event.data instanceof String[] names) {
        Stream.of(names).map(Path::of).forEach(Editors::open);
      }
    }
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
    return new Menus(bars);
  }
}
