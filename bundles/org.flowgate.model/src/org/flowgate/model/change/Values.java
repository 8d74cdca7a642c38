package org.flowgate.model.change;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers and flags as targets and changes write them. */
final class Values {
  static final String NO_LIMIT = "no limit";

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");

  /** 1,000 is a thousand to some and one to others. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private static final Pattern SPECIAL = Pattern.compile("(?i)[\",;:*<>=\\n]|\\s(and|&&?)\\s");

  private Values() {}

  /** NaN for a text that is no number. */
  static double numberOrNaN(String written) {
    String text = written.strip().replace('\u2212', '-');
    if (NUMBER.matcher(text).matches() && !AMBIGUOUS.matcher(text).matches()) {
      return Double.parseDouble(text.replace(',', '.')) + 0.0;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  static double number(String text) {
    double value = numberOrNaN(text);
    if (Double.isNaN(value)) {
      throw new ChangeException("'" + text.strip() + "' is not a number");
    }
    return value;
  }

  static Optional<Boolean> flag(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> Optional.of(true);
      case "false", "no", "off", "0" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  /** Takes off the quotes around a name. A quote inside double quotes is written twice. */
  static String unquoted(String written) {
    String text = written.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
  }

  /** Puts quotes around a name that would otherwise be taken apart. */
  static String quoted(String name) {
    boolean plain = name.equals(name.strip()) && !SPECIAL.matcher(name).find();
    return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
  }
}
