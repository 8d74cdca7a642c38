package org.flowgate.study.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.flowgate.market.Wording;
import org.flowgate.market.window.Horizon;

/**
 * How a study ties its periods together, if its case has storage, ramps, committable units or
 * reserves.
 *
 * @param hours that are cleared together and kept; infinite for all, and 0 if periods are
 *     independent
 * @param gapPercent how close to the least cost a commitment must be
 */
public record Windows(double hours, double lookAheadHours, double gapPercent) {
  public static final Windows DEFAULT = new Windows(24, 24, 100 * Horizon.DEFAULT_GAP);
  public static final Windows INDEPENDENT = new Windows(0, 0, 0);

  /** Refuses values that are negative or no numbers, in a sentence for the user. */
  public Windows {
    if (!(hours >= 0)) {
      throw new IllegalArgumentException("The window must be a number of hours above 0, or all.");
    }
    if (!(lookAheadHours >= 0 && Double.isFinite(lookAheadHours))) {
      throw new IllegalArgumentException("The look-ahead must be a number of hours, 0 or more.");
    }
    if (!(gapPercent >= 0 && gapPercent <= 100)) {
      throw new IllegalArgumentException("The gap must be a percentage from 0 to 100.");
    }
  }

  /**
   * Reads what a user typed.
   *
   * @throws IllegalArgumentException with a sentence for the user
   */
  public static Windows parse(String window, String lookAhead, String gap) {
    double hours =
        window.strip().equalsIgnoreCase("all") ? Double.POSITIVE_INFINITY : number(window, "h");
    return new Windows(hours == 0 ? Double.NaN : hours, number(lookAhead, "h"), number(gap, "%"));
  }

  private static double number(String text, String unit) {
    String digits = text.strip().replaceFirst("\\s*" + unit + "$", "");
    return digits.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(digits) : Double.NaN;
  }

  public boolean areCoupled() {
    return hours > 0;
  }

  /** Whether the study is one window. */
  public boolean isWhole() {
    return Double.isInfinite(hours);
  }

  /** "in windows of 24 hours that look 24 more ahead". */
  public String describe() {
    if (!areCoupled() || isWhole()) {
      return isWhole() ? "in one window" : "each by itself";
    }
    return "in windows of "
        + Wording.number(hours)
        + " h with a look-ahead of "
        + Wording.number(lookAheadHours)
        + " h";
  }

  void write(DataOutputStream out) throws IOException {
    out.writeDouble(hours);
    out.writeDouble(lookAheadHours);
    out.writeDouble(gapPercent);
  }

  static Windows read(DataInputStream in) throws IOException {
    return new Windows(in.readDouble(), in.readDouble(), in.readDouble());
  }
}
