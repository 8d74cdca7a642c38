package org.flowgate.grid.ac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One power flow: finds a starting point, iterates, and switches buses at reactive limits. */
final class PowerFlowSolver {
  private static final int MAX_ITERATIONS = 12;
  private static final int MAX_DAMPED_ITERATIONS = 40;
  private static final int MAX_SWITCHING_ROUNDS = 100;

  /** A bus that has left its limit this often stays there, which ends any cycle of switching. */
  private static final int MAX_RELEASES = 3;

  private static final double SWITCHING_TOLERANCE = 1e-7;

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
    for (int bus = 0; bus < controls.length; bus++) {
      int reference = equations.pattern.referenceOf[bus];
      double turn = equations.angle(state, reference) - start.angleRad(reference);
      startAt(bus, start.magnitude(bus), start.angleRad(bus) + turn);
    }
    if (!newton.solve(state, unloaded, MAX_ITERATIONS) && !solveFromFlatStart()) {
      return false;
    }
    failedAtReactiveLimits = !enforceReactiveLimits();
    return !failedAtReactiveLimits;
  }

  /** Whether a solution was found, but none that keeps to the reactive limits. */
  boolean failedAtReactiveLimits() {
    return failedAtReactiveLimits;
  }

  private void startAt(int bus, double magnitude, double angle) {
    state[2 * bus] = equations.isReference(bus) ? 0 : angle;
    if (controls[bus] == VoltageControl.HOLDING) {
      state[2 * bus + 1] = schedule.setpoint[bus];
    } else {
      state[2 * bus + 1] = magnitude >= LOWEST_START ? magnitude : 1;
    }
  }

  /**
   * Taps, shifts and unequal set points make a flat start far from balanced. Steps in the
   * magnitudes alone and the angles alone are nearly linear, and bring it within Newton's reach.
   */
  private boolean solveFromFlatStart() {
    System.arraycopy(schedule.initialControls(), 0, controls, 0, controls.length);
    for (int bus = 0; bus < controls.length; bus++) {
      startAt(bus, 1, equations.angle(state, equations.pattern.referenceOf[bus]));
    }
    state[equations.loading] = 0;
    for (int round = 0; round < 2; round++) {
      equations.scope = Equations.Scope.MAGNITUDES;
      newton.solveDamped(state, unloaded, 1);
      equations.scope = Equations.Scope.ANGLES;
      newton.solveDamped(state, unloaded, 1);
    }
    equations.scope = Equations.Scope.ALL;
    return newton.solveDamped(state, unloaded, MAX_DAMPED_ITERATIONS);
  }

  /** Switches all buses that ask for it at once; if that fails, only the most urgent ones. */
  private boolean enforceReactiveLimits() {
    for (int round = 0; round < MAX_SWITCHING_ROUNDS; round++) {
      List<Switch> wanted = wantedSwitches();
      if (wanted.isEmpty()) {
        return true;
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
      } else if (controls[bus] != VoltageControl.NONE && releases[bus] < MAX_RELEASES) {
        double rise = state[2 * bus + 1] - schedule.setpoint[bus];
        double excess = controls[bus] == VoltageControl.AT_MAX ? rise : -rise;
        want(wanted, bus, VoltageControl.HOLDING, excess);
      }
    }
    wanted.sort(Comparator.comparingDouble(Switch::excess).reversed());
    return wanted;
  }

  private static void want(List<Switch> wanted, int bus, VoltageControl to, double excess) {
    if (excess > SWITCHING_TOLERANCE) {
      wanted.add(new Switch(bus, to, excess));
    }
  }
}
