package org.flowgate.ui.internal.application;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.flowgate.ui.internal.editor.CaseEditor;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.files.CaseInputs;
import org.flowgate.ui.internal.files.Recovery;
import org.flowgate.ui.internal.settings.UserSettings;
import org.flowgate.ui.internal.views.Views;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** What happens when the workbench starts and ends. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> files;
  private final List<String> pluginProblems;
  private final Set<List<StackTraceElement>> faultsShown = new HashSet<>();

  private LastSession lastSession = LastSession.NONE;
  private Runnable recordSession = () -> {};
  private boolean shutDown;

  Advisor(List<Path> files, List<String> pluginProblems) {
    this.files = files;
    this.pluginProblems = pluginProblems;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    Dialogs.guardWith(
        () -> CaseInputs.guard(Editors.all().stream().map(CaseEditor::document).toList()));
    if (files.isEmpty() && UserSettings.reopensCases()) {
      lastSession = LastSession.read();
    }
    if (files.isEmpty() && lastSession.isEmpty()) {
      WelcomeEditor.open();
    }
    Views.arrange();
    Display.getCurrent().asyncExec(this::greet);
  }

  /** Recovery comes first, so that a file with recovered edits is not opened a second time. */
  private void greet() {
    RecoveryOffer.make();
    WelcomeEditor.openCases(files);
    lastSession.reopen(
        () -> {
          if (files.isEmpty()) {
            WelcomeEditor.openIfAlone();
          }
          EditorPlaces.dropEmpty();
        });
    if (!pluginProblems.isEmpty()) {
      Dialogs.error("Plug-ins", String.join("\n\n", pluginProblems));
    }
  }

  @Override
  public boolean preShutdown() {
    PendingEdits.store();
    recordSession = LastSession.recorder();
    return true;
  }

  @Override
  public void postShutdown() {
    shutDown = true;
    recordSession.run();
    if (!getWorkbenchConfigurer().emergencyClosing()) {
      Recovery.CURRENT.close();
    }
  }

  /**
   * Each fault is shown once: one in a paint would otherwise bury the window in dialogs. None is
   * shown on the way out, where the platform trips over a split editor area after all is saved.
   */
  @Override
  public void eventLoopException(Throwable failure) {
    if (!shutDown
        && !getWorkbenchConfigurer().getWorkbench().isClosing()
        && faultsShown.add(Stream.of(failure.getStackTrace()).limit(1).toList())) {
      Display.getCurrent().asyncExec(() -> Dialogs.error("Unexpected Fault", failure));
    } else {
      ILog.of(Advisor.class).error("Unexpected Fault", failure);
    }
  }
}
