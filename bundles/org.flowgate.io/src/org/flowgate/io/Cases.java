package org.flowgate.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.plugins.Extensions;

/** Reads and writes cases in the format that the file's extension names, in any letter case. */
public final class Cases {
  private static final String POINT = "org.flowgate.io.formats";

  private Cases() {}

  /** Every format, Flowgate's own first. Of two with the same extension the first is used. */
  public static List<CaseFormat> formats() {
    return Extensions.load(POINT, CaseFormat.class);
  }

  /** Reads a file, or a folder of CSV files. */
  public static Imported read(Path file) throws CaseException {
    if (!Files.exists(file)) {
      throw new CaseException(file.toString(), "", "no such file");
    }
    CaseFormat format = formatOf(file, false);
    List<String> notes = new ArrayList<>();
    try {
      return new Imported(format.read(file, notes::add), notes);
    } catch (OutOfMemoryError e) {
      throw CaseException.outOfMemory(file.toString());
    } catch (RuntimeException | LinkageError e) {
      throw failure(format, file, e);
    }
  }

  /**
   * Writes a case; a name without an extension gives a folder of CSV files.
   *
   * @return what the format could not hold, in sentences for the user
   */
  public static List<String> write(Case model, Path file) throws CaseException {
    CaseFormat format = formatOf(file, true);
    List<String> notes = new ArrayList<>();
    try {
      format.write(model, file, notes::add);
    } catch (OutOfMemoryError e) {
      throw CaseException.outOfMemory(file.toString());
    } catch (RuntimeException | LinkageError e) {
      throw failure(format, file, e);
    }
    return notes;
  }

  private static CaseFormat formatOf(Path file, boolean writing) throws CaseException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    String extension = dot < 0 ? "" : name.substring(dot + 1);
    StringJoiner known = new StringJoiner(", ");
    List<CaseFormat> formats = formats();
    for (CaseFormat format : formats) {
      if (format.extensions().contains(extension)) {
        return format;
      }
    }
    for (CaseFormat format : formats) {
      for (String other : format.extensions()) {
        if (other.isEmpty() && Files.isDirectory(file)) {
          return format;
        }
        if (!other.isEmpty() && (format.canWrite() || !writing)) {
          known.add("." + other + " (" + format.name() + ")");
        }
      }
    }
    throw new CaseException(
        file.toString(),
        "",
        "unknown format; Flowgate " + (writing ? "writes " : "reads ") + known);
  }

  /** A format may be anyone's plug-in, and its faults must not reach the user as a stack trace. */
  private static CaseException failure(CaseFormat format, Path file, Throwable cause) {
    CaseException failure =
        new CaseException(
            file.toString(), "", "the format '" + format.name() + "' failed: " + cause);
    failure.initCause(cause);
    return failure;
  }
}
