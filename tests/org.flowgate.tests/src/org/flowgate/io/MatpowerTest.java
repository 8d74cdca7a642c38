package org.flowgate.io;

import static org.flowgate.testing.Samples.assertMentions;
import static org.flowgate.testing.Samples.assertNoted;
import static org.flowgate.testing.Samples.assertRefused;
import static org.flowgate.testing.Samples.byId;
import static org.flowgate.testing.Samples.ids;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.model.Load;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What MATPOWER's columns mean, shown by changes to {@link Samples#TWO_BUSES_M}. */
class MatpowerTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  @TempDir Path folder;
  private List<String> notes;

  @Test
  void busesKeepTheirNumbersAndAreasBecomeZones() throws Exception {
    Case model =
        read("mpc.bus(2, [1 5 6]) = [70 3 -19]; mpc.gen(2, 1) = 70; mpc.branch(1, 2) = 70;");
    assertEquals(List.of("1", "70"), ids(model.getBuses()));
    assertEquals("2", model.getBuses().get(1).getZone().getId());
    assertEquals(-19, byId(model.getShunts(), "S70").getSusceptanceMvar());
    assertEquals(60 * 10 + 43 * 30, cost(model), 1e-6);
  }

  @Test
  void pricesDoNotDependOnTheBase() throws Exception {
    StageResult result = nodal(read("mpc.baseMVA = 10; mpc.branch(1, 4) = 0.01;"));
    assertArrayEquals(new double[] {10, 30}, result.stage().prices(), 1e-9);
    assertEquals(20, result.branches().get(0).shadowPrice(), 1e-9);
  }

  @Test
  void aRatingOfZeroIsNoLimitAndIsWrittenBackAsZero() throws Exception {
    Case model = read("mpc.branch(1, 6) = 0;");
    assertEquals(NONE, model.getBranches().get(0).getRatingMva());
    assertEquals(1000, cost(model), 1e-6);
    assertTrue(Double.isNaN(nodal(model).branches().get(0).loading()));
    assertMentions(exported(model), "\t1\t2\t0\t0.1\t0\t0\t0\t0\t0\t0\t1\t-360\t360;");
  }

  @Test
  void infiniteLimitsAreAbsentAndSurviveSavingAndExport() throws Exception {
    Case model = read("mpc.gen(:, [4 9]) = Inf; mpc.gen(:, 5) = -Inf;");
    assertEquals(1800, cost(model), 1e-6);
    Case saved = Samples.fromXmi(Samples.xmi(model));
    assertMentions(exported(saved), "\tInf\t-Inf\t1\t100\t1\tInf\t0\t");
  }

  @Test
  void negativeImpedancesAreKept() throws Exception {
    // The susceptances 10 and -4 carry 10/6 and -4/6 of the transfer, so 60 MW allow 36.
    Case model = read("mpc.branch(2, :) = [1 2 -0.01 -0.25 0 0 0 0 0 0 1 0 0];");
    assertEquals(-0.01, byId(model.getBranches(), "L1-2_2").getResistance());
    assertEquals(36 * 10 + 64 * 30, cost(model), 1e-6);
  }

  @Test
  void tapShiftAndAngleLimitActTogether() throws Exception {
    Case model = read("mpc.branch(1, [9 10 12 13]) = [1.25 -1 0 2];");
    double flow = 100 * Math.toRadians(2 + 1) / (0.1 * 1.25);
    assertEquals(List.of("T1-2"), ids(model.getBranches()));
    assertEquals(0, model.getBranches().get(0).getMinAngleDeg());
    assertEquals(flow, nodal(model).branches().get(0).mw(), 1e-6);
  }

  @Test
  void deadElementsChangeNothingElse() throws Exception {
    Case model =
        read(
            """
            mpc.bus = [9 4 50 0 0 0 1 1 0 230 1 1.1 0.9; mpc.bus];
            mpc.gen = [9 0 0 9 -9 1 100 1 90 0; 1 0 0 9 -9 1 100 0 90 0; mpc.gen];
            mpc.gencost = [2 0 0 2 1 500; 2 0 0 2 2 500; mpc.gencost];
            mpc.branch = [1 2 0 0.1 0 0 0 0 0 0 0 0 0; 1 9 0 0.1 0 0 0 0 0 0 1 0 0; mpc.branch];
            """);
    StageResult result = nodal(model);
    assertEquals(
        List.of("G1", "G2", "D2"), result.units().stream().map(unit -> unit.unit().id()).toList());
    assertArrayEquals(new double[] {60, 40, 100}, result.stage().mw(), 1e-6);
    assertEquals("L1-2", result.branches().get(0).branch().id());
    assertEquals(1800, cost(model), 1e-6);
  }

  @Test
  void leadingZerosDoNotMakeACostCubic() throws Exception {
    Case model = read("mpc.gencost = [2 0 0 4 0 0.1 10 5; 2 0 0 2 30 0 0 0];");
    assertEquals(0.1 * 3600 + 600 + 5 + 1200, cost(model), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " 0 0"})
  void eachCurveHasItsOwnLength(String padding) throws Exception {
    Case model =
        read("mpc.gencost = [1 0 0 3 0 0 50 500 200 3500; 1 0 0 2 0 40 200 6040" + padding + "];");
    assertEquals(500 + 10 * 20 + 40 + 40 * 30, cost(model), 1e-6);
  }

  @Test
  void aNegativeGeneratorIsALoadWhoseBenefitBendsDown() throws Exception {
    // C(p) = 0.5 p^2 + 50 p at p = -d is a benefit of 50 d - 0.5 d^2, so d = 20 at 30 $/MWh.
    Case model =
        read(
            "mpc.gen(3, :) = [2 -8 -2 0 -10 1 100 1 0 -40]; mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 30 0; 2 0 0 3 0.5 50 0];");
    StageResult result = nodal(model);
    assertEquals(0.25, byId(model.getLoads(), "DL2").getMvarPerMw());
    assertEquals(120, result.metric(Metric.CONSUMPTION), 1e-6);
    assertEquals(50 * 20 - 0.5 * 400, result.metric(Metric.DEMAND_BENEFIT), 1e-6);
    assertEquals(600 + 60 * 30, result.metric(Metric.PRODUCTION_COST), 1e-6);
  }

  @Test
  void aConsumerWithATwoSidedReactiveRangeIsDemand() throws Exception {
    // It pays up to 70 $/MWh for 10 MW, and 20 $/MWh for 30 more.
    Case model =
        read(
            "mpc.gen(3, :) = [2 0 0 15 -5 1 100 1 0 -40]; mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 30 0; 1 0 0 3 -40 -1300 -10 -700 0 0];");
    Load load = byId(model.getLoads(), "DL2");
    assertArrayEquals(
        new double[] {0, -15, 5},
        new double[] {load.getMvarPerMw(), load.getMinMvar(), load.getMaxMvar()});
    assertNoted(notes, "no constant power factor", "DL2");
    assertEquals(110 * 30, nodal(model).metric(Metric.CONSUMER_PAYMENT), 1e-6);
    assertEquals(700, nodal(model).metric(Metric.DEMAND_BENEFIT), 1e-6);
  }

  @Test
  void aReversedDcLineLosesPower() throws Exception {
    // From bus 2 to bus 1 and reversed: bus 2 gets 20 MW, for which bus 1 gives 20 + 1 + 2.
    Case model = read("mpc.dcline = [2 1 1 0 0 0 0 1 1 -20 20 0 0 0 0 1 0.1];");
    assertNoted(notes, "would create energy", "DC2-1");
    assertEquals(83 * 10 + 20 * 30, cost(model), 1e-6);
  }

  @Test
  void interfaceLimitsFollowTheSignsOfTheirBranches() throws Exception {
    Case model = read("mpc.if.map = [4 -1]; mpc.if.lims = [4 -25 90];");
    assertEquals(25 * 10 + 75 * 30, cost(model), 1e-6);
  }

  @Test
  void whatIsDroppedIsListed() throws Exception {
    read(
        "mpc.reserves.req = 5; mpc.gencost = [mpc.gencost; mpc.gencost]; mpc.gencost(1, 2) = 9; mpc.gen(1, [12 18]) = 1;");
    for (String dropped :
        List.of("reserves.req", "reactive power", "start-up", "capability", "ramp")) {
      assertNoted(notes, dropped);
    }
    assertNull(read("mpc.gencost = [];").getGenerators().get(0).getBid());
    assertNoted(notes, "no costs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mpc.gen(2, 1) = 5;                    | line 8: gen row 2: bus 5 is not in the bus table
          mpc.bus(2, 1) = 1;                    | line 5: bus row 2: bus 1 is listed twice
          mpc.bus(2, 2) = 7;                    | line 5: bus row 2: the bus type
          mpc.branch(1, 4) = NaN;               | line 9: branch row 1: column 4
          mpc.bus(2, 3) = Inf;                  | only a limit may be
          mpc.branch = [1 2 0 0.1];             | 4 columns but needs 11
          mpc.baseMVA = 0;                      | line 11: baseMVA
          mpc.version = '3';                    | version '3' is not supported
          """)
  void badDataIsLocated(String statement, String message) {
    assertRefused(() -> read(statement), "case.m", message);
  }

  @Test
  void namesCannotBecomeStatementsInAnExport() throws Exception {
    Case model = read("");
    model.setDescription("{\nmpc.baseMVA = 1;");
    model.getBuses().get(0).setName("a'};\nmpc.baseMVA = 1; %");
    Case back = Samples.read(folder.resolve("back.m"), exported(model)).model();
    assertEquals(100, back.getBaseMva());
    assertEquals("a'}; mpc.baseMVA = 1; %", back.getBuses().get(0).getName());
  }

  private Case read(String changes) throws Exception {
    Imported imported = Samples.read(folder.resolve("case.m"), Samples.TWO_BUSES_M + changes);
    notes = imported.notes();
    return imported.model();
  }

  private String exported(Case model) throws Exception {
    Cases.write(model, folder.resolve("out.m"));
    return Files.readString(folder.resolve("out.m"));
  }

  private static StageResult nodal(Case model) {
    return Runs.solve(Runs.grid(model), "nodal");
  }

  private static double cost(Case model) {
    return nodal(model).metric(Metric.PRODUCTION_COST);
  }
}
