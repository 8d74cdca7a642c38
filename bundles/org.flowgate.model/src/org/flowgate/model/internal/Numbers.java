package org.flowgate.model.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale: for files, for tables and for messages. */
public final class Numbers {
  /** Stands for a value that was not computed. */
  public static final String MISSING = "-";

  /** Equal amounts that differ by noise on either side of a half must round alike. */
  private static final double TIE = 1e-6;

  private static final double LARGEST_EXACT = 9e15;
  private static final MathContext SHOWN_DIGITS = new MathContext(5);
  private static final MathContext STORED_DIGITS = new MathContext(12);
  private static final long MILLION = 1_000_000;
  private static final double LARGEST_IN_MILLIONTHS = 1e12;

  private Numbers() {}

  /**
   * Text that reads back as exactly this number: {@code 5}, {@code 0.0001}, {@code 1.5E-12}, {@code
   * inf}, {@code -inf} or {@code NaN}.
   */
  public static String format(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    double size = Math.abs(value);
    if (size < 1e15 && value == (long) value) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return size < 1e-7 || size >= 1e15 || text.indexOf('E') < 0 ? text : plain(value);
  }

  /** The shortest exact form that has no exponent. */
  public static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Rounds to a number of significant digits. */
  public static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /**
   * Appends a finite value with up to six decimals. It uses whole numbers, which for the millions
   * of values in a study is far quicker than finding the shortest exact form.
   */
  public static void appendBrief(double value, StringBuilder text) {
    if (Math.abs(value) > LARGEST_IN_MILLIONTHS) {
      text.append(value);
      return;
    }
    long scaled = Math.round(Math.abs(value) * MILLION);
    text.append(value < 0 && scaled > 0 ? "-" : "").append(scaled / MILLION);
    if (scaled % MILLION != 0) {
      // The leading 1 keeps the fraction's zeros, and then gives way to the point.
      int point = text.length();
      long fraction = MILLION + scaled % MILLION;
      while (fraction % 10 == 0) {
        fraction /= 10;
      }
      text.append(fraction).setCharAt(point, '.');
    }
  }

  /** Rounds to a number of decimals, as in {@code -1,234.50}. Zero never has a sign. */
  public static String fixed(double value, int decimals) {
    if (Double.isNaN(value)) {
      return MISSING;
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    double scaled = Math.abs(value) * Math.pow(10, decimals);
    if (scaled > LARGEST_EXACT) {
      return new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros().toString();
    }
    long digits = Math.round(scaled + TIE);
    boolean negative = value < 0 && digits > 0;
    StringBuilder reversed = new StringBuilder();
    for (int place = -decimals; digits > 0 || place <= 0; place++) {
      if (place == 0 && decimals > 0) {
        reversed.append('.');
      } else if (place > 0 && place % 3 == 0) {
        reversed.append(',');
      }
      reversed.append((char) ('0' + digits % 10));
      digits /= 10;
    }
    return reversed.append(negative ? "-" : "").reverse().toString();
  }

  /** Like {@link #fixed}, with a plus sign before what does not round to zero or less. */
  public static String signed(double value, int decimals) {
    String text = fixed(value, decimals);
    return value * Math.pow(10, decimals) + TIE >= 0.5 ? "+" + text : text;
  }

  /** Shows about five significant digits of a value of unknown scale, without trailing zeros. */
  public static String general(double value) {
    if (!Double.isFinite(value) || value == 0 || Math.abs(value) >= 1e4) {
      return fixed(value, 0);
    }
    BigDecimal rounded = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
    return Math.abs(value) < 1e-6
        ? rounded.toString()
        : fixed(rounded.doubleValue(), Math.max(0, rounded.scale()));
  }

  /** Drops the noise beyond twelve significant digits, as the JSON does. */
  public static double stored(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, STORED_DIGITS).doubleValue() : value;
  }
}
