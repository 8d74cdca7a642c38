package org.flowgate.grid.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;

/** The outcome of a {@link PowerFlow}. If it has not converged, every quantity is NaN. */
public final class PowerFlowResult {
  final BusSchedule schedule;
  final Slack slack;
  final VoltageControl[] controls;
  final double[] state;
  private final PowerFlow flow;
  private final boolean converged;
  private final boolean failedAtReactiveLimits;
  private final int iterations;
  private final double mismatch;
  private final int worstBus;
  private final Voltages voltages;
  private final double[] controlledMvar;
  private String explanation = "The network may be unable to carry this schedule.";

  PowerFlowResult(PowerFlow flow, Slack slack, PowerFlowSolver solver, boolean converged) {
    this.flow = flow;
    this.slack = slack;
    this.converged = converged;
    schedule = solver.equations.schedule;
    controls = solver.equations.controls;
    state = solver.state;
    failedAtReactiveLimits = solver.failedAtReactiveLimits();
    iterations = solver.newton.iterations();
    mismatch = failedAtReactiveLimits ? Double.NaN : solver.newton.mismatch();
    worstBus = Math.min(solver.newton.worstRow() / 2, controls.length - 1);
    controlledMvar = new double[controls.length];
    if (converged) {
      double base = flow.grid().network().baseMva();
      Arrays.setAll(controlledMvar, bus -> solver.equations.controlledReactive(state, bus) * base);
      voltages = solver.equations.voltages(state);
    } else {
      Arrays.fill(state, Double.NaN);
      Arrays.fill(controlledMvar, Double.NaN);
      voltages = new Voltages(controlledMvar, controlledMvar);
    }
  }

  /** Replaces the guess at the cause of a failure, before the result is handed out. */
  PowerFlowResult explained(String sentence) {
    explanation = sentence;
    return this;
  }

  /** The power flow that was solved. */
  public PowerFlow powerFlow() {
    return flow;
  }

  /** Whether all balances hold. If not, a solution may still exist. */
  public boolean converged() {
    return converged;
  }

  /** Why it has not converged, in a sentence for the user; empty if it has. */
  public String failure() {
    if (converged) {
      return "";
    }
    if (failedAtReactiveLimits) {
      return "The power flow has a solution, but none was found within the generators' reactive"
          + " limits. "
          + explanation;
    }
    return String.format(
        Locale.ROOT,
        "The power flow did not converge: after %d iterations a mismatch of %.4f MVA remains at bus"
            + " %s. %s",
        iterations,
        mismatchMva(),
        network().buses().get(worstBus).id(),
        explanation);
  }

  /** The Newton iterations, of all starts and rounds of switching together. */
  public int iterations() {
    return iterations;
  }

  /** The largest active or reactive imbalance left at any bus. */
  public double mismatchMva() {
    return mismatch * network().baseMva();
  }

  /** The bus voltages; zero at a bus that is not energised. */
  public Voltages voltages() {
    return voltages;
  }

  /** Computes the flows at the solution. */
  public AcFlows flows() {
    return AcFlows.of(network(), voltages, flow.outage());
  }

  /** False in an island that has no source, whose load is therefore not served. */
  public boolean isEnergised(int bus) {
    return schedule.energised[bus];
  }

  /** Whether a bus holds its voltage or is at a reactive limit. */
  public VoltageControl control(int bus) {
    return controls[bus];
  }

  /** What an island needed beyond the given generation. */
  public double slackMw(int island) {
    return state[2 * network().islands().get(island).reference()] * network().baseMva();
  }

  /** The flow of each DC link, as it was given. */
  public double[] linkMw() {
    double[] mw = new double[network().links().size()];
    Arrays.setAll(mw, flow::linkMw);
    return mw;
  }

  /** Each unit's whole MW with its share of the slack; zero for a load that is not served. */
  public double[] unitMw() {
    double[] mw = new double[slack.unitShare.length];
    for (Unit unit : flow.grid().units()) {
      if (isEnergised(unit.bus())) {
        double extra = slack.unitShare[unit.index()] * slackMw(network().islandOf(unit.bus()));
        mw[unit.index()] = flow.givenMw(unit.index()) + extra;
      }
    }
    return mw;
  }

  /**
   * The MVAr that each generator produces and each load consumes. Generators that control the same
   * bus stand at the same fraction of their reactive ranges.
   */
  public double[] unitMvar() {
    Grid grid = flow.grid();
    double[] mvar = new double[grid.units().size()];
    List<List<Unit>> generatorsAt = new ArrayList<>();
    network().buses().forEach(bus -> generatorsAt.add(new ArrayList<>(0)));
    for (Unit unit : grid.units()) {
      if (unit.isGenerator()) {
        generatorsAt.get(unit.bus()).add(unit);
      }
      if (isEnergised(unit.bus()) && !unit.reactive().controlsVoltage()) {
        mvar[unit.index()] = converged ? unit.mvarAt(flow.givenMw(unit.index())) : Double.NaN;
      }
    }
    double[] converted = converterChanges();
    for (int bus = 0; bus < controls.length; bus++) {
      if (!Double.isNaN(schedule.setpoint[bus])) {
        ReactiveSharing.share(controlledMvar[bus] - converted[bus], generatorsAt.get(bus), mvar);
      }
    }
    return mvar;
  }

  /** The MVAr that each converter injects: link by link, the from end and then the to end. */
  public double[] converterMvar() {
    return schedule.converters.mvar(converterChanges());
  }

  /** Converters leave their stored reactive power only where generators cannot hold the voltage. */
  private double[] converterChanges() {
    double[] least = new double[controls.length];
    double[] most = new double[controls.length];
    boolean[] shared = new boolean[controls.length];
    for (Unit unit : flow.grid().generators()) {
      if (unit.reactive().controlsVoltage()) {
        least[unit.bus()] += unit.reactive().minMvar();
        most[unit.bus()] += unit.reactive().maxMvar();
        shared[unit.bus()] = true;
      }
    }
    double[] change = new double[controls.length];
    for (int bus = 0; bus < change.length; bus++) {
      double beyond =
          controlledMvar[bus] - Math.max(least[bus], Math.min(most[bus], controlledMvar[bus]));
      if (schedule.converters.canMove(bus)) {
        change[bus] = shared[bus] ? schedule.converters.within(bus, beyond) : beyond;
      }
    }
    return change;
  }

  private Network network() {
    return flow.grid().network();
  }
}
