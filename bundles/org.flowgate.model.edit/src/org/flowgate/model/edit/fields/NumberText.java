package org.flowgate.model.edit.fields;

import java.util.Locale;
import java.util.regex.Pattern;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.internal.Numbers;

/** Numbers as the user reads and types them, whatever the locale. */
public final class NumberText {
  /** The text of an infinite value. */
  public static final String NO_LIMIT = "no limit";

  private static final int SHOWN_DIGITS = 6;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?\\d{1,3}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?\\d{1,3}(\\.\\d{3})+,\\d*");

  private static final Pattern GROUP_SPACE = Pattern.compile("(?<=\\d)\\h(?=\\d{3}\\b)");

  private NumberText() {}

  /** Returns the shortest text that reads back as the value. */
  public static String exact(double value) {
    return Double.isInfinite(value) ? NO_LIMIT : Numbers.format(value);
  }

  /** Returns the value to six significant digits. */
  public static String rounded(double value) {
    return exact(Numbers.rounded(value, SHOWN_DIGITS));
  }

  /** Reads a number with a decimal point or comma. Returns NaN if the text is none. */
  static double parse(String written) {
    String text = written.toLowerCase(Locale.ROOT).replace('−', '-');
    text = GROUP_SPACE.matcher(text.strip()).replaceAll("");
    if (AMBIGUOUS.matcher(text).matches()) {
      throw new BadValueException(
          "Write "
              + text.replace(",", "")
              + " or "
              + text.replace(',', '.')
              + ": the comma is unclear");
    }
    if (PLAIN.matcher(text).matches()) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    if (COMMA_GROUPS.matcher(text).matches()) {
      return Double.parseDouble(text.replace(",", ""));
    }
    if (POINT_GROUPS.matcher(text).matches()) {
      return Double.parseDouble(text.replace(".", "").replace(',', '.'));
    }
    return switch (text) {
      case "inf", "+inf", "infinity", "∞" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity", "-∞" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }
}
