package org.flowgate.sheets;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * Guesses the encoding of text that is not valid UTF-8. Nothing marks a code page, so this goes by
 * spelling. The patterns match bytes, each held as the character of the same number.
 */
final class CodePages {
  static final Charset WESTERN = Charset.forName("windows-1252");

  /** Two double-byte characters in a row, of which one starts where Shift JIS alone has any. */
  private static final Pattern JAPANESE =
      Pattern.compile("[\\x82\\x83\\x88-\\x9f][\\x40-\\xfc][\\x81-\\x83\\x88-\\x9f][\\x40-\\xfc]");

  /** Two pairs of high bytes, of which one is no Cyrillic letter. */
  private static final Pattern CHINESE_OR_KOREAN =
      Pattern.compile(
          "(?=[\\xa1-\\xfe]{4})[\\xa1-\\xfe]{0,3}[\\xa1-\\xa4\\xa6\\xa7\\xa9\\xac-\\xae\\xb0\\xb1\\xb5-\\xb7\\xbc-\\xbe]");

  private static final Pattern CYRILLIC = Pattern.compile("[\\xc0-\\xff]{4}");

  /** Letters that would be symbols in the middle of a Western word. */
  private static final Pattern CENTRAL_EUROPEAN =
      Pattern.compile(
          "(?:[\\x8d\\x8f\\x9d\\xa3\\xaf\\xb3]|\\p{L}[\\x9f\\xb9\\xbf])[a-z\\xc0-\\xff]");

  private static final Pattern HANJA = Pattern.compile("[\\p{IsHan}\\ufffd]");

  private CodePages() {}

  /** Takes the parts of a file that are not ASCII, with some of the text around them. */
  static Charset guess(byte[] sample) {
    String asUtf8 = new String(sample, StandardCharsets.UTF_8);
    long broken = asUtf8.chars().filter(c -> c == '\ufffd').count();
    if (asUtf8.chars().filter(c -> c >= 0x80).count() > 3 * broken) {
      return MendedUtf8.CHARSET;
    }
    String bytes = new String(sample, StandardCharsets.ISO_8859_1);
    if (JAPANESE.matcher(bytes).find() && decodes(sample, "windows-31j")) {
      return Charset.forName("windows-31j");
    }
    if (CHINESE_OR_KOREAN.matcher(bytes).find() && decodes(sample, "GBK")) {
      // Korean names are written in Hangul alone, and a Chinese text soon leaves its range.
      Charset korean = Charset.forName("x-windows-949");
      return HANJA.matcher(new String(sample, korean)).find() ? Charset.forName("GBK") : korean;
    }
    if (CYRILLIC.matcher(bytes).find()) {
      return Charset.forName("windows-1251");
    }
    return CENTRAL_EUROPEAN.matcher(bytes).find() ? Charset.forName("windows-1250") : WESTERN;
  }

  private static boolean decodes(byte[] sample, String charset) {
    return Charset.isSupported(charset)
        && new String(sample, Charset.forName(charset)).indexOf('\ufffd') < 0;
  }
}
