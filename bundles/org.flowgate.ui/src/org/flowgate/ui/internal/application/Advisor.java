package org.flowgate.ui.internal.application;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.flowgate.ui.internal.editor.Editors;

/** What happens when the workbench starts and ends. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> files;
  private final List<String> pluginProblems;

  Advisor(List<Path> files, List<String> pluginProblems) {
    this.files = files;
    this.pluginProblems = pluginProblems;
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
    files.forEach(Editors::open);
    pluginProblems.forEach(ILog.of(Advisor.class)::warn);
  }
}
