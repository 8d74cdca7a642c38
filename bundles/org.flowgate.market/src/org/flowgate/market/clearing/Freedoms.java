package org.flowgate.market.clearing;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.market.SchemeContext;

/**
 * What the operator may do in one clearing, besides moving units before any outage.
 *
 * @param shifters the branches whose phase shift is a variable
 * @param curative whether each outage must be curable within the normal ratings
 * @param curativeShifts whether phase shifters take part in the cures
 * @param leastShift whether a redispatch minimises the MW moved before their cost
 */
record Freedoms(
    List<Integer> shifters, boolean curative, boolean curativeShifts, boolean leastShift) {
  static final Freedoms NONE = new Freedoms(List.of(), false, false, false);

  /** Reads the options of a run, and tells the user of those that can have no effect. */
  static Freedoms of(SchemeContext context, Grid grid, Security security, boolean redispatch) {
    String mode = RemedialOptions.read(context, RemedialOptions.PHASE_SHIFTERS);
    boolean preventive = "preventive".equals(mode) || "both".equals(mode);
    boolean afterOutages = "curative".equals(mode) || "both".equals(mode);
    boolean curative = RemedialOptions.read(context, RemedialOptions.CURATIVE);
    boolean volume = "volume".equals(RemedialOptions.read(context, RemedialOptions.OBJECTIVE));
    List<GridBranch> shifters =
        preventive || afterOutages
            ? grid.network().branches().stream()
                .filter(branch -> branch.control().mayShift())
                .toList()
            : List.of();
    if (curative && security.outages().isEmpty()) {
      context.message("The option curative has no effect without outages. Set security as well.");
    }
    if ((preventive || afterOutages) && shifters.isEmpty()) {
      context.message(
          "The option phaseShifters has no effect, because no branch has a range from minShiftDeg to maxShiftDeg.");
    } else if (afterOutages && !curative) {
      context.message("Phase shifters move after an outage only with the option curative.");
    } else if (afterOutages
        && shifters.stream().allMatch(branch -> branch.control().curativeDeg() == 0)) {
      context.message("No phase shifter can move after an outage, because none has a curativeDeg.");
    }
    if (volume && !redispatch) {
      context.message(
          "The option redispatchObjective has no effect, because nothing is redispatched.");
    }
    boolean cures = curative && !security.outages().isEmpty();
    return new Freedoms(
        preventive ? shifters.stream().map(GridBranch::index).toList() : List.of(),
        cures,
        cures && afterOutages,
        volume && redispatch);
  }

  Freedoms withShifters(List<Integer> branches) {
    return new Freedoms(branches, curative, curativeShifts, leastShift);
  }

  Freedoms atLeastCost() {
    return new Freedoms(shifters, curative, curativeShifts, false);
  }
}
