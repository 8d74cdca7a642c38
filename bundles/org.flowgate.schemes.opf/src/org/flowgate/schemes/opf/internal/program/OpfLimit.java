package org.flowgate.schemes.opf.internal.program;

/**
 * A limit or balance that binds or is violated in a solution.
 *
 * @param index of the branch, interface, link or bus, as the kind says
 * @param state as in {@link StatePoint#state()}
 * @param upper whether it is the upper bound; for a balance, whether power is lacking
 * @param shadowPrice what one more unit of the kind gains for the objective; never negative
 * @param excess the violation in the unit of the kind; 0 where the limit only binds
 */
public record OpfLimit(
    Kind kind, int index, int state, boolean upper, double shadowPrice, double excess) {

  /** What is limited. */
  public enum Kind {
    MVA("MVA"),
    /** A current, as the MVA that it carries at 1 p.u. */
    CURRENT("MVA"),
    MW("MW"),
    ANGLE("degree"),
    INTERFACE("MW"),
    LINK("MW"),
    VOLTAGE("p.u."),
    REACTIVE_SOURCE("MVAr"),
    ACTIVE_BALANCE("MW"),
    REACTIVE_BALANCE("MVAr");

    private final String unit;

    Kind(String unit) {
      this.unit = unit;
    }

    /** The unit of the limit. */
    public String unit() {
      return unit;
    }

    /** Whether it limits what a branch carries. */
    public boolean isRating() {
      return this == MVA || this == CURRENT || this == MW;
    }

    /** Whether it is an equation of the network, and no limit that anyone has set. */
    public boolean isBalance() {
      return this == ACTIVE_BALANCE || this == REACTIVE_BALANCE;
    }
  }
}
