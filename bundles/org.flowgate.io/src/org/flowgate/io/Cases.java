package org.flowgate.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.io.internal.FormatChoice;
import org.flowgate.io.internal.ReadingNotes;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.plugins.Extensions;

/** Reads a case in the format of its content, and writes one in that of the file's extension. */
public final class Cases {
  private static final String POINT = "org.flowgate.io.formats";

  private Cases() {}

  /** Every format, Flowgate's own first. */
  public static List<CaseFormat> formats() {
    return Extensions.load(POINT, CaseFormat.class);
  }

  /** Reads a file or a folder. */
  public static Imported read(Path file) throws CaseException {
    return read(file, DecimalMark.DETECTED);
  }

  /** Reads a file or a folder, whose tables have a decimal mark that the user has stated. */
  public static Imported read(Path file, DecimalMark mark) throws CaseException {
    if (!Files.exists(file)) {
      throw new CaseException(file.toString(), "", "no such file");
    }
    CaseFormat format = new FormatChoice(formats(), file).forReading();
    ReadingNotes notes = new ReadingNotes();
    try {
      return notes.of(format.read(file, mark, notes));
    } catch (OutOfMemoryError e) {
      throw CaseException.outOfMemory(file.toString());
    } catch (RuntimeException | LinkageError e) {
      throw failure(format, file, e);
    }
  }

  /**
   * Writes a case. A name without an extension gives a folder of CSV files, but a folder that
   * already holds a case keeps its format.
   *
   * @return what the format could not hold, in sentences for the user
   */
  public static List<String> write(Case model, Path file) throws CaseException {
    CaseFormat format = new FormatChoice(formats(), file).forWriting();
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

  /** A format may be anyone's plug-in, and its faults must not reach the user as a stack trace. */
  private static CaseException failure(CaseFormat format, Path file, Throwable cause) {
    CaseException failure =
        new CaseException(
            file.toString(), "", "the format '" + format.name() + "' failed: " + cause);
    failure.initCause(cause);
    return failure;
  }
}
