package org.flowgate.grid.contingency;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.grid.ac.AcOutages;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.grid.dc.DcState;

/**
 * Tries single outages on one dispatch, and finds the limits that each breaks. After an outage a
 * branch is held to its emergency rating and a bus to its voltage range. Immutable.
 *
 * <pre>{@code
 * List<OutageResult> results =
 *     ContingencyAnalysis.ac(PowerFlow.of(grid).solve()).run(OutageLists.branches(grid), () -> {});
 * }</pre>
 */
public final class ContingencyAnalysis {
  /**
   * What is beyond its limit already is listed for an outage that adds this share of the rating.
   */
  public static final double WORSE_LOADING = 0.01;

  /** The same for a voltage, in per unit. */
  public static final double WORSE_VOLTAGE = 0.005;

  private final Grid grid;
  private final double[] unitMw;
  private final Loadings intact;

  /** The intact network against the limits that hold after outages. */
  private final Loadings unchanged;

  private final Function<Outage, Optional<Loadings>> solver;

  private ContingencyAnalysis(
      Grid grid,
      double[] unitMw,
      Loadings intact,
      Loadings unchanged,
      Function<Outage, Optional<Loadings>> solver) {
    this.grid = grid;
    this.unitMw = unitMw;
    this.intact = intact;
    this.unchanged = unchanged;
    this.solver = solver;
  }

  /** An analysis in the DC model. */
  public static ContingencyAnalysis dc(DcState state) {
    Network network = state.grid().network();
    return new ContingencyAnalysis(
        state.grid(),
        state.unitMw(),
        Loadings.ofDc(network, state.flows(), false),
        Loadings.ofDc(network, state.flows(), true),
        outage -> Optional.of(Loadings.ofDc(network, state.flowsAfter(outage), true)));
  }

  /**
   * An analysis with a full AC power flow for each outage.
   *
   * @throws IllegalArgumentException if the power flow of the intact network has not converged
   */
  public static ContingencyAnalysis ac(PowerFlowResult intact) {
    AcOutages outages = new AcOutages(intact);
    return new ContingencyAnalysis(
        intact.powerFlow().grid(),
        intact.unitMw(),
        Loadings.ofAc(intact, false),
        Loadings.ofAc(intact, true),
        outage ->
            Optional.of(outages.solve(outage))
                .filter(PowerFlowResult::converged)
                .map(after -> Loadings.ofAc(after, true)));
  }

  /** The normal ratings and voltage limits that are broken before any outage. */
  public List<Violation> intactViolations() {
    return intact.violations(intact);
  }

  /**
   * Tries the outages, on all processors, and returns their results in the same order.
   *
   * @param checkpoint run before each outage, from any thread; throw from it to cancel
   */
  public List<OutageResult> run(List<Outage> outages, Runnable checkpoint) {
    CutOff cutOff = new CutOff(grid, unitMw);
    return outages.parallelStream()
        .map(
            outage -> {
              checkpoint.run();
              if (DcState.canFollow(grid, outage)) {
                return solve(outage);
              }
              return outage.isBranch()
                  ? cutOff.of(outage)
                  : new OutageResult(outage, OutageResult.Status.NO_GENERATOR);
            })
        .toList();
  }

  private OutageResult solve(Outage outage) {
    return solver
        .apply(outage)
        .map(
            state ->
                OutageResult.solved(
                    outage,
                    state,
                    state.violations(intact).stream().filter(this::isDueToOutage).toList()))
        .orElseGet(() -> new OutageResult(outage, OutageResult.Status.NOT_CONVERGED));
  }

  /** Without this, a branch that is overloaded anyway would be listed under every outage. */
  private boolean isDueToOutage(Violation found) {
    if (found.isOverload()) {
      double before = unchanged.loading[found.element()];
      return before <= 1 + Loadings.TOLERANCE || found.loadingAfter() >= before + WORSE_LOADING;
    }
    int outwards = found.kind() == Violation.Kind.LOW_VOLTAGE ? -1 : 1;
    return outwards * (found.before() - found.limit()) <= Loadings.TOLERANCE
        || outwards * (found.after() - found.before()) >= WORSE_VOLTAGE;
  }
}
