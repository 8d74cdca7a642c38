package org.flowgate.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.grid.ac.Voltages;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The public files against what MATPOWER computes from them and what PSS/E stored in them. */
class PublicFilesTest {
  @TempDir Path folder;

  @Test
  void everyFileImportsAsAValidCase() throws Exception {
    List<Path> files;
    try (Stream<Path> all =
        Files.walk(PublicCases.path(""), java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      files = all.filter(file -> file.toString().matches("(?i).*\\.(m|raw)")).toList();
    }
    assertFalse(files.isEmpty());
    for (Path file : files) {
      Case model = Cases.read(file).model();
      assertEquals(
          List.of(),
          CaseValidator.validate(model).stream().filter(Problem::isError).toList(),
          file::toString);
      Matcher size = Pattern.compile("pglib_opf_case(\\d+)").matcher(file.toString());
      if (size.find()) {
        assertEquals(Integer.parseInt(size.group(1)), model.getBuses().size(), file::toString);
      }
    }
  }

  /** Losses are given to four decimals, and voltages to five. DC lines are off. */
  @ParameterizedTest
  @CsvSource({
    "matpower/case9, 4.6410, 0.99563, 1.04000, 5216.0266",
    "matpower/case14, 13.3933, 1.01000, 1.09000, 7642.5918",
    "matpower/case24_ieee_rts, 51.2464, 0.97786, 1.05000, 61001.2403",
    "matpower/case30pwl, 2.4438, 0.96062, 1.00000, 5732.8000",
    "matpower/case33bw, 0.2027, 0.91309, 1.00000, 74.3000",
    "matpower/case118, 132.8629, 0.94300, 1.05000, 125947.8814",
    "matpower/case300, 408.3156, 0.92880, 1.07350, 706292.3242",
    "matpower/case533mt_hi, 0.1751, 0.95875, 1.00092,",
    "matpower/case_ACTIVSg500, 91.2224, 0.99076, 1.04000, 70791.7112",
    "matpower/case1354pegase, 1663.4675, 0.98191, 1.10803, 73059.6700",
    "matpower/case2869pegase, 2782.9649, 0.96393, 1.14116, 132447.2471",
    "matpower/case3012wp, 617.7036, 0.94003, 1.12000,",
    "matpower/case9241pegase, 7931.7204, 0.82349, 1.17759,",
    "matpower/t_auction_case, 6.8922, 0.94087, 1.00321, -517.8060",
    "matpower/t_case9_dcline, 4.9547, 0.95762, 1.00338,",
    "rts-gmlc/RTS_GMLC, 153.9653, 0.95061, 1.05000, 225806.0720"
  })
  void matpowerCasesGiveMatpowersValues(
      String name, double losses, double lowest, double highest, Double cost) {
    Case model = PublicCases.load(name + ".m");
    model.getDcLinks().clear();
    Grid grid = Runs.grid(model);
    PowerFlowResult flow = PowerFlow.of(grid).solve();
    assertEquals(losses, flow.flows().lossesMw(), 5.1e-5);
    assertEquals(lowest, Arrays.stream(flow.voltages().magnitudes()).min().orElseThrow(), 5.1e-6);
    assertEquals(highest, Arrays.stream(flow.voltages().magnitudes()).max().orElseThrow(), 5.1e-6);
    if (cost != null) {
      StageResult nodal = Runs.solve(grid, "nodal");
      assertEquals(
          cost,
          nodal.metric(Metric.PRODUCTION_COST) - nodal.metric(Metric.DEMAND_BENEFIT),
          1e-6 * Math.abs(cost));
    }
  }

  /** The files hold five decimals of voltage, and inputs that are rounded alike. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "IEEE_14_bus.raw",
        "IEEE_14_bus_rev35.raw",
        "IEEE_14_isolated_buses.raw",
        "IEEE_30_bus.raw",
        "SouthCarolina500.RAW"
      })
  void rawFilesSolveToTheirStoredStates(String name) {
    Grid grid = PublicCases.grid("psse/" + name);
    Voltages stored = Voltages.stored(grid.network());
    double[] flat = new double[stored.size()];
    Arrays.fill(flat, 1);
    Voltages solved =
        PowerFlow.of(grid)
            .startingFrom(new Voltages(flat, new double[flat.length]))
            .solve()
            .voltages();
    assertArrayEquals(stored.magnitudes(), solved.magnitudes(), 1e-5);
    assertArrayEquals(stored.anglesDeg(), solved.anglesDeg(), 1e-3);
  }

  /** The state in RTS-GMLC.RAW is no solution of its own data, so its twin is the reference. */
  @ParameterizedTest
  @CsvSource({
    "psse/IEEE_14_bus.raw, matpower/case14.m",
    "psse/IEEE_14_bus_rev35.raw, matpower/case14.m",
    "rts-gmlc/RTS-GMLC.RAW, rts-gmlc/RTS_GMLC.m"
  })
  void twinsHaveTheSameSolution(String raw, String matpower) {
    Voltages one = PowerFlow.of(PublicCases.grid(raw)).solve().voltages();
    Voltages other = PowerFlow.of(PublicCases.grid(matpower)).solve().voltages();
    assertArrayEquals(other.magnitudes(), one.magnitudes(), 1e-5);
    assertArrayEquals(other.anglesDeg(), one.anglesDeg(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "matpower/case300.m",
        "matpower/t_auction_case.m",
        "matpower/t_case9_dcline.m",
        "psse/ThreeMIB_T3W_phase.raw",
        "psse/two_winding_mag_test.raw"
      })
  void everyFormatKeepsThePowerFlow(String name) throws Exception {
    Case model = PublicCases.load(name);
    Voltages before = PowerFlow.of(Runs.grid(model)).solve().voltages();
    for (String copy : List.of("a.flowgate", "a.m", "a.raw", "a.xlsx", "a")) {
      Cases.write(model, folder.resolve(copy));
      Voltages after =
          PowerFlow.of(Runs.grid(Cases.read(folder.resolve(copy)).model())).solve().voltages();
      assertArrayEquals(before.magnitudes(), after.magnitudes(), 1e-8, copy);
      assertArrayEquals(before.anglesDeg(), after.anglesDeg(), 1e-6, copy);
    }
  }
}
