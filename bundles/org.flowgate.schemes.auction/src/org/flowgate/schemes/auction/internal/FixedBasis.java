package org.flowgate.schemes.auction.internal;

import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;

/** The schedule from which fixed generation is made up, where a case has none. */
enum FixedBasis {
  SCHEDULE("schedule", "the schedule stored in the case"),
  DC_OPTIMUM("optimum", "the DC optimum of the whole load"),
  AC_OPTIMUM("ac-optimum", "the AC optimum of the whole load, at its voltages");

  final String id;
  final String words;

  FixedBasis(String id, String words) {
    this.id = id;
    this.words = words;
  }

  /** The run's grid, with generators and DC links scheduled as this basis has them. */
  Grid scheduled(SchemeContext context) throws SchemeException {
    Grid grid = context.grid();
    if (this == SCHEDULE) {
      return grid;
    }
    Setup setup = Setup.of(this == DC_OPTIMUM ? "nodal" : "ac-opf");
    SchemeResult result =
        new ComparisonRunner(Schemes.installed()).run(grid, setup, context.progress()::isCancelled);
    context.progress().checkCancelled();
    Optional<StageResult> outcome = result.outcome();
    if (outcome.isEmpty()) {
      String message =
          "The fixed generation was to follow "
              + words
              + ", and none was found. "
              + result.messages().get(0);
      throw result.status() == Status.INFEASIBLE
          ? SchemeException.infeasible(message, result.causes())
          : SchemeException.notConverged(message);
    }
    Stage optimum = outcome.get().stage();
    double[] linkMw = optimum.linkMw();
    Grid scheduled =
        grid.withUnits(
            grid.units().stream()
                .map(unit -> unit.isGenerator() ? following(unit, optimum) : unit)
                .toList());
    return linkMw.length == 0
        ? scheduled
        : scheduled.withLinks(
            grid.network().links().stream()
                .map(link -> link.withScheduledMw(linkMw[link.index()]))
                .toList());
  }

  private static Unit following(Unit generator, Stage optimum) {
    Unit scheduled = generator.withScheduledMw(optimum.mw(generator.index()));
    if (!optimum.isAc() || optimum.voltages()[generator.bus()] == 0) {
      return scheduled;
    }
    Unit.Reactive given = generator.reactive();
    return scheduled.withReactive(
        new Unit.Reactive(
            optimum.mvar()[generator.index()],
            given.mvarPerMw(),
            given.minMvar(),
            given.maxMvar(),
            given.controlsVoltage(),
            optimum.voltages()[generator.bus()]));
  }
}
