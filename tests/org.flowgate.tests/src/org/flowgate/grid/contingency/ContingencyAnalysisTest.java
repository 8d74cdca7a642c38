package org.flowgate.grid.contingency;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;
import org.flowgate.grid.OutageLists;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.DcPowerFlowResult;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.grid.dc.DcState;
import org.flowgate.grid.dc.PickUp;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

/** Each outage against a power flow of a case from which the element was taken by hand. */
class ContingencyAnalysisTest {
  private static final String CASE = "rts-gmlc/RTS_GMLC.m";

  @Test
  void branchOutagesMatchCasesWithoutTheBranch() {
    Case model = PublicCases.load(CASE);
    Grid grid = Grid.of(model);
    DcPowerFlowResult flow = PowerFlow.of(grid).solveDc();
    List<Outage> outages = OutageLists.branches(grid);
    List<OutageResult> dc =
        ContingencyAnalysis.dc(DcState.of(grid, flow.unitMw(), flow.linkMw()))
            .run(outages, () -> {});
    List<OutageResult> ac =
        ContingencyAnalysis.ac(PowerFlow.of(grid).solve()).run(outages, () -> {});
    for (int k = 0; k < outages.size(); k++) {
      model.getBranches().get(k).setInService(false);
      Grid without = Grid.of(model);
      model.getBranches().get(k).setInService(true);
      boolean splits = without.network().islands().size() > 1;
      assertEquals(splits, dc.get(k).status() == OutageResult.Status.SPLITS);
      if (!splits) {
        double[] mw = PowerFlow.of(without).solveDc().branchMw();
        assertEquals(
            without.network().branches().stream()
                .mapToDouble(b -> Math.abs(mw[b.index()]) / b.emergency().dcLimitMw())
                .max()
                .orElseThrow(),
            dc.get(k).highestLoading(),
            1e-9);
        assertSameState(PowerFlow.of(without).solve(), ac.get(k));
      }
    }
  }

  @Test
  void lostGeneratorGivesUpItsVoltageAndLostLinkItsLosses() {
    Case model = PublicCases.load("matpower/t_case9_dcline.m");
    model.getDcLinks().forEach(link -> link.setInService(link == model.getDcLinks().get(0)));
    model.getDcLinks().get(0).setToMvar(15);
    Grid grid = Grid.of(model);
    PowerFlowResult intact = PowerFlow.of(grid).solve();
    for (Outage outage : List.of(Outage.ofGenerator(1), Outage.ofLink(0))) {
      double[] after = PickUp.of(grid).unitMwAfter(outage, intact.unitMw(), intact.linkMw());
      grid.generators()
          .forEach(
              unit -> model.getGenerators().get(unit.index()).setScheduledMw(after[unit.index()]));
      boolean ofGenerator = outage.kind() == Outage.Kind.GENERATOR;
      model.getGenerators().get(1).setInService(!ofGenerator);
      model.getDcLinks().get(0).setInService(ofGenerator);
      Grid without = Grid.of(model);
      double[] weights =
          without.units().stream().mapToDouble(unit -> ofGenerator ? unit.maxMw() : 0).toArray();
      assertSameState(
          PowerFlow.of(without).withSlackWeights(weights).solve(),
          ContingencyAnalysis.ac(intact).run(List.of(outage), () -> {}).get(0));
    }
  }

  @Test
  void collapseIsReportedAndNotCalledSecure() {
    // Two lines of 0.5 p.u. carry at most 200 MW at unity power factor, and one half of that.
    CaseBuilder builder = new CaseBuilder("weak");
    builder.line(1, 2, 0.5, 500);
    builder.line(1, 2, 0.5, 500);
    builder.generator(1, 500, CaseBuilder.price(1));
    builder.load(2, 120);
    Grid grid = Runs.grid(builder.model());
    assertEquals(
        OutageResult.Status.NOT_CONVERGED,
        ContingencyAnalysis.ac(PowerFlow.of(grid).solve())
            .run(OutageLists.branches(grid), () -> {})
            .get(0)
            .status());
  }

  private static void assertSameState(PowerFlowResult expected, OutageResult found) {
    AcFlows flows = expected.flows();
    assertEquals(
        Arrays.stream(expected.voltages().magnitudes()).min().orElseThrow(),
        found.lowestVoltage(),
        1e-6);
    assertEquals(
        expected.powerFlow().grid().network().branches().stream()
            .mapToDouble(b -> flows.branch(b.index()).loading(b.emergency()))
            .filter(Double::isFinite)
            .max()
            .orElseThrow(),
        found.highestLoading(),
        1e-6);
  }
}
