package org.flowgate.drawing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.flowgate.model.file.AtomicFiles;

/** Writes drawings to files, in the format that the extension names. */
public final class ImageFiles {
  private ImageFiles() {}

  /** Whether a file's name ends in {@code .svg} or {@code .png}, in any letter case. */
  public static boolean isImage(Path file) {
    return endsWith(file, ".svg") || endsWith(file, ".png");
  }

  /**
   * Writes PNG if the name says so, and otherwise SVG.
   *
   * @throws IOException with a message for the user that names the file and the cause
   */
  public static void write(Drawing drawing, Path file) throws IOException {
    byte[] bytes =
        endsWith(file, ".png") ? Png.of(drawing) : Svg.of(drawing).getBytes(StandardCharsets.UTF_8);
    try {
      AtomicFiles.write(file, out -> out.write(bytes));
    } catch (IOException e) {
      throw new IOException("Cannot write " + file + ": " + cause(e), e);
    }
  }

  private static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
