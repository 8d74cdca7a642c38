package org.flowgate.market.clearing;

import static java.lang.Double.NEGATIVE_INFINITY;

import org.flowgate.grid.Unit;
import org.flowgate.market.clearing.WindowProgram.Period;
import org.flowgate.market.clearing.WindowRule.Kind;
import org.flowgate.market.window.RampLimits;
import org.flowgate.numerics.program.LinearSum;

/** The limits on a generator's change of output. A row that the ranges imply is left out. */
final class RampRows {
  private final WindowProgram whole;
  private final int t;
  private final int unit;

  /** A unit on one side of the step from a period to the next. */
  private record Side(LinearSum output, LinearSum on, double minMw, double maxMw) {}

  private RampRows(WindowProgram whole, int t, int unit) {
    this.whole = whole;
    this.t = t;
    this.unit = unit;
  }

  static void add(WindowProgram whole) {
    for (int t = 0; t < whole.periods.size(); t++) {
      for (Unit unit : whole.periods.get(t).market.grid().generators()) {
        if (unit.traits().ramps().isLimited()
            && (t > 0 || !Double.isNaN(whole.opening.mw(unit.index())))) {
          new RampRows(whole, t, unit.index()).addStep();
        }
      }
    }
  }

  private void addStep() {
    CommitmentRows commitment = whole.commitment;
    double mw = whole.opening.mw(unit);
    Side before =
        t > 0
            ? side(t - 1)
            : new Side(LinearSum.constant(mw), commitment.onBefore(0, unit), mw, mw);
    RampLimits limits =
        t > 0
            ? RampLimits.into(
                ownRange(t), whole.hours, ownRange(t - 1).minMw(), ownRange(t - 1).maxMw())
            : whole.opening.rampsInto(ownRange(0), whole.hours);
    LinearSum start = commitment.start[t][unit];
    LinearSum stop = commitment.stop[t][unit];
    limitRise(Kind.RAMP_UP, before, side(t), limits.upMw(), limits.startMw(), start, stop);
    limitRise(Kind.RAMP_DOWN, side(t), before, limits.downMw(), limits.stopMw(), stop, start);
  }

  /**
   * Only the case's own availability overrides a ramp, and no narrower range that a scheme offers.
   */
  private Unit ownRange(int period) {
    return whole.window.horizon.grid(period).units().get(unit);
  }

  private Side side(int index) {
    Period period = whole.periods.get(index);
    return new Side(
        period.output[unit],
        whole.commitment.on[index][unit],
        CommitmentRows.finite(period.unit(unit).minMw(), period),
        CommitmentRows.finite(period.unit(unit).maxMw(), period));
  }

  /**
   * Limits how far one side's output exceeds the other's. A fall is a rise seen backwards in time.
   *
   * @param alone is 1 if only the high side is on, when it may produce the jump
   * @param reverse is 1 if only the low side is on
   */
  private void limitRise(
      Kind kind,
      Side low,
      Side high,
      double ramp,
      double jump,
      LinearSum alone,
      LinearSum reverse) {
    if (jump < high.maxMw() && !(alone.isConstant() && alone.constant() == 0)) {
      LinearSum over =
          new LinearSum()
              .plus(1, high.output())
              .plus(-high.maxMw(), high.on())
              .plus(high.maxMw() - jump, alone);
      whole.require(kind, t, unit, NEGATIVE_INFINITY, over, 0);
    }
    boolean neverBoth = isOff(low) || isOff(high);
    if (ramp < high.maxMw() - low.minMw() && !neverBoth) {
      LinearSum rise = new LinearSum().plus(1, high.output()).plus(-1, low.output());
      rise.plus(-ramp, high.on())
          .plus(ramp - Math.min(jump, high.maxMw()), alone)
          .plus(low.minMw(), reverse);
      whole.require(kind, t, unit, NEGATIVE_INFINITY, rise, 0);
    }
  }

  private static boolean isOff(Side side) {
    return side.on().isConstant() && side.on().constant() == 0;
  }
}
