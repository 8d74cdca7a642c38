package org.flowgate.market.result;

import java.util.List;
import org.flowgate.market.ElementRef;

/**
 * Something that the audit found wrong with a stage.
 *
 * @param fatal whether an outcome with this finding is nonsense, and so fails its scheme
 * @param message a sentence that names the element and the amount
 * @param elements the element at fault first, then any outage
 * @param excess by how much, in MW, $/h or per unit as the message says
 */
public record Finding(
    Check check, boolean fatal, String message, List<ElementRef> elements, double excess) {

  /** What the audit checks. */
  public enum Check {
    BALANCE,
    BOUNDS,
    MONEY,
    OVERLOAD,
    VOLTAGE,
    /** An overload after a single outage. */
    OUTAGE,
    /** Payments that nothing could be checked against. They are legal, and shown as they are. */
    UNVERIFIED,
    /** A storage level, a ramp, a start, a minimum time or a reserve, in a window. */
    COUPLING
  }
}
