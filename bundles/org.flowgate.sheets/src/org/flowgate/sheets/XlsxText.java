package org.flowgate.sheets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code _xHHHH_} escapes by which a workbook holds characters that XML cannot. */
final class XlsxText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XlsxText() {}

  static String decode(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(match.group(1), 16))));
  }

  /** Text that is safe as an element's content and as an attribute's value. */
  static String encode(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean illegal =
          (c < ' ' && c != '\n' && c != '\t')
              || c == 0xfffe
              || c == 0xffff
              || Character.getType(c) == Character.SURROGATE;
      if (illegal
          || (text.startsWith("_x", i)
              && ESCAPE.matcher(text).region(i, text.length()).lookingAt())) {
        out.append(String.format("_x%04X_", c));
      } else if (c == '&' || c == '<' || c == '>' || c == '"') {
        out.append("&#").append(c).append(';');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }
}
