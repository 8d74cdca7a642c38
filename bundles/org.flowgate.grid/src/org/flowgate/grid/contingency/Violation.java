package org.flowgate.grid.contingency;

/**
 * A branch beyond its rating, or a bus outside its voltage range.
 *
 * @param element the index of the branch or the bus
 * @param before its value in the intact network: a branch's MW (DC) or MVA at its fuller end (AC),
 *     or a voltage in per unit
 * @param after the same after the outage
 * @param limit the rating or the voltage limit that it breaks
 * @param loadingBefore share of the normal rating, 1 being full; NaN for a voltage
 * @param loadingAfter share of the rating that applies, which after an outage is the emergency one
 */
public record Violation(
    Kind kind,
    int element,
    double before,
    double after,
    double limit,
    double loadingBefore,
    double loadingAfter) {
  /** Which limit is broken. */
  public enum Kind {
    OVERLOAD,
    LOW_VOLTAGE,
    HIGH_VOLTAGE
  }

  public boolean isOverload() {
    return kind == Kind.OVERLOAD;
  }

  /** How far beyond the limit it is, as a share of the rating or in per unit of voltage. */
  public double excess() {
    return isOverload() ? loadingAfter - 1 : Math.abs(after - limit);
  }
}
