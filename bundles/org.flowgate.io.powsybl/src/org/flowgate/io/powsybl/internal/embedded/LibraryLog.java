package org.flowgate.io.powsybl.internal.embedded;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.io.internal.Exports;
import org.flowgate.model.internal.Listing;

/** Gathers what PowSyBl says that it ignored or mended. It says so only in its log. */
final class LibraryLog extends Handler implements AutoCloseable {
  private static final int SHOWN = 3;
  private static final int LENGTH = 160;

  /** Its own settings, headings, and checks of style that it makes on valid files too. */
  private static final Pattern IDLE =
      Pattern.compile(
          "^com\\.powsybl\\.commons|UcteValidation|Validation warnings|Tap steps are not yet");

  /** Held, since a logger that nothing refers to forgets its settings. */
  private static final List<Logger> LOGGERS =
      List.of(Logger.getLogger("com.powsybl"), Logger.getLogger("org.eclipse.rdf4j"));

  private final long thread = Thread.currentThread().getId();
  private final Set<String> warnings = new LinkedHashSet<>();

  private LibraryLog() {}

  static LibraryLog open() {
    LibraryLog log = new LibraryLog();
    for (Logger logger : LOGGERS) {
      logger.setUseParentHandlers(false);
      logger.setLevel(Level.WARNING);
      logger.addHandler(log);
    }
    return log;
  }

  @Override
  public void publish(@Nullable LogRecord entry) {
    if (entry != null && entry.getLongThreadID() == thread) {
      String text = Exports.printable(String.valueOf(entry.getMessage())).strip();
      if (!IDLE.matcher(entry.getLoggerName() + " " + text).find()) {
        String sentence = text.replaceFirst("\\.? ?(Reason:)?$", "");
        warnings.add(sentence.length() > LENGTH ? sentence.substring(0, LENGTH) + "..." : sentence);
      }
    }
  }

  /** Hands over one note, with the first warning of each kind as told by its first words. */
  void report(Consumer<String> notes) {
    Set<String> kinds = new HashSet<>();
    List<String> shown = new ArrayList<>();
    for (String warning : warnings) {
      String kind = warning.replaceAll("\\S*[\\d_]\\S*", "").replaceAll("\\s+", " ");
      if (shown.size() < SHOWN && kinds.add(kind.substring(0, Math.min(40, kind.length())))) {
        shown.add("\"" + warning + "\"");
      }
    }
    if (!shown.isEmpty()) {
      notes.accept(
          "PowSyBl, which reads this format, mended or ignored some data: "
              + Listing.of(shown, warnings.size(), "; ")
              + ".");
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {
    LOGGERS.forEach(logger -> logger.removeHandler(this));
  }
}
