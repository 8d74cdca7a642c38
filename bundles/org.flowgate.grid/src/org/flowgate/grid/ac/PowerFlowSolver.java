package org.flowgate.grid.ac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One power flow: finds a starting point, iterates, and switches buses at reactive limits. */
final class PowerFlowSolver {
  private static final int MAX_ITERATIONS = 12;
  private static final int MAX_DAMPED_ITERATIONS = 40;
  private static final int MAX_SWITCHING_ROUNDS = 100;

  /**
   * A bus that has left its limit this often is cycling: it can hold neither its voltage nor its
   * limit, which is what lies beyond a limit-induced collapse.
   */
  private static final int MAX_RELEASES = 5;

  private static final double SWITCHING_TOLERANCE = 1e-7;

  /** A cycling bus may stay at its limit if its voltage is this close to the set point, in p.u. */
  private static final double CYCLE_TOLERANCE = 1e-4;

  /** A stored voltage below this is a placeholder, or leads to the lower half of the nose curve. */
  private static final double LOWEST_START = 0.5;

  final Equations equations;
  final Newton newton;
  final double[] state;
  private final BusSchedule schedule;
  private final VoltageControl[] controls;
  private final Condition unloaded;
  private final int[] releases;
  private boolean failedAtReactiveLimits;

  private record Switch(int bus, VoltageControl to, double excess) {}

  PowerFlowSolver(Equations equations) {
    this.equations = equations;
    schedule = equations.schedule;
    controls = equations.controls;
    newton = new Newton(equations);
    state = new double[equations.loading + 1];
    unloaded = new Condition.Fixed(equations.loading, 0);
    releases = new int[controls.length];
  }

  boolean solve(Voltages start) {
    startFrom(start);
    boolean solved = newton.solve(state, unloaded, MAX_ITERATIONS) && !hasCollapsedBus();
    if (!solved && !solveFromColdStart()) {
      return false;
    }
    failedAtReactiveLimits = !enforceReactiveLimits();
    return !failedAtReactiveLimits;
  }

  /** Whether a solution was found, but none that keeps to the reactive limits. */
  boolean failedAtReactiveLimits() {
    return failedAtReactiveLimits;
  }

  /** A poor start can lead to one of the many roots at which some voltage is almost zero. */
  private boolean hasCollapsedBus() {
    return IntStream.range(0, controls.length).anyMatch(bus -> state[2 * bus + 1] < LOWEST_START);
  }

  private void startFrom(Voltages start) {
    for (int bus = 0; bus < controls.length; bus++) {
      int reference = equations.pattern.referenceOf[bus];
      double turn = equations.angle(state, reference) - start.angleRad(reference);
      double magnitude = start.magnitude(bus) >= LOWEST_START ? start.magnitude(bus) : 1;
      state[2 * bus] = bus == reference ? 0 : start.angleRad(bus) + turn;
      state[2 * bus + 1] =
          controls[bus] == VoltageControl.HOLDING ? schedule.setpoint[bus] : magnitude;
    }
    state[equations.loading] = 0;
  }

  private boolean solveFromColdStart() {
    System.arraycopy(schedule.initialControls(), 0, controls, 0, controls.length);
    startFrom(ColdStart.of(equations.network, schedule));
    return newton.solveDamped(state, unloaded, MAX_DAMPED_ITERATIONS);
  }

  /** Switches all buses that ask for it at once; if that fails, only the most urgent ones. */
  private boolean enforceReactiveLimits() {
    for (int round = 0; round < MAX_SWITCHING_ROUNDS; round++) {
      List<Switch> wanted = wantedSwitches();
      if (wanted.isEmpty()) {
        return IntStream.range(0, controls.length)
            .allMatch(bus -> pastRelease(bus) <= CYCLE_TOLERANCE);
      }
      int count = wanted.size();
      while (!trySwitches(wanted.subList(0, count))) {
        if (count == 1) {
          return false;
        }
        count = Math.max(1, count / 4);
      }
    }
    return false;
  }

  private boolean trySwitches(List<Switch> switches) {
    double[] stateBefore = state.clone();
    VoltageControl[] controlsBefore = controls.clone();
    for (Switch change : switches) {
      controls[change.bus()] = change.to();
    }
    if (!newton.solve(state, unloaded, MAX_ITERATIONS)) {
      System.arraycopy(stateBefore, 0, state, 0, state.length);
      System.arraycopy(controlsBefore, 0, controls, 0, controls.length);
      return false;
    }
    for (Switch change : switches) {
      releases[change.bus()] += change.to() == VoltageControl.HOLDING ? 1 : 0;
    }
    return true;
  }

  private List<Switch> wantedSwitches() {
    List<Switch> wanted = new ArrayList<>();
    for (int bus = 0; bus < controls.length; bus++) {
      if (controls[bus] == VoltageControl.HOLDING) {
        double output = equations.controlledReactive(state, bus);
        want(wanted, bus, VoltageControl.AT_MAX, output - schedule.maxReactive[bus]);
        want(wanted, bus, VoltageControl.AT_MIN, schedule.minReactive[bus] - output);
      } else if (releases[bus] < MAX_RELEASES) {
        want(wanted, bus, VoltageControl.HOLDING, pastRelease(bus));
      }
    }
    wanted.sort(Comparator.comparingDouble(Switch::excess).reversed());
    return wanted;
  }

  /** How far the voltage of a bus at a limit is on the side where it could be held again. */
  private double pastRelease(int bus) {
    double rise = state[2 * bus + 1] - schedule.setpoint[bus];
    return switch (controls[bus]) {
      case AT_MAX -> rise;
      case AT_MIN -> -rise;
      case NONE, HOLDING -> 0;
    };
  }

  private static void want(List<Switch> wanted, int bus, VoltageControl to, double excess) {
    if (excess > SWITCHING_TOLERANCE) {
      wanted.add(new Switch(bus, to, excess));
    }
  }
}
