package org.flowgate.grid.ac;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.model.Case;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public grids against MATPOWER's results, and against the solutions that RAW files store. */
class ReferenceFlowsTest {
  @ParameterizedTest
  @CsvSource({
    "matpower/case9, 4.6410, 0.99563, 1.04000, 1.64124",
    "matpower/case14, 13.3933, 1.01000, 1.09000, 3.06025",
    "matpower/case24_ieee_rts, 51.2464, 0.97786, 1.05000,",
    "matpower/case30pwl, 2.4438, 0.96062, 1.00000,",
    "matpower/case33bw, 0.2027, 0.91309, 1.00000,",
    "matpower/case118, 132.8629, 0.94300, 1.05000, 2.18710",
    "matpower/case300, 408.3156, 0.92880, 1.07350, 0.42934",
    "matpower/case533mt_hi, 0.1751, 0.95875, 1.00092,",
    "matpower/case_ACTIVSg500, 91.2224, 0.99076, 1.04000,",
    "matpower/case1354pegase, 1663.4675, 0.98191, 1.10803, 0.52823",
    "matpower/case2869pegase, 2782.9649, 0.96393, 1.14116,",
    "matpower/case3012wp, 617.7036, 0.94003, 1.12000,",
    "matpower/case9241pegase, 7931.7204, 0.82349, 1.17759,",
    "matpower/t_auction_case, 6.8922, 0.94087, 1.00321,",
    "matpower/t_case9_dcline, 4.9547, 0.95762, 1.00338,",
    "rts-gmlc/RTS_GMLC, 153.9653, 0.95061, 1.05000,"
  })
  void matchesMatpower(String name, double lossesMw, double lowest, double highest, Double nose) {
    Case model = PublicCases.load(name + ".m");
    // MATPOWER ignores DC lines unless they are switched on.
    model.getDcLinks().clear();
    Grid grid = Runs.grid(model);
    PowerFlowResult result = PowerFlow.of(grid).solve();
    DoubleSummaryStatistics range =
        Arrays.stream(result.voltages().magnitudes()).summaryStatistics();
    assertEquals(lossesMw, result.flows().lossesMw(), 5e-5);
    assertEquals(lowest, range.getMin(), 5e-6);
    assertEquals(highest, range.getMax(), 5e-6);
    PowerFlowResult flat = PowerFlow.of(grid).startingFrom(Voltages.flat(grid.network())).solve();
    assertArrayEquals(result.voltages().magnitudes(), flat.voltages().magnitudes(), 1e-6);
    if (nose != null) {
      double[] mw = grid.units().stream().mapToDouble(Unit::scheduledMw).toArray();
      Margin margin =
          Continuation.along(Direction.scaling(grid, mw).withReferenceSlack())
              .withVoltageLimits(false)
              .withCurrentLimits(false)
              .trace(result);
      assertEquals(Limit.Kind.NOSE, margin.limit().kind());
      assertEquals(nose, margin.loading(), 1e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"IEEE_14_bus.raw", "IEEE_30_bus.raw", "SouthCarolina500.RAW"})
  void staysOnAStoredSolutionWithReactiveLimits(String name) {
    Grid grid = PublicCases.grid("psse/" + name);
    PowerFlowResult result = PowerFlow.of(grid).withReactiveLimits(true).solve();
    assertArrayEquals(
        Voltages.stored(grid.network()).magnitudes(), result.voltages().magnitudes(), 2e-4);
  }

  /** Their stored angles do not fit their phase shift, and lead Newton's method to 0.01 p.u. */
  @ParameterizedTest
  @ValueSource(strings = {"cw2", "cw3"})
  void recoversFromAMisleadingStoredState(String windingCode) {
    Grid grid = PublicCases.grid("psse/case4_3wtf_vnom0_" + windingCode + ".raw");
    Voltages voltages = PowerFlow.of(grid).solve().voltages();
    assertTrue(Arrays.stream(voltages.magnitudes()).allMatch(v -> v > 0.9 && v < 1.1));
  }
}
