package org.flowgate.rights;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Status;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.market.analysis.AnalysisRun;
import org.flowgate.model.Right;
import org.flowgate.model.RightKind;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hogan's theorem, and the conditions for an optimal auction, on seeded meshed grids. */
class RevenueAdequacyTest {
  private static final int BUSES = 8;

  @ParameterizedTest
  @ValueSource(strings = {"none", "n-1"})
  void feasibleRightsArePaidInFullUnderNodalPrices(String security) {
    double paid = 0;
    for (int seed = 0; seed < 40; seed++) {
      Grid grid = Runs.grid(mesh(new Random(seed)).model());
      AnalysisRun run = AnalysisRun.on(grid, Map.of("rights.security", security)).get(0);
      AnalysisResult sale = run.examine(Progress.NONE);
      assertEquals(Status.SOLVED, sale.status(), "seed " + seed);
      sale.details().tables().get(0).rows().forEach(RevenueAdequacyTest::assertContent);
      AnalysisResult settled =
          run.of(Runs.run(grid, "nodal", "security=" + security), Progress.NONE).orElseThrow();
      assertEquals(0, figure(settled, "shortfall"), "seed " + seed);
      assertTrue(figure(settled, "kept") > -0.01, "seed " + seed);
      paid += figure(settled, "payouts");
    }
    assertTrue(paid > 10_000, "the grids must be congested");
  }

  /** A bid above its clearing price is filled, and one below it gets nothing. */
  private static void assertContent(List<Object> award) {
    double margin = (double) award.get(4) - (double) award.get(6);
    if (Math.abs(margin) > 1e-6) {
      assertEquals(margin > 0 ? (double) award.get(3) : 0, (double) award.get(5), 1e-5);
    }
  }

  private static double figure(AnalysisResult result, String id) {
    return (double)
        result.details().figures().stream()
            .filter(one -> one.id().equals(id))
            .findAny()
            .orElseThrow()
            .value();
  }

  /** Every bus can serve itself, so that the market always has an outcome. */
  private static CaseBuilder mesh(Random random) {
    CaseBuilder mesh = new CaseBuilder("Mesh");
    for (int bus = 1; bus <= BUSES; bus++) {
      mesh.line(bus, bus % BUSES + 1, random.nextDouble(0.05, 0.3), random.nextDouble(30, 90))
          .setShiftDeg(bus == 1 ? 1 : 0);
      mesh.line(
          bus, (bus + 2) % BUSES + 1, random.nextDouble(0.05, 0.3), random.nextDouble(30, 90));
      mesh.generator(bus, 400, CaseBuilder.price(random.nextDouble(5, 80)));
      mesh.load(bus, random.nextDouble(20, 150));
    }
    for (int i = 0; i < 30; i++) {
      Right bid =
          mesh.rightBid(
              "B" + i,
              random.nextInt(1, BUSES + 1),
              random.nextInt(1, BUSES + 1),
              random.nextDouble(5, 80),
              random.nextDouble(-5, 30));
      bid.setKind(RightKind.VALUES.get(i % 3));
      bid.setLimit(
          (random.nextBoolean() ? "" : "-")
              + mesh.model().getBranches().get(random.nextInt(2 * BUSES)).getId());
    }
    return mesh;
  }
}
