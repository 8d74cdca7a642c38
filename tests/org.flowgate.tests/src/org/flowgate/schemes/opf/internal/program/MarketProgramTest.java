package org.flowgate.schemes.opf.internal.program;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.model.build.CaseBuilder.quadratic;
import static org.flowgate.model.build.CaseBuilder.steps;

import java.util.List;
import java.util.Map;
import org.flowgate.model.Branch;
import org.flowgate.model.DcLink;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Interface;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.Load;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.numerics.nonlinear.FiniteDifferences;
import org.flowgate.testing.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact derivatives of every problem, on a grid that has every kind of element and limit. */
class MarketProgramTest {
  static List<OpfProblem> problems() {
    List<Integer> stressed = List.of(StatePoint.INTACT, 1);
    return List.of(
        OpfProblem.market(),
        OpfProblem.clearing(stressed, 0.3),
        OpfProblem.largestMargin(stressed, 2),
        OpfProblem.marginOfSchedule(0, 2));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void derivativesMatchFiniteDifferences(OpfProblem problem) {
    CaseBuilder builder = new CaseBuilder("Everything");
    addNetwork(builder);
    addUnits(builder);
    OpfCircuit circuit = new OpfCircuit(Runs.grid(builder.model()));
    for (int seed = 0; seed < 3; seed++) {
      FiniteDifferences.assertDerivatives(
          new MarketProgram(circuit, problem, FirstStart.of(circuit), Map.of()), seed);
    }
  }

  private static void addNetwork(CaseBuilder builder) {
    Interface cut = FlowgateFactory.eINSTANCE.createInterface();
    cut.setId("cut");
    cut.setMaxMw(80);
    builder.model().getInterfaces().add(cut);
    int[][] ends = {{1, 2}, {2, 3}, {3, 1}, {1, 2}, {4, 5}};
    for (int k = 0; k < ends.length; k++) {
      Branch branch = builder.line(ends[k][0], ends[k][1], 0.1 + 0.03 * k, 90);
      branch.getFrom().setNominalKv(230.0);
      branch.getTo().setNominalKv(230.0);
      branch.setResistance(0.02);
      branch.setSusceptance(0.05);
      branch.setTap(0.96 + 0.02 * k);
      branch.setShiftDeg(3 - k);
      branch.setFromConductance(0.01);
      branch.setToSusceptance(-0.02);
      branch.setLimitMw(70);
      branch.setCurrentLimitA(200);
      branch.setEmergencyRatingMva(110.0);
      branch.setMaxAngleDeg(20);
      InterfaceMember member = FlowgateFactory.eINSTANCE.createInterfaceMember();
      member.setBranch(branch);
      member.setReversed(k == 2);
      cut.getMembers().add(member);
    }
    builder.shunt(2, 3, 15);
    builder.link(1, 3, 20);
    DcLink lossy = builder.link(3, 4, 30);
    lossy.setLossFactor(0.03);
    lossy.setFixedLossMw(0.5);
  }

  private static void addUnits(CaseBuilder builder) {
    builder.generator(1, 200, quadratic(12, 0.04)).setFixedMw(20);
    builder.generator(2, 100, steps(40, 15, 60, 25)).setMaxMvar(40);
    builder.generator(4, 50, price(20));
    builder.load(5, 30).setFixedMvar(10);
    Load bidder = builder.load(3, 60, quadratic(50, -0.1));
    bidder.setFixedMw(70);
    bidder.setFixedMvar(25);
  }
}
