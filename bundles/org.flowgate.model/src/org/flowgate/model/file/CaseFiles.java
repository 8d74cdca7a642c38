package org.flowgate.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flowgate.model.Case;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.model.internal.SizeLimits;

/**
 * Loads and saves cases as XMI with one element a line. An unfinished case, such as one with
 * missing or repeated ids, survives both: validation is a separate step.
 */
public final class CaseFiles {
  /** The extension of a case file, without the dot. */
  public static final String EXTENSION = "flowgate";

  /** The format that is written, and the newest that can be read. */
  public static final int FORMAT_VERSION = 2;

  /** Room for the indent and the name of a tag, which the writer does not count. */
  private static final int LINE_START = 100;

  private CaseFiles() {}

  /** Loads a file of this or an older format. The case belongs to no EMF resource. */
  public static Case load(Path file) throws CaseException {
    try {
      checkSize(file);
      try (InputStream in = Files.newInputStream(file)) {
        return load(in, file.toString());
      }
    } catch (IOException e) {
      throw CaseException.unreadable(file.toString(), e);
    }
  }

  /** Loads from a stream, which stays open; {@code name} stands for it in messages. */
  public static Case load(InputStream in, String name) throws CaseException {
    try {
      return XmiReader.read(in, name, Migrations.CURRENT);
    } catch (OutOfMemoryError e) {
      throw CaseException.outOfMemory(name);
    }
  }

  /** Saves atomically: whatever happens, the file holds the whole old case or the whole new one. */
  public static void save(Case model, Path file) throws CaseException {
    try {
      SafeFiles.write(file, out -> save(model, out));
    } catch (IOException e) {
      throw CaseException.unwritable(file.toString(), e);
    }
  }

  /**
   * Saves to a stream, which stays open. The case is only read, and equal cases give equal bytes. A
   * reference to an element that is no longer in the case is left out.
   */
  public static void save(Case model, OutputStream out) throws IOException {
    XmiWriter.write(model, out);
  }

  /** Counts and measures tags before any is built, so that a refusal needs no memory. */
  private static void checkSize(Path file) throws CaseException, IOException {
    long size = Files.size(file);
    if (size > SizeLimits.FILE_BYTES) {
      throw new CaseException(file.toString(), "", SizeLimits.TOO_LARGE);
    }
    if (size <= SizeLimits.TAG_BYTES) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      int elements = 0;
      int sinceTag = 0;
      byte previous = 0;
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        for (int i = 0; i < count; previous = buffer[i++]) {
          if (previous == '<' && buffer[i] >= 'A' && ++elements > SizeLimits.ELEMENTS) {
            throw new CaseException(file.toString(), "", SizeLimits.TOO_MANY);
          }
          sinceTag = previous == '<' ? 0 : sinceTag + 1;
          if (sinceTag > SizeLimits.TAG_BYTES + LINE_START) {
            throw new CaseException(file.toString(), "", SizeLimits.TOO_LONG);
          }
        }
      }
    }
  }
}
