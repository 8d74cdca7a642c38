package org.flowgate.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.Progress;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.SafeFiles;

/** Standard output for results, and standard error for everything else. */
final class Terminal {
  private static final int WARNINGS_SHOWN = 12;
  private static final long PROGRESS_INTERVAL_NANOS = 3_000_000_000L;

  private final OutputStream out;
  private final PrintStream err;

  Terminal(OutputStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  void print(String text) throws CaseException {
    write(null, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes a result to a file, atomically, or without a file to standard output. */
  void write(@Nullable Path file, SafeFiles.Content content) throws CaseException {
    try {
      if (file == null) {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        content.writeTo(buffered);
        buffered.flush();
      } else {
        SafeFiles.write(file, content);
      }
    } catch (IOException e) {
      // A reader such as head has all that it wants.
      if (file != null || !String.valueOf(e.getMessage()).contains("Broken pipe")) {
        throw CaseException.unwritable(file == null ? "standard output" : file.toString(), e);
      }
    }
  }

  void inform(String message) {
    err.println(message);
  }

  void warn(String message) {
    err.println("warning: " + message);
  }

  /** Shows the first few of a case's warnings, and says where to see the rest. */
  void warnBriefly(List<String> messages) {
    messages.stream().limit(WARNINGS_SHOWN).forEach(this::warn);
    if (messages.size() > WARNINGS_SHOWN) {
      warn(messages.size() - WARNINGS_SHOWN + " more; 'flowgate validate' lists them all.");
    }
  }

  void error(String message) {
    err.println("error: " + message);
  }

  /** Prints a line every few seconds, so a quick run prints none. */
  Progress progress() {
    return new Progress() {
      private long last = System.nanoTime();

      @Override
      public boolean isCancelled() {
        return false;
      }

      @Override
      public synchronized void report(double fraction, String step) {
        if (fraction < 1 && System.nanoTime() - last > PROGRESS_INTERVAL_NANOS) {
          last = System.nanoTime();
          inform((int) (100 * fraction) + "% " + step);
        }
      }
    };
  }
}
