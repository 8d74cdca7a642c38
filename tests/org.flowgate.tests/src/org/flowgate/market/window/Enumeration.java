package org.flowgate.market.window;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.flowgate.market.window.TinySystem.PERIODS;

import org.flowgate.model.Generator;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.Storage;
import org.flowgate.numerics.program.DenseRows;
import org.flowgate.numerics.program.Objective;
import org.flowgate.numerics.program.Program;
import org.flowgate.numerics.program.ProgramSolver;
import org.flowgate.numerics.program.Solution;

/**
 * The least cost of a {@link TinySystem}, by trying every commitment. Each dispatch is written
 * straight from the manual's rules, and solved without HiGHS.
 */
final class Enumeration {
  /** The variables of a period, after the outputs of the two units. */
  private static final int DEAR = 2;

  private static final int CHARGE = 3;
  private static final int DISCHARGE = 4;
  private static final int LEVEL = 5;
  private static final int RESERVE = 6;
  private static final int WIDTH = 8;

  private final TinySystem system;
  private final double[] lower = new double[PERIODS * WIDTH];
  private final double[] upper = new double[lower.length];
  private final double[] costs = new double[lower.length];
  private final DenseRows rows = new DenseRows();
  private double fixedCost;

  private Enumeration(TinySystem system) {
    this.system = system;
  }

  /** Infinite if there is no outcome. */
  static double leastCost(TinySystem system) {
    double least = POSITIVE_INFINITY;
    for (int pattern = 0; pattern < 1 << 2 * PERIODS; pattern++) {
      Enumeration trial = new Enumeration(system);
      if (trial.commit(0, pattern) && trial.commit(1, pattern >> PERIODS)) {
        least = Math.min(least, trial.dispatch());
      }
    }
    return least;
  }

  /** Returns whether the pattern keeps the unit's minimum times. */
  private boolean commit(int g, int pattern) {
    Generator unit = system.units.get(g);
    QuadraticBid bid = (QuadraticBid) unit.getBid();
    boolean wasOn = unit.getInitialHours() > 0;
    double since = Math.abs(unit.getInitialHours());
    for (int t = 0; t < PERIODS; t++) {
      boolean on = (pattern >> t & 1) == 1;
      if (on != wasOn && since < (wasOn ? unit.getMinUpHours() : unit.getMinDownHours())) {
        return false;
      }
      int p = t * WIDTH + g;
      if (on) {
        lower[p] = unit.getMinMw();
        upper[p] = unit.getMaxMw();
        upper[p + RESERVE] = unit.getRampUpMw() * system.reserve.getMinutes() / 60;
        costs[p] = system.hours * bid.getLinear();
        fixedCost += system.hours * bid.getConstant() + (wasOn ? 0 : unit.getStartCost());
        row(NEGATIVE_INFINITY, unit.getMaxMw(), p, 1, p + RESERVE, 1);
      }
      double up = Math.max(system.hours * unit.getRampUpMw(), wasOn ? 0 : unit.getMinMw());
      double down = Math.max(system.hours * unit.getRampDownMw(), on ? 0 : unit.getMinMw());
      if (t == 0) {
        row(unit.getInitialMw() - down, unit.getInitialMw() + up, p, 1);
      } else {
        row(-down, up, p, 1, p - WIDTH, -1);
      }
      since = (on == wasOn ? since : 0) + system.hours;
      wasOn = on;
    }
    return true;
  }

  private double dispatch() {
    Storage store = system.store;
    double h = system.hours;
    double retained = Math.pow(1 - store.getLossPerHour(), h);
    for (int t = 0, at = 0; t < PERIODS; t++, at += WIDTH) {
      upper[at + DEAR] = TinySystem.DEAR_MW;
      costs[at + DEAR] = h * TinySystem.DEAR;
      upper[at + CHARGE] = store.getChargeMw();
      upper[at + DISCHARGE] = store.getDischargeMw();
      costs[at + DISCHARGE] = h * store.getPrice();
      upper[at + LEVEL] = store.getEnergyMwh();
      row(
          system.loads[t],
          system.loads[t],
          at,
          1,
          at + 1,
          1,
          at + DEAR,
          1,
          at + DISCHARGE,
          1,
          at + CHARGE,
          -1);
      row(NEGATIVE_INFINITY, system.lineMw, at, 1);
      row(system.reserve.getMw(), POSITIVE_INFINITY, at + RESERVE, 1, at + RESERVE + 1, 1);
      double kept = t == 0 ? retained * store.getInitialMwh() : 0;
      row(
          kept,
          kept,
          at + LEVEL,
          1,
          at + CHARGE,
          -h * store.getChargeEfficiency(),
          at + DISCHARGE,
          h / store.getDischargeEfficiency(),
          Math.max(0, at - WIDTH) + LEVEL,
          t == 0 ? 0 : -retained);
    }
    lower[(PERIODS - 1) * WIDTH + LEVEL] = store.getFinalMwh();
    Program program = new Program(lower, upper, Objective.linear(costs), rows);
    Solution solution = new ProgramSolver().solve(program);
    return solution.status() == Solution.Status.OPTIMAL
        ? fixedCost + program.costAt(solution.values())
        : POSITIVE_INFINITY;
  }

  /** The terms are pairs of a variable and its weight. */
  private void row(double least, double most, double... terms) {
    double[] weights = new double[lower.length];
    for (int i = 0; i < terms.length; i += 2) {
      weights[(int) terms[i]] += terms[i + 1];
    }
    rows.add(weights, least, most);
  }
}
