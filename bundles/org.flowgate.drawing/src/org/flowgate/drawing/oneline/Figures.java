package org.flowgate.drawing.oneline;

/** Short numbers for labels. They do not depend on the locale, and are never "−0". */
public final class Figures {
  private Figures() {}

  /** Whole from 100 upwards, with one decimal from 1 and two below that; no trailing zeros. */
  public static String brief(double value) {
    String text = fixed(value, Math.abs(value) < 1 ? 2 : Math.abs(value) < 100 ? 1 : 0);
    int end = text.length();
    if (text.indexOf('.') >= 0) {
      while (text.charAt(end - 1) == '0') {
        end--;
      }
      end -= text.charAt(end - 1) == '.' ? 1 : 0;
    }
    return text.substring(0, end);
  }

  /** With so many decimals, and a true minus sign; a dash for what is not a number. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    long scaled = Math.round(Math.abs(value) * Math.pow(10, decimals));
    StringBuilder digits = new StringBuilder(Long.toString(scaled));
    digits.insert(0, "0".repeat(Math.max(0, decimals + 1 - digits.length())));
    if (decimals > 0) {
      digits.insert(digits.length() - decimals, '.');
    }
    return (value < 0 && scaled > 0 ? "−" : "") + digits;
  }
}
