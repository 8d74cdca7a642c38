package org.flowgate.market.clearing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.market.Status;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Costs in $/h and prices in $/MWh that HiGHS and MATPOWER give; empty where none is known. */
class PublicCasesClearingTest {
  @ParameterizedTest
  @CsvSource({
    "case5_pjm, 17479.8969, 10.0000, 39.9427, 14810.0000",
    "case14_ieee, 2051.5263, 7.9210, 7.9210, 2051.5263",
    "case24_ieee_rts, 61001.2403, 49.6740, 49.6740, 61001.2403",
    "case30_ieee, 7504.4405, 18.4215, 52.1823, 5639.2940",
    "case57_ieee, 34772.9479, 30.4410, 30.4410, 34772.9479",
    "case60_c, 90700.0000, 10.0000, 10.0000, 90700.0000",
    "case73_ieee_rts, 183003.7209, 49.6740, 49.6740, 183003.7209",
    "case73_ieee_rts__api, 472174.0807, 22.1314, 95.5830, 470535.5967",
    "case118_ieee, 93132.6793, 25.7584, 28.6495, 93026.7295",
    "case118_ieee__api, 234168.6344, -29.0609, 492.7398, 171940.0324",
    "case300_ieee, 517585.5349, -3.1367, 77.4776, 481087.8504",
    "case500_goc, 440428.2347, 28.3573, 53.8393, 439882.4778",
    "case1354_pegase, 1218096.8558, 4.6021, 38.9703, 1173590.6270",
    "case2000_goc, 943643.9700, , ,",
    "case2869_pegase, 2386235.3295, -2.1125, 50.8413, 2338915.6060",
    "case6515_rte, 2634228.8809, -51.3423, 872.1412,",
    "case8387_pegase, 2505408.1734, , ,",
    "case10000_goc, 1347123.05, , ,"
  })
  void pglib(String name, double cost, Double minPrice, Double maxPrice, Double withoutNetwork) {
    Grid grid = PublicCases.pglib(name);
    StageResult nodal = assertNodalAndSwedenCost(cost, grid);
    if (minPrice != null) {
      assertEquals(minPrice, nodal.metric(Metric.MIN_PRICE), 1e-4);
      assertEquals(maxPrice, nodal.metric(Metric.MAX_PRICE), 1e-4);
    }
    if (withoutNetwork != null) {
      assertCost(withoutNetwork, Runs.run(grid, "sweden").market().orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "matpower/case9.m, 5216.0266",
    "matpower/case14.m, 7642.5918",
    "matpower/case24_ieee_rts.m, 61001.2403",
    "matpower/case30pwl.m, 5732.8000",
    "matpower/case33bw.m, 74.3000",
    "matpower/case118.m, 125947.8814",
    "matpower/case300.m, 706292.3242",
    "matpower/case_ACTIVSg500.m, 70791.7112",
    "matpower/case1354pegase.m, 73059.6700",
    "matpower/case2869pegase.m, 132447.2471",
    "matpower/t_auction_case.m, -517.8060",
    "rts-gmlc/RTS_GMLC.m, 225806.0720"
  })
  void matpower(String file, double cost) {
    assertNodalAndSwedenCost(cost, PublicCases.grid(file));
  }

  @ParameterizedTest
  @CsvSource({
    "case5_pjm, 22869.5960",
    "case14_ieee,",
    "case24_ieee_rts, 61001.2403",
    "case30_ieee,",
    "case57_ieee, 37492.6569",
    "case60_c, 99764.4332",
    "case73_ieee_rts, 183003.7209"
  })
  void everyOutage(String name, Double cost) {
    Case model = PublicCases.load("pglib/pglib_opf_" + name + ".m");
    // The reference holds flows after outages to rating A.
    model.getBranches().forEach(line -> line.setEmergencyRatingMva(line.getRatingMva()));
    Grid grid = Runs.grid(model);
    for (String scheme : List.of("nodal", "sweden")) {
      SchemeResult result = Runs.run(grid, scheme, "security=n-1");
      if (cost == null) {
        assertEquals(Status.INFEASIBLE, result.status());
        assertFalse(result.causes().isEmpty());
      } else {
        assertCost(cost, Runs.outcome(result));
        new NodalProof(grid, Runs.outcome(result).stage()).assertSecure();
      }
    }
  }

  /** One pair of many millions cannot be met. */
  @Test
  void insecureLargeGridIsExplained() {
    SchemeResult result = Runs.run(PublicCases.pglib("case2869_pegase"), "nodal", "security=n-1");
    assertEquals(Status.INFEASIBLE, result.status());
    assertFalse(result.causes().isEmpty());
    result.causes().forEach(cause -> assertEquals(2, cause.elements().size()));
  }

  private static StageResult assertNodalAndSwedenCost(double cost, Grid grid) {
    StageResult nodal = Runs.solve(grid, "nodal");
    assertCost(cost, nodal);
    assertCost(cost, Runs.solve(grid, "sweden"));
    assertEquals(0, nodal.metric(Metric.OVERLOAD));
    new NodalProof(grid, nodal.stage()).assertEveryoneIsContent();
    return nodal;
  }

  private static void assertCost(double expected, StageResult result) {
    double cost = result.metric(Metric.PRODUCTION_COST) - result.metric(Metric.DEMAND_BENEFIT);
    assertEquals(expected, cost, Math.max(1e-4, 1e-8 * expected));
  }
}
