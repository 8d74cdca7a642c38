package org.flowgate.ui.internal.application;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.flowgate.ui.internal.editor.Editors;
import org.flowgate.ui.internal.files.CaseDocument;
import org.flowgate.ui.internal.files.Draft;
import org.flowgate.ui.internal.files.Recovery;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Dialogs;

/** Offers back the unsaved work that a crashed workbench has left. */
public final class RecoveryOffer {
  private static final String TITLE = "Recover Unsaved Work";

  private RecoveryOffer() {}

  /** Asks what to do with the abandoned drafts, if there are any. */
  public static void make() {
    try {
      List<Draft> drafts = Recovery.CURRENT.abandoned();
      if (!drafts.isEmpty()) {
        ask(drafts);
      }
    } catch (IOException e) {
      Dialogs.error(TITLE, e);
    }
  }

  private static void ask(List<Draft> drafts) {
    String question =
        "Flowgate ended before these cases were saved:\n"
            + drafts.stream().map(draft -> "\n•  " + draft.describe()).collect(Collectors.joining())
            + "\n\nRecovering opens them with your edits. No file changes until you save.";
    int answer = Dialogs.ask(TITLE, question, "Recover", "Discard", "Ask Next Time");
    if (answer == 0) {
      drafts.forEach(RecoveryOffer::recover);
    } else if (answer == 1) {
      drafts.forEach(Recovery.CURRENT::discard);
    }
  }

  private static void recover(Draft draft) {
    List<CaseDocument> read = new CopyOnWriteArrayList<>();
    if (Background.await("Recovering " + draft.describe(), () -> read.add(draft.read()))) {
      Editors.show(read.get(0));
      Recovery.CURRENT.supersede(draft);
    }
  }
}
