package org.flowgate.model.internal;

/** The values that the model allows for a number. */
public enum AllowedRange {
  FINITE("must be finite", -Double.MAX_VALUE, Double.MAX_VALUE),
  POSITIVE("must be above 0 and finite", Double.MIN_VALUE, Double.MAX_VALUE),
  NON_NEGATIVE("must be 0 or more, and finite", 0, Double.MAX_VALUE),
  FRACTION("must be a fraction from 0 to 1", 0, 1),
  EFFICIENCY("must be a fraction above 0 and at most 1", Double.MIN_VALUE, 1),
  LIMIT("must be 0 or more, or no limit", 0, Double.POSITIVE_INFINITY),
  LOWER_LIMIT("cannot be plus infinity", Double.NEGATIVE_INFINITY, Double.MAX_VALUE),
  UPPER_LIMIT("cannot be minus infinity", -Double.MAX_VALUE, Double.POSITIVE_INFINITY);

  private final String objection;
  private final double lowest;
  private final double highest;

  AllowedRange(String objection, double lowest, double highest) {
    this.objection = objection;
    this.lowest = lowest;
    this.highest = highest;
  }

  /** The range that an annotation of the model names. */
  static AllowedRange named(String name) {
    return switch (name) {
      case "positive" -> POSITIVE;
      case "nonNegative" -> NON_NEGATIVE;
      case "fraction" -> FRACTION;
      case "efficiency" -> EFFICIENCY;
      case "limit" -> LIMIT;
      case "lowerLimit" -> LOWER_LIMIT;
      case "upperLimit" -> UPPER_LIMIT;
      default -> FINITE;
    };
  }

  public boolean allows(double value) {
    return value >= lowest && value <= highest;
  }

  /** Whether an infinite value is allowed, meaning "no limit". */
  boolean isLimit() {
    return Double.isInfinite(lowest) || Double.isInfinite(highest);
  }

  /** Why a value that is not allowed is not. */
  public String objection(double value) {
    return Double.isNaN(value) ? "must be a number" : objection;
  }
}
