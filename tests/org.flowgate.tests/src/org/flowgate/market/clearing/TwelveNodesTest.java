package org.flowgate.market.clearing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridTargets;
import org.flowgate.grid.Outage;
import org.flowgate.grid.dc.Cure;
import org.flowgate.grid.dc.DcState;
import org.flowgate.market.Stage;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.ContingencyList;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

/**
 * The phase shifter of the UCTE case TestCase12Nodes. Every rating is just above the lowest at
 * which some tap carries the schedule, so only that tap will do. docs/validation.md has a peer's
 * figures.
 */
class TwelveNodesTest {
  private static final String SHIFTER = "BBE2AA1 BBE3AA1 1";
  private static final String FULLEST = "FFR2AA1 FFR3AA1 1";
  private static final String LOST = "DDE2AA1 DDE3AA1 1";

  /** The case's taps are not quite evenly spaced, which moves a flow by up to this. */
  private static final double SPACING_MW = 0.05;

  private static Grid rated(double normalMw, double emergencyMw) {
    Case model = PublicCases.load("exchange/TestCase12Nodes.uct");
    model
        .getGenerators()
        .forEach(
            unit -> {
              unit.setMinMw(unit.getScheduledMw());
              unit.setMaxMw(unit.getScheduledMw());
            });
    ContingencyList list = FlowgateFactory.eINSTANCE.createContingencyList();
    list.setId("list");
    model.getContingencyLists().add(list);
    for (Branch branch : model.getBranches()) {
      branch.setRatingMva(normalMw);
      branch.setEmergencyRatingMva(emergencyMw);
      branch.setCurativeDeg(branch.getId().equals(SHIFTER) ? 6 : 0);
      if (branch.getId().equals(LOST)) {
        list.getOutages().add(branch);
      }
    }
    return Runs.grid(model);
  }

  private static GridBranch branch(Grid grid, String id) {
    return GridTargets.branches(grid, id).get(0);
  }

  private static double taps(Grid grid, double deg) {
    return deg / branch(grid, SHIFTER).control().tapStepDeg();
  }

  @Test
  void intactNetworkTakesTenTaps() {
    Grid grid = rated(1602, 9000);
    StageResult outcome = Runs.solve(grid, "nodal", "phaseShifters=preventive");
    assertEquals(10, taps(grid, outcome.stage().remedies().shiftDeg(branch(grid, SHIFTER))), 1e-9);
    assertEquals(-1601.23, outcome.branches().get(branch(grid, FULLEST).index()).mw(), SPACING_MW);
  }

  @Test
  void outageTakesTwoTapsBeforeIt() {
    Grid grid = rated(9000, 1601);
    Stage stage = Runs.solve(grid, "nodal", "phaseShifters=preventive", "security=list").stage();
    assertEquals(2, taps(grid, stage.remedies().shiftDeg(branch(grid, SHIFTER))), 1e-9);
    double[] after =
        DcState.of(stage.remedies().applyTo(grid), stage.mw(), stage.linkMw())
            .flowsAfter(Outage.ofBranch(branch(grid, LOST).index()));
    assertEquals(-1600.20, after[branch(grid, FULLEST).index()], SPACING_MW);
  }

  @Test
  void cureTakesTheShifterFromTenTapsToTwo() {
    Grid grid = rated(1602, 9000);
    Stage stage =
        Runs.solve(grid, "nodal", "phaseShifters=both", "security=list", "curative=true").stage();
    GridBranch shifter = branch(grid, SHIFTER);
    Cure cure = stage.remedies().cures().get(0);
    assertEquals(10, taps(grid, stage.remedies().shiftDeg(shifter)), 1e-9);
    assertEquals(-8, taps(grid, cure.shiftDeg().get(shifter.index())), 1e-9);
  }
}
