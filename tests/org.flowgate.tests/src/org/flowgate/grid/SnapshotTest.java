package org.flowgate.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

class SnapshotTest {
  private final CaseBuilder builder = new CaseBuilder("Snapshot");

  @Test
  void zeroReactanceIsNamedAndCarriesNearlyAllOfTheFlow() {
    builder.line(1, 2, 0, CaseBuilder.UNLIMITED);
    builder.line(1, 2, 0.1, CaseBuilder.UNLIMITED);
    builder.generator(1, 200, CaseBuilder.price(10));
    builder.load(2, 100);
    Grid grid = Runs.grid(builder.model());
    assertEquals(
        List.of("A reactance of 0.00001 p.u. stands in for zero on these branches: 1-2."),
        grid.notes());
    assertEquals(100 * 0.1 / 0.10001, Runs.solve(grid, "nodal").branches().get(0).mw(), 1e-7);
  }

  @Test
  void eachIslandTakesItsReferenceAmongUnitsInService() {
    builder.line(1, 2, 0.1, 100);
    builder.line(3, 4, 0.1, 100);
    builder.bus(1).setReference(true);
    builder.generator(1, 900, CaseBuilder.price(10)).setInService(false);
    builder.generator(2, 100, CaseBuilder.price(10));
    builder.generator(3, 50, CaseBuilder.price(10));
    builder.generator(4, 80, CaseBuilder.price(10));
    Grid grid = Runs.grid(builder.model());
    assertEquals(List.of(1, 3), grid.network().islands().stream().map(Island::reference).toList());
    assertTrue(grid.notes().toString().contains("so bus 2 is used"));
  }

  @Test
  void loadAtBusOutOfServiceIsReported() {
    builder.line(1, 2, 0.1, 100);
    builder.generator(1, 100, CaseBuilder.price(10));
    builder.load(2, 30);
    builder.bus(2).setInService(false);
    Grid grid = Runs.grid(builder.model());
    assertEquals(List.of(), grid.loads());
    assertTrue(grid.notes().toString().contains("30.00 MW of load"));
  }

  @Test
  void bidValuesOnlyWhatLiesBeyondTheFixedPart() {
    builder.generator(1, 50, CaseBuilder.steps(20, 10, 30, 25)).setFixedMw(100);
    Unit unit = Runs.grid(builder.model()).units().get(0);
    assertEquals(List.of(100.0, 150.0), List.of(unit.minMw(), unit.maxMw()));
    assertEquals(20 * 10 + 10 * 25, unit.bid().value(130), 1e-12);
    assertEquals(
        List.of(10.0, 25.0), List.of(unit.bid().priceBelow(120), unit.bid().priceAbove(120)));
    assertEquals(450, unit.withFixedMw(40).bid().value(70), 1e-12);
  }

  @Test
  void ratingInAmperesBecomesMva() {
    builder.line(1, 2, 0.1, CaseBuilder.UNLIMITED).setCurrentLimitA(200);
    builder.bus(1).setNominalKv(400.0);
    builder.bus(2).setNominalKv(400.0);
    assertEquals(
        Math.sqrt(3) * 400 * 0.2,
        Runs.grid(builder.model()).network().branches().get(0).limitMw(),
        1e-9);
  }
}
