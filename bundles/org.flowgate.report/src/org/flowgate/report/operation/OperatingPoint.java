package org.flowgate.report.operation;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.DcPowerFlowResult;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.dc.DcState;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.table.Tone;

/** The dispatch that an analysis starts from: the case's schedule, or the outcome of a scheme. */
public final class OperatingPoint {
  /**
   * Generation outside these shares of the load differs from it by more than losses and rounding.
   */
  private static final double LEAST_SUPPLY = 0.95;

  private static final double MOST_SUPPLY = 1.1;

  private final String name;
  private final PowerFlow flow;
  private final Optional<Stage> outcome;

  private OperatingPoint(String name, PowerFlow flow, Optional<Stage> outcome) {
    this.name = name;
    this.flow = flow;
    this.outcome = outcome;
  }

  public static OperatingPoint scheduled(Grid grid) {
    return new OperatingPoint("the case's schedule", PowerFlow.of(grid), Optional.empty());
  }

  /** The outcome of a scheme, on the network with its phase shifts and open branches. */
  public static OperatingPoint of(Grid grid, String label, Stage stage) {
    PowerFlow flow =
        PowerFlow.of(stage.remedies().applyTo(grid))
            .withUnitMw(stage.mw())
            .withLinkMw(stage.linkMw());
    return new OperatingPoint(
        "the outcome of " + label,
        stage.isAc() ? flow.withVoltageSetpoints(stage.voltages()) : flow,
        Optional.of(stage));
  }

  /** As it stands in a sentence. */
  public String name() {
    return name;
  }

  public Grid grid() {
    return flow.grid();
  }

  /** Its power flow, with the reference bus as the slack. */
  public PowerFlow flow() {
    return flow;
  }

  /** Whether it is a schedule of nothing at all, as a case that was only drawn has. */
  public boolean isEmpty() {
    return outcome.isEmpty() && grid().units().stream().allMatch(unit -> unit.scheduledMw() == 0);
  }

  /** Whether it is a schedule whose generation is too far from its load for one bus to make up. */
  public boolean isUnbalanced() {
    double supply = scheduledMw(grid().generators());
    double demand = scheduledMw(grid().loads());
    return outcome.isEmpty() && (supply < LEAST_SUPPLY * demand || supply > MOST_SUPPLY * demand);
  }

  /** "The schedule has 10.00 MW of generation for 20.00 MW of load", without a full stop. */
  public String imbalance() {
    return "The schedule has "
        + Wording.mw(scheduledMw(grid().generators()))
        + " of generation for "
        + Wording.mw(scheduledMw(grid().loads()))
        + " of load";
  }

  private static double scheduledMw(List<Unit> units) {
    return units.stream().mapToDouble(Unit::scheduledMw).sum();
  }

  /** Whether a scheme worked it out in the DC model, and so left out the losses. */
  boolean isLossless() {
    return outcome.filter(stage -> !stage.isAc()).isPresent();
  }

  boolean hasCures() {
    return outcome.filter(stage -> !stage.remedies().cures().isEmpty()).isPresent();
  }

  /**
   * Its power flow, with the slack shared among the generators if asked or if one bus would have
   * too much of it.
   */
  PowerFlow balanced(boolean distributedSlack) {
    return distributedSlack || isUnbalanced() || outcome.isPresent()
        ? flow.withDistributedSlack()
        : flow;
  }

  /** What a reader must know of it before trusting its flows. */
  List<Remark> cautions() {
    if (isEmpty()) {
      return List.of(
          new Remark(
              "The case schedules no output and no load, so nothing flows. Choose the outcome of a scheme instead.",
              Tone.NOTICE));
    }
    if (!isUnbalanced()) {
      return List.of();
    }
    String who =
        scheduledMw(grid().generators()) > 0
            ? "the generators share the difference"
            : "the reference bus supplies it all";
    return List.of(
        new Remark(
            imbalance() + ", so " + who + ". The outcome of a scheme is a likelier dispatch.",
            Tone.NOTICE));
  }

  DcState dc(boolean distributedSlack) throws UnanswerableException {
    try {
      DcPowerFlowResult solved = balanced(distributedSlack).solveDc();
      return DcState.of(grid(), solved.unitMw(), solved.linkMw(), solved.branchMw());
    } catch (IllegalArgumentException undetermined) {
      throw new UnanswerableException(String.valueOf(undetermined.getMessage()));
    }
  }
}
