package org.flowgate.ui.internal.application;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.io.Cases;
import org.flowgate.market.run.Schemes;
import org.flowgate.plugins.Dropins;
import org.flowgate.plugins.Extensions;
import org.flowgate.ui.DiagramOverlay;
import org.flowgate.ui.ResultTab;
import org.flowgate.ui.internal.editor.Pages;
import org.flowgate.ui.internal.extensions.Declared;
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
      news.add("It brings no scheme, format, page, view or overlay.");
    }
    faults().stream().filter(fault -> !faults.contains(fault)).forEach(news::add);
    return jar.getFileName() + " is installed.\n\n" + String.join("\n", news);
  }

  private static List<String> contributions() {
    List<String> all = new ArrayList<>();
    Schemes.installed()
        .all()
        .forEach(
            scheme ->
                all.add("New scheme, among the set-ups of the Compare page: " + scheme.name()));
    Cases.formats().forEach(format -> all.add("New format: " + format.name()));
    Pages.installed()
        .forEach(page -> all.add("New page, in cases that you open from now on: " + page.title()));
    Declared.at("resultViews", ResultTab.class)
        .forEach(
            view ->
                all.add(
                    "New view of results, in cases that you open from now on: " + view.title()));
    Declared.at("overlays", DiagramOverlay.class)
        .forEach(overlay -> all.add("New overlay for the diagram: " + overlay.title()));
    return all;
  }

  /** Returns a sentence for each contribution that had to be skipped. */
  static List<String> faults() {
    List<String> faults = new ArrayList<>(Schemes.installed().problems());
    faults.addAll(Extensions.problems());
    return faults;
  }
}
