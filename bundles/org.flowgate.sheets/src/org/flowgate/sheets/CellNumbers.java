package org.flowgate.sheets;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as spreadsheets of every locale write them. */
final class CellNumbers {
  /** Evidence that a point is the decimal mark. */
  static final int POINT = 1;

  /** Evidence that a comma is the decimal mark. */
  static final int COMMA = 2;

  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}([., '\u2019\u00a0\u202f\u2009])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)([.,])\\d*+)?");

  private static final Pattern CURRENCY =
      Pattern.compile("(?<![\\d.,]\\h?)\\p{Sc}\\h?|\\h?\\p{Sc}(?=[)-]?$)");
  private static final Pattern NEGATIVE = Pattern.compile("\\((\\d[^()]*+)\\)|(\\d[^-]*+)-");
  private static final int FULL_WIDTH_OFFSET = 0xfee0;

  private CellNumbers() {}

  /**
   * A number without what a cell's format adds: a currency sign, brackets or a trailing sign for a
   * negative, full-width digits. Any other text stays no number.
   */
  static String bare(String written) {
    if (isSimple(written)) {
      return written;
    }
    char[] narrow = written.replace('\u2212', '-').replace('\u2013', '-').toCharArray();
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] -= narrow[i] > '\uff00' && narrow[i] < '\uff5f' ? FULL_WIDTH_OFFSET : 0;
    }
    String text = CURRENCY.matcher(new String(narrow)).replaceFirst("");
    Matcher negative = NEGATIVE.matcher(text);
    return negative.matches() ? "-" + negative.group(negative.group(1) == null ? 2 : 1) : text;
  }

  /** Whether the text could be either of two numbers, as 1.234 and 1,234 could. */
  static boolean isAmbiguous(String text) {
    int mark = text.length() - 4;
    if (mark < 1 || mark > 4 || (text.charAt(mark) != '.' && text.charAt(mark) != ',')) {
      return false;
    }
    return GROUPED.matcher(text).matches();
  }

  /** What the text proves about the decimal mark: {@link #POINT}, {@link #COMMA} or 0. */
  static int evidence(String text) {
    int point = text.lastIndexOf('.');
    int comma = text.lastIndexOf(',');
    if (point == comma || isAmbiguous(text)) {
      return 0;
    }
    if (isSimple(text) || PLAIN.matcher(text).matches()) {
      return point > comma ? POINT : COMMA;
    }
    // Groups alone prove nothing: 1.234.567 may well be an id.
    Matcher grouped = GROUPED.matcher(text);
    return grouped.matches() && grouped.group(2) != null ? (point > comma ? POINT : COMMA) : 0;
  }

  /**
   * The value of a {@link #bare} text, or NaN if it is no number; {@code mark} settles an ambiguous
   * one.
   */
  static double parse(String text, int mark) {
    if (isAmbiguous(text)) {
      return Double.parseDouble(text.replace(mark == COMMA ? "." : ",", "").replace(',', '.'));
    }
    if (isSimple(text) || PLAIN.matcher(text).matches()) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "+infinity", "\u221e", "+\u221e" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity", "-\u221e" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  /** Spares nearly every cell the patterns. */
  private static boolean isSimple(String text) {
    int digits = 0;
    int marks = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if ((c != '.' && c != ',') || ++marks > 1) {
        return false;
      }
    }
    return digits > 0;
  }
}
