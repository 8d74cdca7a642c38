package org.flowgate.market;

import java.util.Optional;
import java.util.function.Supplier;
import org.flowgate.grid.Outage;

/**
 * A limit that holds a stage back.
 *
 * @param label names it for users: "3-6", "3-6 after losing 4-5", "A to B"
 * @param element the index of its branch, interface, DC link or bus, by kind; otherwise -1
 * @param outage the index of the branch after whose loss it binds; otherwise -1
 * @param flow the limited quantity, signed; MW, except for a voltage or reactive limit
 * @param limit the bound that it has reached, with the same sign convention as the flow
 * @param shadowPrice the saving per unit by which the limit gives; never negative
 * @param sensitivities for each bus, how far one MW injected there and withdrawn at its island's
 *     reference pushes the flow against this bound. Worked out on each call and not kept; an empty
 *     array where it is unknown
 * @param priced whether the prices that are paid include it, so that it earns a rent
 * @param lost the branch, generator or DC link after whose loss it binds
 * @param cured whether it is the normal rating, which holds once that outage has been cured
 */
public record BindingLimit(
    Kind kind,
    String label,
    int element,
    int outage,
    double flow,
    double limit,
    double shadowPrice,
    Supplier<double[]> sensitivities,
    boolean priced,
    Optional<Outage> lost,
    boolean cured) {
  /** A limit of the intact network, or one just after the loss of a branch. */
  public BindingLimit(
      Kind kind,
      String label,
      int element,
      int outage,
      double flow,
      double limit,
      double shadowPrice,
      Supplier<double[]> sensitivities,
      boolean priced) {
    this(
        kind,
        label,
        element,
        outage,
        flow,
        limit,
        shadowPrice,
        sensitivities,
        priced,
        outage < 0 ? Optional.empty() : Optional.of(Outage.ofBranch(outage)),
        false);
  }

  /** A limit that the prices include. */
  public BindingLimit(
      Kind kind,
      String label,
      int element,
      int outage,
      double flow,
      double limit,
      double shadowPrice,
      Supplier<double[]> sensitivities) {
    this(kind, label, element, outage, flow, limit, shadowPrice, sensitivities, true);
  }

  /** What is limited. */
  public enum Kind {
    BRANCH,
    /** The angle across a branch, given as the flow that goes with it. */
    ANGLE,
    INTERFACE,
    DC_LINK,
    /** The trade between two zones. */
    TRANSFER,
    /** The voltage of a bus, in per unit. */
    VOLTAGE,
    OTHER
  }

  /** The congestion rent that it earns, in $/h; NaN for a limit that carries no power. */
  public double rent() {
    if (kind == Kind.VOLTAGE || kind == Kind.OTHER) {
      return Double.NaN;
    }
    return priced ? shadowPrice * Math.abs(flow) : 0;
  }

  /** Its part of the price at every bus, in $/MWh; empty where the sensitivities are unknown. */
  public double[] priceParts() {
    double[] parts = sensitivities.get().clone();
    for (int bus = 0; bus < parts.length; bus++) {
      parts[bus] = 0 - shadowPrice * parts[bus];
    }
    return parts;
  }
}
