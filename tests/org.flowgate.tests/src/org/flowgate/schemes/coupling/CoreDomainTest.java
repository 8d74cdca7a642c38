package org.flowgate.schemes.coupling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Progress;
import org.flowgate.market.Stage;
import org.flowgate.market.Status;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.zoning.ZoneProposal;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.FourBuses;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flow-based domain under outages and with a region, against values worked out by hand. */
class CoreDomainTest {
  private static final double CENT = 0.01;

  private static Grid threeZones() {
    FourBuses four = new FourBuses();
    four.load.setFixedMw(150);
    four.builder.load(2, 300);
    four.builder.load(3, 90);
    four.builder.zone("West", 1, 2);
    four.builder.zone("South", 3);
    four.builder.zone("East", 4);
    return four.grid();
  }

  private static double first(SchemeResult result, String heading) {
    return Runs.column(result, "domain", heading)[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "domainSecurity=none | 10 | '' | 0.40 | 26.50 | 0 | 63.50 | 70 | 231.25 | 5837.50",
        "domainSecurity=n-1 | 50 | 1-3 | 0.53 | 35.33 | 0 | 54.67 | 70 | 131.25 | 10837.50",
        "domainSecurity=n-1 minimumShare=0 | 50 | 1-3 | 0.53 | 35.33 | 0 | 54.67 | 54.67 | 102.50 | 12275",
        "domainSecurity=n-1 region=West,East | 44 | 1-3 | 0.53 | 86 | 50.67 | 4 | 20 | 132.50 | 10775"
      })
  void oneRowBinds(
      String options,
      int rows,
      String lost,
      double z,
      double f0,
      double external,
      double margin,
      double ram,
      double west,
      double cost) {
    SchemeResult result = Runs.run(threeZones(), "flow-based", options.split(" "));
    assertEquals(List.of(), Runs.outcome(result).findings());
    assertEquals(rows, Runs.table(result, "domain").rows().size());
    assertEquals(
        List.of("1-4", "forward", lost), Runs.table(result, "domain").rows().get(0).subList(0, 3));
    assertEquals(1, Runs.figure(result, "limitingElements"));
    assertEquals(
        z, first(result, "Sensitivity to West") - first(result, "Sensitivity to East"), CENT);
    assertArrayEquals(
        new double[] {f0, external, margin, ram, ram},
        Stream.of("F0", "External", "Margin", "RAM", "Used by the market")
            .mapToDouble(heading -> first(result, heading))
            .toArray(),
        CENT);
    assertEquals(west, Runs.column(result, "netPositions", "Market")[0], CENT);
    assertEquals(cost, result.stages().get(0).metric(Metric.PRODUCTION_COST), CENT);
  }

  @Test
  void plotPutsTheMarketOnTheLimitThatBinds() {
    SchemeResult result =
        Runs.run(
            threeZones(),
            "flow-based",
            "domainSecurity=n-1",
            "domainPlot=West to East, South to East");
    DetailChart chart = result.details().charts().get(0);
    assertEquals(
        List.of("West to East", "South to East"), List.of(chart.x().label(), chart.y().label()));
    DetailChart.Series market = chart.series().get(chart.series().size() - 1);
    assertArrayEquals(
        new double[] {131.25, -90}, new double[] {market.x().get(0), market.y().get(0)}, 1e-6);
    // Without 1-3, trade from South does not load the diagonal, so the edge is upright.
    DetailChart.Series edge = chart.series().get(0);
    assertEquals("1-4 after losing 1-3 (binds)", edge.name());
    edge.x().forEach(x -> assertEquals(131.25, x, 1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "region=West,Atlantis",
        "domainPlot=West to East",
        "domainPlot=West to East, East to West"
      })
  void badOptionsAreExplained(String option) {
    SchemeResult result = Runs.run(threeZones(), "flow-based", option);
    assertEquals(Status.NOT_APPLICABLE, result.status());
    assertTrue(result.messages().get(0).contains("West, South and East"), result.messages().get(0));
  }

  @Test
  void zoneOutsideTheRegionCannotTradeOverALink() {
    CaseBuilder builder = new CaseBuilder("link");
    builder.line(1, 2, 0.1, 100);
    builder.link(3, 2, 500);
    builder.generator(1, 500, CaseBuilder.price(10));
    builder.generator(3, 500, CaseBuilder.price(50));
    builder.generator(2, 500, CaseBuilder.price(90));
    builder.load(2, 300);
    IntStream.rangeClosed(1, 3).forEach(bus -> builder.zone("Z" + bus, bus));
    // The base case sends 100 MW over the line and 200 over the link. The market gets 90 of the
    // line.
    assertArrayEquals(
        new double[] {90, 200, 10, 300},
        Runs.run(Runs.grid(builder.model()), "flow-based", "region=Z1,Z2")
            .stages()
            .get(0)
            .stage()
            .mw(),
        1e-6);
  }

  @Test
  void tieCapacitiesLoseTheirStrongestLine() {
    // West meets East over 2-4, of 200 MW, and the diagonal, of 100 MW.
    SchemeResult result = Runs.run(threeZones(), "zonal-ntc", "domainSecurity=n-1");
    assertTrue(
        Runs.table(result, "borders").rows().stream()
            .anyMatch(
                row ->
                    row.subList(0, 3).equals(List.of("West", "East", 70.0))
                        || row.contains("widened")));
  }

  /** This grid has too many pairs to list, so the market must find those that matter. */
  @ParameterizedTest
  @ValueSource(strings = {"flow-based", "zonal-ntc"})
  void largeDomainHoldsAfterEveryOutage(String scheme) {
    Case model = PublicCases.load("pglib/pglib_opf_case118_ieee.m");
    ZoneProposal.of(Grid.of(model), 4, Progress.NONE).applyTo(model);
    Grid grid = Runs.grid(model);
    SchemeResult result =
        scheme.equals("zonal-ntc")
            ? Runs.run(
                grid,
                scheme,
                "domainSecurity=n-1",
                "shiftKeys=flat",
                "capacities=flow-based",
                "shedPrice=1e4")
            : Runs.run(grid, scheme, "domainSecurity=n-1", "shiftKeys=flat");
    assertTrue(Runs.table(result, "domain").title().contains("selection"));
    Network network = grid.network();
    double[] base = injections(grid, Runs.solve(grid, "nodal").stage());
    double[] traded = injections(grid, result.stages().get(0).stage());
    DcNetwork dc = DcNetwork.of(network);
    double[] trade = dc.flowChanges(spread(network, traded));
    double[] baseTrade = dc.flowChanges(spread(network, base));
    double[] reference = dc.flows(base);
    for (int lost : dc.meshedBranches()) {
      double[] taken = dc.outageFactors(lost);
      for (GridBranch tie :
          network.branches().stream()
              .filter(b -> network.zoneOf(b.from()) != network.zoneOf(b.to()))
              .toList()) {
        int i = tie.index();
        double used = trade[i] + taken[i] * trade[lost];
        double f0 = reference[i] - baseTrade[i] + taken[i] * (reference[lost] - baseTrade[lost]);
        double ram = Math.max(0.7 * tie.limitMw(), 0.9 * tie.limitMw() - Math.signum(used) * f0);
        assertTrue(
            Math.abs(used) <= ram + 1e-5, tie.id() + " after " + lost + " " + result.messages());
      }
    }
  }

  private static double[] injections(Grid grid, Stage stage) {
    return grid.dcInjections(stage.mw(), stage.linkMw());
  }

  /** Each zone's net position, shared equally among its buses. */
  private static double[] spread(Network network, double[] injections) {
    return network.buses().stream()
        .mapToDouble(
            bus ->
                network.buses().stream()
                    .filter(other -> other.zone() == bus.zone())
                    .mapToDouble(other -> injections[other.index()])
                    .average()
                    .orElseThrow())
        .toArray();
  }
}
