package org.flowgate.ui.internal.application;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flowgate.io.Cases;
import org.flowgate.market.run.Schemes;
import org.flowgate.plugins.Dropins;
import org.flowgate.plugins.Extensions;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Dialogs;

/** Adds a plug-in jar to the user's drop-ins, and says what came of it. */
public final class PlugIns {
  private static final String TITLE = "Add Plug-in";

  private PlugIns() {}

  static void ask() {
    Dialogs.chooseOpen(TITLE, List.of(new Dialogs.FileType("Plug-in", "jar")))
        .ifPresent(PlugIns::add);
  }

  /** Copies and installs the jar in the background. */
  public static void add(Path jar) {
    Background.run(
        "Adding " + jar.getFileName(),
        () -> install(jar),
        outcome -> Dialogs.inform(TITLE, outcome));
  }

  private static String install(Path jar) throws IOException {
    List<String> contributed = contributions();
    List<String> faults = faults();
    if (!Dropins.add(jar)) {
      return jar.getFileName()
          + " replaces a plug-in that is in use. It takes effect at the next start.";
    }
    List<String> news = new ArrayList<>(contributions());
    news.removeAll(contributed);
    if (news.isEmpty()) {
      news.add("It brings no scheme and no format.");
    }
    faults().stream().filter(fault -> !faults.contains(fault)).forEach(news::add);
    return jar.getFileName() + " is installed.\n\n" + String.join("\n", news);
  }

  private static List<String> contributions() {
    return Stream.concat(
            Schemes.installed().all().stream()
                .map(
                    scheme ->
                        "New scheme, among the set-ups of the Compare page: " + scheme.name()),
            Cases.formats().stream().map(format -> "New format: " + format.name()))
        .toList();
  }

  /** Returns a sentence for each contribution that had to be skipped. */
  static List<String> faults() {
    List<String> faults = new ArrayList<>(Schemes.installed().problems());
    faults.addAll(Extensions.problems());
    return faults;
  }
}
