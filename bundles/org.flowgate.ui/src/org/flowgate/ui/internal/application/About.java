package org.flowgate.ui.internal.application;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.flowgate.market.run.Schemes;
import org.flowgate.plugins.Dropins;
import org.flowgate.plugins.Product;
import org.flowgate.ui.internal.widgets.Dialogs;

/** The About box: the version, and where plug-ins and the log are. */
final class About {
  private About() {}

  static void show() {
    List<Path> jars = Dropins.jars();
    String plugIns =
        jars.isEmpty()
            ? "none"
            : jars.stream().map(jar -> "\n    " + jar).collect(Collectors.joining());
    Dialogs.inform(
        "About Flowgate",
        String.join(
            "\n",
            "Flowgate " + Product.version(),
            "Compares congestion-management schemes: what each dispatches, what it costs and who pays.",
            "",
            "Schemes: " + Schemes.installed().all().size(),
            "Added plug-ins: " + plugIns,
            "Java: " + Runtime.version(),
            "Settings: " + Product.userHome(),
            "Log: " + Platform.getLogFileLocation().toOSString(),
            "",
            "Built on the Eclipse Platform, EMF and GEF. See THIRD-PARTY-NOTICES.md beside the launcher."));
  }
}
