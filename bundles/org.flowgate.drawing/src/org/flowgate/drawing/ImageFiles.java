package org.flowgate.drawing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.SafeFiles;

/** Writes drawings to files, in the format that the extension names. */
public final class ImageFiles {
  private ImageFiles() {}

  /**
   * Whether a file's name ends in {@code .svg}, {@code .png} or {@code .pdf}, in any letter case.
   */
  public static boolean isImage(Path file) {
    return endsWith(file, ".svg") || endsWith(file, ".png") || endsWith(file, ".pdf");
  }

  /** The content of a file: PNG or PDF if its name says so, and otherwise SVG. */
  public static byte[] encode(Drawing drawing, Path file) throws IOException {
    if (endsWith(file, ".pdf")) {
      return Pdf.of(drawing);
    }
    return endsWith(file, ".png")
        ? Png.of(drawing)
        : Svg.of(drawing).getBytes(StandardCharsets.UTF_8);
  }

  /**
   * Writes the file whole or not at all.
   *
   * @throws IOException with a message for the user that names the file and the cause
   */
  public static void write(Drawing drawing, Path file) throws IOException {
    try {
      SafeFiles.write(file, out -> out.write(encode(drawing, file)));
    } catch (IOException e) {
      throw new IOException(CaseException.unwritable(file.toString(), e).getMessage(), e);
    }
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
