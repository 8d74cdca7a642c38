package org.flowgate.report.table;

import java.math.BigDecimal;
import java.math.MathContext;

/** Formats numbers the same in every locale: a decimal point, and commas between thousands. */
public final class Numbers {
  /** Stands for a value that was not computed. */
  public static final String MISSING = "-";

  /** Equal amounts that differ by noise on either side of a half must round alike. */
  private static final double TIE = 1e-6;

  private static final double LARGEST_EXACT = 9e15;
  private static final MathContext SHOWN_DIGITS = new MathContext(5);
  private static final MathContext STORED_DIGITS = new MathContext(12);

  private Numbers() {}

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
