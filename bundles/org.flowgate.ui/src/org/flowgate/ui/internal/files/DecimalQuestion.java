package org.flowgate.ui.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.ui.PlatformUI;
import org.flowgate.io.Cases;
import org.flowgate.io.DecimalMark;
import org.flowgate.model.file.CaseException;
import org.flowgate.ui.internal.widgets.Dialogs;

/** Asks for the decimal mark of tables that were refused, if stating one would let them be read. */
final class DecimalQuestion {
  private static final List<DecimalMark> MARKS = List.of(DecimalMark.POINT, DecimalMark.COMMA);

  private DecimalQuestion() {}

  /** Works on any thread, and throws the refusal again unless the user has answered. */
  static DecimalMark ask(Path file, CaseException refusal) throws CaseException {
    boolean tables = file.toFile().isDirectory() || file.toString().matches("(?is).*\\.(csv|xlsx)");
    if (!tables || MARKS.stream().noneMatch(mark -> canRead(file, mark))) {
      throw refusal;
    }
    // Cancel is the default, so that a stray Enter guesses nothing.
    AtomicInteger answer = new AtomicInteger();
    String question = refusal.getMessage() + ".\n\nWhich decimal mark do these tables use?";
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncExec(
            () -> answer.set(Dialogs.ask("Decimal Mark", question, "Cancel", "Point", "Comma")));
    if (answer.get() <= 0) {
      throw refusal;
    }
    return MARKS.get(answer.get() - 1);
  }

  private static boolean canRead(Path file, DecimalMark mark) {
    try {
      Cases.read(file, mark);
      return true;
    } catch (CaseException e) {
      return false;
    }
  }
}
