package org.flowgate.drawing.oneline;

import java.util.Optional;
import org.flowgate.drawing.Colour;

/**
 * What a result says about one element.
 *
 * @param colour the colour of a bus or a link, or empty
 * @param alert whether it is at or beyond a limit
 * @param direction 1 for a flow from a link's first bus or a unit moved up, -1 for the opposite, or
 *     0
 * @param weight a link's flow, or a unit's move, as a share of the largest; from 0 to 1
 * @param loading a link's flow as a share of its limit, or NaN
 * @param value the lines of figures that are written beside the element, or empty
 * @param detail the lines of its tooltip
 */
public record Mark(
    Optional<Colour> colour,
    Alert alert,
    int direction,
    double weight,
    double loading,
    String value,
    String detail) {
  /** Says nothing. */
  public static final Mark NONE = new Mark(Optional.empty(), Alert.NONE, 0, 0, Double.NaN, "", "");

  /** How an element stands against its limits, from least to most pressing. */
  public enum Alert {
    NONE,
    /** Lost in an outage, or opened by the operator. */
    OUT,
    BINDING,
    /** Within its limit now, but beyond it after some outage. */
    AT_RISK,
    VIOLATED
  }

  /** A figure and its explanation. */
  public static Mark of(String value, String detail) {
    return new Mark(Optional.empty(), Alert.NONE, 0, 0, Double.NaN, value, detail);
  }

  public Mark withColour(Colour newColour) {
    return new Mark(Optional.of(newColour), alert, direction, weight, loading, value, detail);
  }

  /** Adds an arrow for a signed share of the largest flow or move. */
  public Mark withArrow(double share) {
    int sign = (int) Math.signum(share);
    return new Mark(colour, alert, sign, Math.min(1, Math.abs(share)), loading, value, detail);
  }

  public Mark withLoading(double share) {
    return new Mark(colour, alert, direction, weight, share, value, detail);
  }

  public Mark withValue(String text) {
    return new Mark(colour, alert, direction, weight, loading, text, detail);
  }

  /** Raises the alert, if the new one is more pressing, and adds the reason to the tooltip. */
  public Mark withAlert(Alert raised, String reason) {
    Alert worst = raised.compareTo(alert) > 0 ? raised : alert;
    return new Mark(
        colour, worst, direction, weight, loading, value, (detail + "\n" + reason).strip());
  }
}
