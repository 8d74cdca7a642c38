package org.flowgate.model.file;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Attribute values as XML text, and back. */
final class Literals {
  /** XML cannot hold most control characters in any form, so they are written as _xHHHH_. */
  private static final Pattern CONTROL = Pattern.compile("_x(\\p{XDigit}{4})_");

  private Literals() {}

  static void append(StringBuilder xml, Object value) {
    if (value instanceof Double number) {
      double exact = number;
      if (exact == (int) exact) {
        xml.append((int) exact);
      } else {
        xml.append(exact);
      }
      return;
    }
    String text = value.toString();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      switch (c) {
        case '&' -> xml.append("&amp;");
        case '<' -> xml.append("&lt;");
        case '>' -> xml.append("&gt;");
        case '"' -> xml.append("&quot;");
        case '\n', '\r', '\t' -> xml.append("&#").append(c).append(';');
        default -> {
          if (isForbidden(c)
              || (text.startsWith("_x", i)
                  && CONTROL
                      .matcher(text.substring(i, Math.min(i + 6, text.length())) + "_")
                      .matches())) {
            xml.append(String.format("_x%04X_", c));
          } else {
            xml.appendCodePoint(c);
          }
        }
      }
    }
  }

  private static boolean isForbidden(int c) {
    return c < ' ' || (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff;
  }

  /**
   * The value that a text stands for.
   *
   * @throws IllegalArgumentException if it does not suit the attribute's type
   */
  static Object parse(EAttribute attribute, String text) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (type == double.class || type == Double.class) {
      // Java alone would take 10f and 10d for 10.
      if (text.endsWith("f") || text.endsWith("F") || text.endsWith("d") || text.endsWith("D")) {
        throw new NumberFormatException(text);
      }
      return Double.valueOf(text);
    }
    if (type != String.class) {
      return EcoreUtil.createFromString(attribute.getEAttributeType(), text.strip());
    }
    return text.contains("_x")
        ? CONTROL
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  /** What an attribute's text should have been, for a message. */
  static String expectation(EAttribute attribute) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (type == boolean.class) {
      return "true or false";
    }
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      return "one of "
          + String.join(
              ", ", choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList());
    }
    return type == int.class ? "a whole number" : "a number, with a point as the decimal mark";
  }
}
