package org.flowgate.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.flowgate.model.internal.SafeFiles;

/**
 * Replaces files so that a failed write leaves the old content whole.
 *
 * @deprecated It was exported by accident, and stays only for programs that already use it.
 */
@Deprecated
public final class AtomicFiles {
  /** Produces a file's content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  public static void write(Path file, Content content) throws IOException {
    SafeFiles.write(file, content::writeTo);
  }

  public static void writeAll(Map<Path, Content> files) throws IOException {
    Map<Path, SafeFiles.Content> all = new LinkedHashMap<>();
    files.forEach((file, content) -> all.put(file, content::writeTo));
    SafeFiles.writeAll(all);
  }

  public static void deleteDrafts(Path folder) throws IOException {
    SafeFiles.deleteDrafts(folder);
  }
}
