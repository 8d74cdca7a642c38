package org.flowgate.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flowgate.io.Recognition;

/** Looks at the start of a file, to tell its format. */
public final class FileHeads {
  private static final int BYTES = 8192;

  private FileHeads() {}

  /** The start of a regular file as text. It is empty for anything else: a pipe is read once. */
  public static String text(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return text(in);
    }
  }

  /** One character for each byte, less zeros and a byte-order mark, so that UTF-16 reads too. */
  public static String text(InputStream in) throws IOException {
    String text = new String(in.readNBytes(BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
    for (String mark : List.of("\u00ef\u00bb\u00bf", "\u00ff\u00fe", "\u00fe\u00ff")) {
      if (text.startsWith(mark)) {
        return text.substring(mark.length());
      }
    }
    return text;
  }

  /** Whether the regular expression is found near the start of a file. */
  public static Recognition match(Path file, String expression) throws IOException {
    return Recognition.of(Pattern.compile(expression).matcher(text(file)).find());
  }

  /** The names in a zip archive; none for another file. */
  public static List<String> zipEntries(Path file) throws IOException {
    if (!text(file).startsWith("PK\3\4")) {
      return List.of();
    }
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  /** A folder itself, or the folder of a CSV file, since a file dialog can only pick a file. */
  public static Optional<Path> tableFolder(Path file) {
    if (Files.isDirectory(file)) {
      return Optional.of(file);
    }
    return Pattern.matches("(?i).*\\.csv", String.valueOf(file.getFileName()))
        ? Optional.ofNullable(file.toAbsolutePath().getParent())
        : Optional.empty();
  }
}
