package org.flowgate.market.zoning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.conformance.RandomCases;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Metric;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

class ZoneProposalTest {
  private static int[] zones(Grid grid, int count) {
    ZoneProposal proposal = ZoneProposal.of(grid, count, Progress.NONE);
    return IntStream.range(0, grid.network().buses().size()).map(proposal::zoneOf).toArray();
  }

  @Test
  void splitsAtTheCongestedLine() {
    CaseBuilder builder = new CaseBuilder("Chain");
    for (int bus = 1; bus < 8; bus++) {
      builder.line(bus, bus + 1, 0.1, bus == 2 ? 50 : 500);
    }
    builder.generator(1, 200, CaseBuilder.price(10));
    builder.generator(8, 200, CaseBuilder.price(40));
    builder.load(6, 100);
    assertArrayEquals(new int[] {0, 0, 1, 1, 1, 1, 1, 1}, zones(Runs.grid(builder.model()), 2));
  }

  @Test
  void givesAsManyConnectedZonesAsAskedEveryTime() {
    for (int seed = 0; seed < 20; seed++) {
      int count = 1 + seed % 7;
      Case model = RandomCases.of(seed, 10 + 3 * seed, RandomCases.Bids.STEPWISE);
      int[] zones = zones(Runs.grid(model), count);
      assertArrayEquals(zones, zones(Runs.grid(model), count));
      ZoneProposal.of(Runs.grid(model), count, Progress.NONE).applyTo(model);
      assertEquals(count, model.getZones().size());
      model
          .getBranches()
          .removeIf(branch -> branch.getFrom().getZone() != branch.getTo().getZone());
      assertEquals(count, Runs.grid(model).network().islands().size());
    }
  }

  @Test
  void neverJoinsIslandsAndNeedsNoBids() {
    CaseBuilder builder = new CaseBuilder("Islands");
    builder.line(1, 2, 0.1, 50);
    builder.line(3, 4, 0.1, 50);
    builder.line(4, 5, 0.1, 50);
    builder.bus(5).setInService(false);
    ZoneProposal proposal = ZoneProposal.of(Runs.grid(builder.model()), 1, Progress.NONE);
    assertTrue(proposal.notes().toString().contains("2 islands"));
    proposal.applyTo(builder.model());
    assertEquals(
        List.of("Z1", "Z1", "Z2", "Z2", "Z2"),
        builder.model().getBuses().stream().map(b -> b.getZone().getId()).toList());
    assertThrows(IllegalArgumentException.class, () -> zones(Runs.grid(builder.model()), 5));
  }

  @Test
  void letsEveryZonalSchemeRunOnGridWithOneArea() {
    Case model = PublicCases.load("pglib/pglib_opf_case1354_pegase.m");
    ZoneProposal.of(Runs.grid(model), 5, Progress.NONE).applyTo(model);
    Grid grid = Runs.grid(model);
    for (String scheme : List.of("norway", "zonal-ntc", "flow-based")) {
      assertEquals(
          1218096.8558, Runs.solve(grid, scheme).metric(Metric.PRODUCTION_COST), 1.2, scheme);
    }
    assertTrue(Runs.run(grid, "california").isSolved());
  }
}
