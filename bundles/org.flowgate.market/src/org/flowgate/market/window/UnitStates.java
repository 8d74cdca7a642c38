package org.flowgate.market.window;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.grid.UnitTraits;
import org.flowgate.market.Operation;
import org.flowgate.market.Stage;

/** What the generators and storage units carry from one period into the next. It is immutable. */
public final class UnitStates {
  private static final double UNKNOWN = Double.NaN;

  private final List<State> states;

  /** The range is that of the period in which the output was given. */
  private record State(double mw, double minMw, double maxMw, double hoursOn, double levelMwh) {}

  private UnitStates(List<State> states) {
    this.states = List.copyOf(states);
  }

  /**
   * The state that the case gives for the start of a study.
   *
   * @param freeCycles whether cyclic storage may begin at any level, as it may in a study that is
   *     one window
   */
  public static UnitStates initial(Grid grid, boolean freeCycles) {
    List<State> states = new ArrayList<>();
    for (Unit unit : grid.generators()) {
      double mw = unit.traits().ramps().initialMw();
      double hours =
          unit.traits().commitment().map(UnitTraits.Commitment::initialHours).orElse(UNKNOWN);
      if (Double.isNaN(hours) || hours == 0) {
        hours =
            Double.isNaN(mw)
                ? UNKNOWN
                : mw == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      } else if (hours < 0 && !Double.isNaN(mw)) {
        mw = 0;
      }
      double level =
          unit.traits()
              .store()
              .map(s -> s.cyclic() && freeCycles ? UNKNOWN : s.initialMwh())
              .orElse(0.0);
      states.add(new State(mw, Math.min(unit.minMw(), mw), mw, hours, level));
    }
    return new UnitStates(states);
  }

  /** The state at the end of a period that began in this one. */
  public UnitStates after(Grid grid, Stage stage, double hours) {
    List<State> next = new ArrayList<>();
    for (Unit unit : grid.generators()) {
      int i = unit.index();
      double sign = stage.operation().isOn(i) ? 1 : -1;
      double before = hoursOn(i);
      double since =
          Double.isNaN(before) ? Double.POSITIVE_INFINITY : Math.max(0, sign * before) + hours;
      double mw = stage.mw(i) - stage.balancingMw(i);
      next.add(
          new State(mw, unit.minMw(), unit.maxMw(), sign * since, stage.operation().levelMwh(i)));
    }
    return new UnitStates(next);
  }

  /** The state after periods without an outcome: levels stay, and all else is unknown. */
  public UnitStates afterFailure() {
    return new UnitStates(
        states.stream()
            .map(state -> new State(UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, state.levelMwh()))
            .toList());
  }

  /**
   * The state in which cyclic storage that may begin anywhere begins where a study's last period
   * ends.
   */
  public UnitStates cyclingTo(Operation last) {
    List<State> known = new ArrayList<>();
    for (State s : states) {
      double level = Double.isNaN(s.levelMwh()) ? last.levelMwh(known.size()) : s.levelMwh();
      known.add(new State(s.mw(), s.minMw(), s.maxMw(), s.hoursOn(), level));
    }
    return new UnitStates(known);
  }

  /** The output of the last period; NaN if it is unknown, which leaves the next one free. */
  public double mw(int unit) {
    return states.get(unit).mw();
  }

  /** How long a unit has been on, or minus how long it has been off; NaN if that is unknown. */
  public double hoursOn(int unit) {
    return states.get(unit).hoursOn();
  }

  /** NaN for cyclic storage that may begin at any level. */
  public double levelMwh(int unit) {
    return states.get(unit).levelMwh();
  }

  /** The ramps of a unit into the next period, where {@link #mw} is known. */
  public RampLimits rampsInto(Unit unit, double hours) {
    State state = states.get(unit.index());
    return RampLimits.into(unit, hours, state.minMw(), state.maxMw());
  }

  /** Writes what {@link #read} reads, without loss. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(states.size());
    for (State s : states) {
      for (double value : new double[] {s.mw(), s.minMw(), s.maxMw(), s.hoursOn(), s.levelMwh()}) {
        out.writeDouble(value);
      }
    }
  }

  public static UnitStates read(DataInput in) throws IOException {
    List<State> states = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      states.add(
          new State(
              in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()));
    }
    return new UnitStates(states);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnitStates same && states.equals(same.states);
  }

  @Override
  public int hashCode() {
    return states.hashCode();
  }
}
