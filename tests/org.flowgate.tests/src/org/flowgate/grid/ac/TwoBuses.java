package org.flowgate.grid.ac;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;

import org.flowgate.grid.Grid;
import org.flowgate.model.Branch;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;

/**
 * A source of 1 p.u. at bus 1, a lossless line of reactance X, and a load at bus 2. With P drawn
 * and Q injected there, V^4 - (1 + 2 Q X) V^2 + X^2 (P^2 + Q^2) = 0.
 */
final class TwoBuses {
  static final double X = 0.5;

  final CaseBuilder builder = new CaseBuilder("two buses");
  final Branch line = builder.line(1, 2, X, UNLIMITED);
  final Generator source = builder.generator(1, 1000, price(10));
  final Load load;

  TwoBuses(double loadMw) {
    builder.bus(1).setReference(true);
    load = builder.load(2, loadMw);
  }

  /** The upper root, from per-unit powers. */
  static double voltage(double p, double q) {
    double half = 0.5 + q * X;
    return Math.sqrt(half + Math.sqrt(half * half - X * X * (p * p + q * q)));
  }

  /** The per-unit Q that holds bus 2 at 1 p.u. */
  static double holdingMvar(double p) {
    return (1 - Math.sqrt(1 - X * X * p * p)) / X;
  }

  /** Adds a unit at bus 2 that holds 1 p.u. and gives no active power. */
  Generator condenser(double minMvar, double maxMvar) {
    Generator condenser = builder.generator(2, 0, price(0));
    condenser.setMinMvar(minMvar);
    condenser.setMaxMvar(maxMvar);
    return condenser;
  }

  Grid grid() {
    return Runs.grid(builder.model());
  }

  PowerFlow limited() {
    return PowerFlow.of(grid()).withReactiveLimits(true);
  }

  /** The load grows by 100 MW and the given MVAr for each unit of loading. */
  Continuation growth(double mvar) {
    int units = grid().units().size();
    double[] mw = new double[units];
    double[] reactive = new double[units];
    mw[units - 1] = 100;
    reactive[units - 1] = mvar;
    return Continuation.along(new Direction(mw, reactive, new double[units]));
  }
}
