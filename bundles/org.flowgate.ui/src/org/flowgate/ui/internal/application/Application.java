package org.flowgate.ui.internal.application;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.flowgate.plugins.Dropins;

/** Starts the workbench, and opens the cases named on the command line. */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    List<String> pluginProblems = Dropins.install();
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);

    Display.setAppName("Flowgate");
    Display display = PlatformUI.createDisplay();
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor(files(arguments), pluginProblems));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** The files stand before the first option; what follows is meant for the platform. */
  private static List<Path> files(String[] arguments) {
    return Stream.of(arguments).takeWhile(word -> !word.startsWith("-")).map(Path::of).toList();
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
