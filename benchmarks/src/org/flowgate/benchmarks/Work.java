package org.flowgate.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleSupplier;
import org.flowgate.grid.Grid;
import org.flowgate.grid.OutageLists;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Continuation;
import org.flowgate.grid.ac.Direction;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.contingency.ContingencyAnalysis;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;

/**
 * What is timed. Every run of Flowgate starts from the model and takes a new snapshot, so that no
 * ordering, factorisation or solution carries over from the run before.
 */
public enum Work {
  NODAL,
  FIVE_SCHEMES,
  AC_OPF,
  POWER_FLOW,
  OUTAGES,
  AC_OUTAGES,
  SECURE,
  SECURE_WITH_SHIFTERS,
  NOSE,
  PEER_POWER_FLOW,
  PEER_OUTAGES,
  PEER_AC_OUTAGES;

  /** In per unit. No bus of case2869pegase is below it before an outage. */
  static final double LOW_VOLTAGE = 0.96;

  private static final double SHIFT_RANGE_DEG = 10;

  /** Lines that the market leaves exactly at their rating do not count as overloaded. */
  static final double OVERLOAD_TOLERANCE_MW = 1e-3;

  /** Returns a task whose value is a figure that the peer must reach too. */
  DoubleSupplier prepare(Case model) {
    return switch (this) {
      case NODAL -> cost(model, "nodal");
      case FIVE_SCHEMES -> cost(model, "nodal", "england-wales", "sweden", "norway", "california");
      case AC_OPF -> cost(model, "ac-opf");
      case POWER_FLOW -> () -> PowerFlow.of(Grid.of(model)).solve().flows().lossesMw();
      case OUTAGES -> excessAfterOutages(model, nodalDispatch(model));
      case AC_OUTAGES -> () -> voltageDips(Grid.of(model));
      case SECURE -> secureCost(model, "fixed");
      case SECURE_WITH_SHIFTERS -> secureCost(model, "preventive");
      case PEER_AC_OUTAGES -> OpenLoadFlow.voltageDips(Grid.of(model));
      case NOSE -> () -> nose(Grid.of(model));
      case PEER_POWER_FLOW -> OpenLoadFlow.losses(Grid.of(model));
      case PEER_OUTAGES -> OpenLoadFlow.excessAfterOutages(Grid.of(model), nodalDispatch(model));
    };
  }

  /** Runs and audits the schemes; the value is the production cost of the first. */
  private static DoubleSupplier cost(Case model, String... schemes) {
    ComparisonRunner runner = new ComparisonRunner(Schemes.installed());
    return () -> outcome(runner, model, schemes).metrics().get(Metric.PRODUCTION_COST);
  }

  private static double[] nodalDispatch(Case model) {
    return outcome(new ComparisonRunner(Schemes.installed()), model, "nodal").stage().mw();
  }

  private static StageResult outcome(ComparisonRunner runner, Case model, String... schemes) {
    List<Setup> setups = Arrays.stream(schemes).map(Setup::of).toList();
    List<SchemeResult> results = runner.compare(Grid.of(model), setups, Progress.NONE).results();
    for (SchemeResult result : results) {
      if (!result.isSolved()) {
        throw new IllegalStateException(result.label() + ": " + result.messages());
      }
    }
    return results.get(0).outcome().orElseThrow();
  }

  /** The value is the MW beyond emergency ratings, summed over all outages that split nothing. */
  private static DoubleSupplier excessAfterOutages(Case model, double[] mw) {
    return () -> {
      Grid grid = Grid.of(model);
      DcNetwork dc = DcNetwork.of(grid.network());
      DoubleAdder excess = new DoubleAdder();
      dc.scanOutages(
          dc.flows(grid.dcInjections(mw, new double[0])),
          dc.meshedBranches(),
          OVERLOAD_TOLERANCE_MW,
          () -> {},
          overload -> excess.add(overload.excessMw() - OVERLOAD_TOLERANCE_MW));
      return excess.sum();
    };
  }

  /**
   * The nodal market under N-1 with a penalty. Each transformer with a stored shift gets a range.
   */
  private static DoubleSupplier secureCost(Case model, String phaseShifters) {
    model.getBranches().stream()
        .filter(branch -> branch.getShiftDeg() != 0)
        .forEach(
            branch -> {
              branch.setMinShiftDeg(branch.getShiftDeg() - SHIFT_RANGE_DEG);
              branch.setMaxShiftDeg(branch.getShiftDeg() + SHIFT_RANGE_DEG);
            });
    ComparisonRunner runner = new ComparisonRunner(Schemes.installed());
    Setup setup =
        Setup.of("nodal")
            .with("security", "n-1")
            .with("securityPenalty", "1000")
            .with("phaseShifters", phaseShifters);
    return () ->
        runner
            .run(Grid.of(model), setup, Progress.NONE)
            .outcome()
            .orElseThrow()
            .metric(Metric.PRODUCTION_COST);
  }

  /**
   * The value is how far the lowest voltage falls below {@link #LOW_VOLTAGE}, summed over the
   * outages that solve.
   */
  private static double voltageDips(Grid grid) {
    return ContingencyAnalysis.ac(PowerFlow.of(grid).solve())
        .run(OutageLists.branches(grid), () -> {})
        .stream()
        .mapToDouble(result -> LOW_VOLTAGE - result.lowestVoltage())
        .filter(dip -> dip > 0)
        .sum();
  }

  private static double nose(Grid grid) {
    double[] mw = grid.units().stream().mapToDouble(Unit::scheduledMw).toArray();
    return Continuation.along(Direction.scaling(grid, mw).withReferenceSlack())
        .withVoltageLimits(false)
        .withCurrentLimits(false)
        .trace(PowerFlow.of(grid).solve())
        .loading();
  }
}
