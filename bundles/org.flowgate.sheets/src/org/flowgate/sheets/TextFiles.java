package org.flowgate.sheets;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;

/** Decodes text files: UTF-8, UTF-16 and UTF-32, marked or not, and Windows code pages. */
public final class TextFiles {
  private static final int HEAD_BYTES = 512;
  private static final int SAMPLE_BYTES = 1 << 16;

  private TextFiles() {}

  /**
   * Reads a whole file, without its byte-order mark.
   *
   * @param notes is told which code page was assumed, if one had to be
   */
  public static String read(Path file, Consumer<String> notes) throws SheetException {
    try {
      Charset charset = wideCharset(file);
      requireFewLines(file);
      byte[] bytes = Files.readAllBytes(file);
      String text = new String(bytes, charset);
      if (charset.equals(UTF_8) && text.indexOf('\ufffd') >= 0) {
        text = new String(bytes, charset(file, notes));
      }
      return text.startsWith("\ufeff") ? text.substring(1) : text;
    } catch (IOException e) {
      throw SheetException.unreadable(file.toString(), e);
    }
  }

  /** Finds the encoding without holding the file in memory. */
  static Charset charset(Path file, Consumer<String> notes) throws SheetException, IOException {
    Charset charset = wideCharset(file);
    if (!charset.equals(UTF_8) || isUtf8(file)) {
      return charset;
    }
    charset = CodePages.guess(foreignWords(file));
    notes.accept(
        file.getFileName()
            + " is not valid UTF-8 and was read as "
            + charset.name()
            + ". If names look wrong, save it as UTF-8.");
    return charset;
  }

  /** The file's first bytes, once it is known to be a regular file of a permitted size. */
  static byte[] head(Path file) throws SheetException, IOException {
    if (Files.size(file) > SheetLimits.FILE_BYTES) {
      throw new SheetException(
          file.toString(),
          "",
          "larger than the limit of " + (SheetLimits.FILE_BYTES >> 20) + " MB");
    }
    if (!Files.isRegularFile(file)) {
      throw new SheetException(file.toString(), "", "not a regular file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }

  static boolean startsWith(byte[] head, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= head.length || head[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** UTF-16 or UTF-32 where a mark or the zero bytes show it, and otherwise UTF-8. */
  private static Charset wideCharset(Path file) throws SheetException, IOException {
    byte[] head = head(file);
    if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
      return Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (startsWith(head, 0xff, 0xfe) || (zeros[1] > head.length / 4 && zeros[0] == 0)) {
      return UTF_16LE;
    }
    if (startsWith(head, 0xfe, 0xff) || (zeros[0] > head.length / 4 && zeros[1] == 0)) {
      return UTF_16BE;
    }
    if (!Arrays.equals(zeros, new int[2])) {
      throw new SheetException(file.toString(), "", "holds binary data, not text");
    }
    return UTF_8;
  }

  private static boolean isUtf8(Path file) throws IOException {
    try (Reader reader = new InputStreamReader(Files.newInputStream(file), UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** The first words of a file that are not ASCII, each on a line of its own. */
  private static byte[] foreignWords(Path file) throws IOException {
    ByteArrayOutputStream words = new ByteArrayOutputStream();
    ByteArrayOutputStream word = new ByteArrayOutputStream();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      boolean foreign = false;
      for (int b = 0; b >= 0 && words.size() + word.size() < SAMPLE_BYTES; ) {
        b = in.read();
        // The second byte of a double-byte character is never below this.
        if (b >= '@') {
          word.write(b);
          foreign |= b >= 0x80;
          continue;
        }
        if (foreign) {
          word.writeTo(words);
          words.write('\n');
        }
        word.reset();
        foreign = false;
      }
    }
    return words.toByteArray();
  }

  /** Counts lines before anything is built from them, so that a refusal needs no memory. */
  static void requireFewLines(Path file) throws SheetException, IOException {
    if (Files.size(file) <= SheetLimits.ROWS) {
      return;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      int feeds = 0;
      int returns = 0;
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          feeds += buffer[i] == '\n' ? 1 : 0;
          returns += buffer[i] == '\r' ? 1 : 0;
        }
        if (Math.max(feeds, returns) > SheetLimits.ROWS) {
          throw new SheetException(
              file.toString(), "", "more than the limit of " + SheetLimits.ROWS + " lines");
        }
      }
    }
  }
}
