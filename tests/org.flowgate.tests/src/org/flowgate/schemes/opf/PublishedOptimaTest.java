package org.flowgate.schemes.opf;

import static org.flowgate.schemes.opf.Results.acOpf;
import static org.flowgate.schemes.opf.Results.clean;
import static org.flowgate.schemes.opf.Results.netCost;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.flowgate.market.result.SchemeResult;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The AC OPF on public grids. */
class PublishedOptimaTest {
  /** The five digits of PGLib-OPF v23.07. */
  @ParameterizedTest
  @CsvSource({
    "case5_pjm, 1.7552e4",
    "case14_ieee, 2.1781e3",
    "case24_ieee_rts, 6.3352e4",
    "case30_ieee, 8.2085e3",
    "case57_ieee, 3.7589e4",
    "case60_c, 9.2694e4",
    "case73_ieee_rts, 1.8976e5",
    "case73_ieee_rts__api, 5.0985e5",
    "case118_ieee, 9.7214e4",
    "case118_ieee__api, 2.4961e5",
    "case300_ieee, 5.6522e5",
    "case500_goc, 4.5495e5",
    "case1354_pegase, 1.2588e6",
    "case2000_goc, 9.7343e5",
    "case2869_pegase, 2.4628e6",
    "case6515_rte, 2.8255e6",
    "case8387_pegase, 2.7714e6",
    "case10000_goc, 1.3540e6"
  })
  void reachesThePublishedOptimum(String name, double cost) {
    SchemeResult result = acOpf(PublicCases.pglib(name));
    clean(result);
    assertEquals(cost, netCost(result), 1e-4 * cost);
  }

  /** Stepwise bids, a feeder, dispatchable loads, DC links, units out of service, Inf limits. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "matpower/case30pwl.m",
        "matpower/case33bw.m",
        "matpower/t_auction_case.m",
        "matpower/t_case9_dcline.m",
        "rts-gmlc/RTS_GMLC.m",
        "matpower/case_ACTIVSg500.m",
        "matpower/case3012wp.m"
      })
  void meetsTheOptimalityConditionsAndTheAudit(String file) {
    SchemeResult result = acOpf(PublicCases.grid(file));
    clean(result);
    assertTrue(Runs.figure(result, "optimalityError") < 1e-7);
  }
}
