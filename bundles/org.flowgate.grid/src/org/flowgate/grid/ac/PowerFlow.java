package org.flowgate.grid.ac;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Unit;

/**
 * A Newton power flow, ready to solve: {@code PowerFlow.of(grid).withReactiveLimits(true).solve()}.
 *
 * <p>By default units and DC links keep their schedule, generators hold their voltage whatever
 * reactive power that takes, each island's reference bus covers the losses, and the iteration
 * starts from the stored state. Immutable: each {@code with} method returns a changed copy.
 */
public final class PowerFlow {
  private Grid grid;
  private double[] unitMw;
  private double[] linkMw;
  private double[] slackWeights;
  private double[] setpoints = {};
  private boolean reactiveLimits;
  private boolean unlimitedReference;
  private boolean ramp;
  private int outage = Admittances.NO_OUTAGE;
  private int lostLink = Admittances.NO_OUTAGE;
  private Voltages start;
  private VoltageControl[] startControls = {};

  private PowerFlow(Grid grid) {
    this.grid = grid;
    unitMw = grid.units().stream().mapToDouble(Unit::scheduledMw).toArray();
    linkMw = grid.network().links().stream().mapToDouble(GridLink::scheduledMw).toArray();
    slackWeights = new double[unitMw.length];
    start = Voltages.stored(grid.network());
  }

  private PowerFlow(PowerFlow other) {
    grid = other.grid;
    unitMw = other.unitMw;
    linkMw = other.linkMw;
    slackWeights = other.slackWeights;
    setpoints = other.setpoints;
    reactiveLimits = other.reactiveLimits;
    unlimitedReference = other.unlimitedReference;
    ramp = other.ramp;
    outage = other.outage;
    lostLink = other.lostLink;
    start = other.start;
    startControls = other.startControls;
  }

  /** The power flow of a grid's own schedule. */
  public static PowerFlow of(Grid grid) {
    return new PowerFlow(grid);
  }

  /** Sets every unit's whole MW, by unit index. A load's MVAr follow {@link Unit#mvarAt}. */
  public PowerFlow withUnitMw(double[] mw) {
    return changed(copy -> copy.unitMw = sized(mw, unitMw.length));
  }

  /** Sets the flow of every DC link. */
  public PowerFlow withLinkMw(double[] mw) {
    return changed(copy -> copy.linkMw = sized(mw, linkMw.length));
  }

  /** Replaces the generators' set points, by bus index. Other buses' values are not used. */
  public PowerFlow withVoltageSetpoints(double[] magnitudes) {
    return changed(copy -> copy.setpoints = sized(magnitudes, start.size()));
  }

  /**
   * With limits, a bus whose generators have together used up their reactive range holds that limit
   * instead of its voltage, and returns if the voltage crosses the set point.
   */
  public PowerFlow withReactiveLimits(boolean enforced) {
    return changed(copy -> copy.reactiveLimits = enforced);
  }

  /**
   * Whether each island's reference bus is exempt from reactive limits. One whose reactive range is
   * empty always is, since that is how files say that a swing bus has no limits.
   */
  public PowerFlow withUnlimitedReference(boolean exempt) {
    return changed(copy -> copy.unlimitedReference = exempt);
  }

  /**
   * Whether a failure is followed by a continuation from a fraction of the schedule. That is slow,
   * but finds a solution that Newton's method misses, or says how much the network can carry.
   */
  public PowerFlow withRamp(boolean tried) {
    return changed(copy -> copy.ramp = tried);
  }

  /**
   * Shares each island's imbalance among its generators in proportion to weights, by unit index. An
   * island whose weights add up to nothing falls back on its reference bus.
   */
  public PowerFlow withSlackWeights(double[] weights) {
    return changed(copy -> copy.slackWeights = sized(weights, unitMw.length));
  }

  /** Shares each island's imbalance in proportion to the positive outputs set so far. */
  public PowerFlow withDistributedSlack() {
    double[] weights = new double[unitMw.length];
    for (Unit unit : grid.generators()) {
      weights[unit.index()] = Math.max(0, unitMw[unit.index()]);
    }
    return withSlackWeights(weights);
  }

  /** Takes out a branch whose loss does not split its island, or {@link Admittances#NO_OUTAGE}. */
  public PowerFlow withOutage(int branch) {
    if (branch != Admittances.NO_OUTAGE) {
      Objects.checkIndex(branch, grid.network().branches().size());
    }
    return changed(copy -> copy.outage = branch);
  }

  /** Takes out a DC link, with its losses and its converters' reactive power. */
  PowerFlow withoutLink(int link) {
    double[] mw = linkMw.clone();
    mw[link] = 0;
    return withLinkMw(mw).changed(copy -> copy.lostLink = link);
  }

  /** Takes away a generator's reactive power, and its hold on the voltage. */
  PowerFlow withoutReactivePowerOf(int generator) {
    List<Unit> units = new ArrayList<>(grid.units());
    units.set(
        generator, units.get(generator).withReactive(new Unit.Reactive(0, 0, 0, 0, false, 1)));
    return changed(copy -> copy.grid = grid.withUnits(units));
  }

  /** Starts the iteration from these voltages. */
  public PowerFlow startingFrom(Voltages voltages) {
    if (voltages.size() != start.size()) {
      throw new IllegalArgumentException("The network needs one voltage for each bus");
    }
    return changed(copy -> copy.start = voltages);
  }

  /** Starts from a nearby solution and its buses at reactive limits, if it has converged. */
  public PowerFlow startingFrom(PowerFlowResult nearby) {
    if (!nearby.converged()) {
      return this;
    }
    return startingFrom(nearby.voltages(), nearby.controls);
  }

  PowerFlow startingFrom(Voltages voltages, VoltageControl[] controls) {
    return startingFrom(voltages).changed(copy -> copy.startControls = controls);
  }

  /** The grid that it solves. */
  public Grid grid() {
    return grid;
  }

  /** The branch that is out, or {@link Admittances#NO_OUTAGE}. */
  public int outage() {
    return outage;
  }

  /** Solves it. A failure to converge is reported in the result, never thrown. */
  public PowerFlowResult solve() {
    BusSchedule schedule = schedule();
    VoltageControl[] controls = schedule.initialControls();
    for (int bus = 0; bus < startControls.length; bus++) {
      if (schedule.canControl(bus)
          && startControls[bus] != VoltageControl.NONE
          && Double.isFinite(schedule.limitedReactive(bus, startControls[bus]))) {
        controls[bus] = startControls[bus];
      }
    }
    Slack slack = new Slack(grid, slackWeights);
    PowerFlowSolver solver =
        new PowerFlowSolver(new Equations(grid.network(), outage, schedule, slack, controls));
    PowerFlowResult result = new PowerFlowResult(this, slack, solver, solver.solve(start));
    return result.converged() || !ramp ? result : Ramp.rescue(result, unitMw, slackWeights);
  }

  /**
   * Solves the DC model of the same schedule and slack, on the intact network.
   *
   * @throws IllegalArgumentException if reactances cancel, so that flows are undetermined
   * @throws IllegalStateException if an outage has been set
   */
  public DcPowerFlowResult solveDc() {
    if (outage != Admittances.NO_OUTAGE) {
      throw new IllegalStateException("The DC power flow takes no outage");
    }
    return new DcPowerFlowResult(
        grid, unitMw, linkMw, schedule().energised, new Slack(grid, slackWeights));
  }

  private BusSchedule schedule() {
    return new BusSchedule(
        grid, unitMw, linkMw, lostLink, setpoints, reactiveLimits, unlimitedReference);
  }

  double givenMw(int unit) {
    return unitMw[unit];
  }

  double linkMw(int link) {
    return linkMw[link];
  }

  private PowerFlow changed(Consumer<PowerFlow> change) {
    PowerFlow copy = new PowerFlow(this);
    change.accept(copy);
    return copy;
  }

  static double[] sized(double[] values, int length) {
    if (values.length != length) {
      throw new IllegalArgumentException("Expected " + length + " values, not " + values.length);
    }
    return values.clone();
  }
}
