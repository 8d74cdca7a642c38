package org.flowgate.market.clearing;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.model.build.CaseBuilder.quadratic;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.clearing.MarketRows.Penalties;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.model.Bid;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.numerics.program.ProgramSolver;
import org.flowgate.numerics.program.Solution;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

/** Lattices on which so many limits bind that the solver goes by way of an estimate. */
class HeavyCongestionTest {
  private static final int SIDE = 18;
  private static final int BUSES = SIDE * SIDE;
  private static final Function<Random, Bid> LINEAR = random -> price(random.nextDouble(10, 90));

  /** Each bus can serve its own load, and cheap offers want to export far more than lines carry. */
  private static CaseBuilder lattice(Function<Random, Bid> offers) {
    Random random = new Random(1);
    CaseBuilder builder = new CaseBuilder("lattice");
    for (int bus = 1; bus <= BUSES; bus++) {
      builder.generator(bus, 300, offers.apply(random));
      builder.load(bus, random.nextDouble(50, 150));
      if (bus % SIDE != 0) {
        builder.line(bus, bus + 1, random.nextDouble(0.01, 0.1), random.nextDouble(10, 40));
      }
      if (bus > SIDE) {
        builder.line(bus - SIDE, bus, random.nextDouble(0.01, 0.1), random.nextDouble(10, 40));
      }
    }
    return builder;
  }

  private static Solution solve(Grid grid) {
    Request request =
        new Request(
            NetworkModel.NODAL,
            Optional.empty(),
            false,
            false,
            Security.NONE,
            Double.NaN,
            Freedoms.NONE,
            List.of());
    Formulation market = new Formulation(grid, request, MarketNetwork.of(grid, request));
    double firm = Penalties.FIRM;
    MarketRows rows =
        market.rows(new Penalties(firm, firm, firm, firm), new RevealedLimits(), Progress.NONE);
    return new ProgramSolver().solve(market.offers.welfare(rows), market.lowestPrices());
  }

  private static Stage provenOptimum(Grid grid) {
    Stage stage = Runs.solve(grid, "nodal").stage();
    new NodalProof(grid, stage).assertFeasible();
    new NodalProof(grid, stage).assertEveryoneIsContent();
    stage.limits().forEach(limit -> assertEquals(limit.limit(), limit.flow(), 1e-5));
    return stage;
  }

  /** Without an estimate, each binding limit takes a step at least. */
  private static Stage assertOptimalInFewSteps(CaseBuilder builder) {
    Grid grid = Runs.grid(builder.model());
    Stage stage = provenOptimum(grid);
    int steps = solve(grid).iterations();
    assertTrue(steps < stage.limits().size() / 2, steps + " steps for " + stage.limits().size());
    return stage;
  }

  @Test
  void linearBids() {
    assertOptimalInFewSteps(lattice(LINEAR));
  }

  @Test
  void quadraticBids() {
    assertOptimalInFewSteps(lattice(random -> quadratic(random.nextDouble(10, 90), 0.01)));
  }

  @Test
  void linksAndPhaseShifters() {
    CaseBuilder builder = lattice(LINEAR);
    builder.link(1, BUSES, 30);
    builder.line(5, 100, 0.1, 40).setShiftDeg(2);
    assertOptimalInFewSteps(builder);
  }

  @Test
  void tiedOffersShareInProportion() {
    CaseBuilder builder = lattice(LINEAR);
    builder.generator(40, 1000, price(1));
    builder.generator(40, 3000, price(1));
    Stage stage = assertOptimalInFewSteps(builder);
    assertTrue(stage.mw(BUSES) > 10);
    assertEquals(3 * stage.mw(BUSES), stage.mw(BUSES + 1), 1e-6);
  }

  @Test
  void uncongestedIslandKeepsItsLowestPrice() {
    CaseBuilder builder = lattice(LINEAR);
    builder.generator(BUSES + 1, 100, price(20));
    builder.generator(BUSES + 1, 100, price(60));
    builder.load(BUSES + 1, 100);
    assertEquals(20, assertOptimalInFewSteps(builder).price(BUSES), 1e-9);
  }

  @Test
  void loadBehindWeakLineIsExplained() {
    CaseBuilder builder = lattice(LINEAR);
    builder.line(100, BUSES + 1, 0.1, 20);
    builder.load(BUSES + 1, 20.5);
    Grid grid = Runs.grid(builder.model());
    SchemeResult result = Runs.run(grid, "nodal");
    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(1, result.causes().size());
    assertEquals(0.5, result.causes().get(0).mw(), 1e-6);
  }
}
