package org.flowgate.ui.tests;

import static org.flowgate.ui.tests.Driver.onUi;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.views.Views;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Extends every workbench test: an error in the log fails it, and what it leaves open is closed.
 */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext test) {
    errors.clear();
    Platform.addLogListener(listener);
  }

  @Override
  public void afterEach(ExtensionContext test) {
    try {
      onUi(() -> Stream.of(Driver.window().getShells()).forEach(CleanWorkbench::dismiss));
      onUi(() -> Editors.all().forEach(editor -> Editors.page().closeEditor(editor, false)));
      onUi(() -> List.of(Views.PROBLEMS, Views.TABLES).forEach(Views::close));
    } finally {
      Platform.removeLogListener(listener);
    }
    if (!errors.isEmpty()) {
      throw new AssertionError(
          "Logged: " + errors.get(0).getMessage(), errors.get(0).getException());
    }
  }

  private static void dismiss(Shell dialog) {
    if (!dialog.isDisposed() && dialog.isVisible()) {
      dialog.close();
    }
  }
}
