package org.flowgate.report.operation;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.DcPowerFlowResult;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.dc.DcState;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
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

  /** What was assumed for a case that schedules no output. */
  private Optional<Remark> assumption = Optional.empty();

  private OperatingPoint(String name, PowerFlow flow, Optional<Stage> outcome) {
    this.name = name;
    this.flow = flow;
    this.outcome = outcome;
  }

  public static OperatingPoint scheduled(Grid grid) {
    return new OperatingPoint("the case's schedule", PowerFlow.of(grid), Optional.empty());
  }

  /**
   * The case's schedule. One that was only drawn has none, and gets the dispatch of a market on the
   * network or, if the lines cannot carry one, without it.
   */
  public static OperatingPoint of(Grid grid, Progress progress) {
    if (hasSchedule(grid)) {
      return scheduled(grid);
    }
    String reason = "";
    for (NetworkModel network : List.of(NetworkModel.NODAL, NetworkModel.NONE)) {
      try {
        Stage stage =
            Market.of(SchemeContext.detached(grid, Options.EMPTY, progress))
                .on(network)
                .clear()
                .stage(Stage.MARKET);
        String how =
            reason.isEmpty()
                ? "within the limits of the lines."
                : "regardless of the lines, as none keeps to their limits.";
        return named("the cheapest dispatch", grid, stage)
            .assuming(
                "The case schedules no output, so this is the cheapest dispatch " + how,
                Tone.PLAIN);
      } catch (SchemeException e) {
        reason = String.valueOf(e.getMessage());
      } catch (IllegalArgumentException e) {
        // An analysis of the network accepts a case whose market data have errors.
        reason = "The bids have an error.";
      }
    }
    return scheduled(grid)
        .assuming(
            "The case schedules no output, and no market clears, so the slack takes all the load. "
                + reason,
            Tone.NOTICE);
  }

  private static boolean hasSchedule(Grid grid) {
    List<Unit> flexible = grid.generators().stream().filter(Unit::isFlexible).toList();
    return flexible.isEmpty()
        || flexible.stream()
            .anyMatch(unit -> Double.compare(unit.scheduledMw(), unit.fixedMw()) != 0);
  }

  private OperatingPoint assuming(String sentence, Tone tone) {
    assumption = Optional.of(new Remark(sentence, tone));
    return this;
  }

  /** The outcome of a scheme, on the network with its phase shifts and open branches. */
  public static OperatingPoint of(Grid grid, String label, Stage stage) {
    return named("the outcome of " + label, grid, stage);
  }

  private static OperatingPoint named(String name, Grid grid, Stage stage) {
    PowerFlow flow =
        PowerFlow.of(stage.remedies().applyTo(grid))
            .withUnitMw(stage.mw())
            .withLinkMw(stage.linkMw());
    return new OperatingPoint(
        name,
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

  /** What was assumed for a case that schedules no output. */
  public Optional<Remark> assumption() {
    return assumption;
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
    if (assumption.isPresent() || !isUnbalanced()) {
      return assumption.stream().toList();
    }
    return List.of(
        new Remark(
            imbalance()
                + ", so the generators share the difference. The outcome of a scheme is a likelier dispatch.",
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
