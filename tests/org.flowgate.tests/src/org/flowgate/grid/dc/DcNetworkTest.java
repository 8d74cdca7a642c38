package org.flowgate.grid.dc;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flowgate.conformance.RandomCases;
import org.flowgate.conformance.RandomCases.Bids;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.internal.Circuit;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Interface;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;

class DcNetworkTest {
  private static final double MW = 1e-8;
  private final CaseBuilder builder = new CaseBuilder("test");

  /** Three equal lines 1-2, 2-3 and 1-3, with bus 1 as the reference. */
  private List<Branch> triangle() {
    builder.generator(1, 500, price(10));
    return List.of(
        builder.line(1, 2, 0.1, 100),
        builder.line(2, 3, 0.1, UNLIMITED),
        builder.line(1, 3, 0.1, 50));
  }

  private DcNetwork dc() {
    return DcNetwork.of(Runs.grid(builder.model()).network());
  }

  private static double[] of(double... values) {
    return values;
  }

  @Test
  void flowsSplitByReactance() {
    triangle();
    assertArrayEquals(of(30, 30, 60), dc().flows(of(90, 0, -90)), MW);
    assertArrayEquals(
        of(0, Math.toDegrees(-0.03), Math.toDegrees(-0.06)), dc().anglesDeg(of(90, 0, -90)), MW);
    assertArrayEquals(of(0, -1 / 3.0, -2 / 3.0), dc().sensitivities(2), MW);
    assertArrayEquals(of(1, 1, -1), dc().outageFactors(2), MW);
  }

  @Test
  void phaseShiftDrivesALoopFlow() {
    triangle().get(2).setShiftDeg(Math.toDegrees(0.03));
    assertArrayEquals(of(10, 10, -10), dc().flows(new double[3]), MW);
    assertArrayEquals(new double[3], dc().flowChanges(new double[3]), MW);
  }

  @Test
  void negativeReactanceIsKept() {
    triangle().get(1).setReactance(-0.05);
    assertArrayEquals(of(60, 60, 30), dc().flows(of(90, 0, -90)), MW);
  }

  @Test
  void zeroPivotIsAvoided() {
    // The susceptances at bus 2 cancel, though the network is regular.
    triangle().get(1).setReactance(-0.1);
    assertArrayEquals(of(90, 90, 0), dc().flows(of(90, 0, -90)), MW);
  }

  @Test
  void cancellingReactancesAreNamed() {
    builder.generator(1, 10, price(1));
    builder.line(1, 2, 0.1, 10);
    builder.line(1, 2, -0.1, 10);
    String message = assertThrows(IllegalArgumentException.class, this::dc).getMessage();
    assertTrue(message.contains("cancel near bus 2"), message);
  }

  @Test
  void bridgesComeFromTheTopology() {
    triangle();
    builder.line(3, 4, 0.1, 10);
    builder.line(4, 5, 0.1, 10);
    builder.line(4, 5, 0.1, 10);
    builder.line(6, 7, 0.1, 10);
    DcNetwork dc = dc();
    assertEquals(List.of(0, 1, 2, 4, 5), dc.meshedBranches());
    assertThrows(IllegalArgumentException.class, () -> dc.outageFactors(3));
    assertThrows(IllegalArgumentException.class, () -> dc.transfer(0, 6));
  }

  @Test
  void eachDirectionOfABranchHasItsTightestLimit() {
    triangle().get(0).setMaxAngleDeg(Math.toDegrees(0.02));
    DcNetwork dc = dc();
    assertEquals(
        List.of("1-2", "angle across 1-2", "1-3"),
        dc.limits().stream().map(DcLimit::label).toList());
    List<DcOverload> forward = dc.overloads(dc.flows(of(360, 0, -360)), 0);
    assertArrayEquals(
        of(190, 100), forward.stream().mapToDouble(DcOverload::excessMw).toArray(), MW);
    assertEquals(DcLimit.Kind.ANGLE, forward.get(1).limit().kind());
    DcOverload backward = dc.overloads(dc.flows(of(-360, 0, 360)), 0).get(1);
    assertEquals(DcLimit.Kind.RATING, backward.limit().kind());
    assertEquals(-1, backward.side());
    assertEquals(-100, backward.boundMw());
  }

  @Test
  void interfaceIsASignedSum() {
    Interface group = FlowgateFactory.eINSTANCE.createInterface();
    group.setId("into 2");
    group.setMaxMw(40);
    for (Branch line : triangle().subList(0, 2)) {
      InterfaceMember member = FlowgateFactory.eINSTANCE.createInterfaceMember();
      member.setBranch(line);
      member.setReversed(line.getId().equals("2-3"));
      group.getMembers().add(member);
    }
    builder.model().getInterfaces().add(group);
    DcOverload overload = dc().overloads(dc().flows(of(60, -60, 0)), 0).get(0);
    assertEquals(20, overload.excessMw(), MW);
    assertArrayEquals(of(0, -1, 0), dc().sensitivities(overload.limit()), MW);
  }

  private static Network randomNetwork(int seed) {
    Case model = RandomCases.of(seed, 10 + 9 * seed, Bids.QUADRATIC);
    model.getBranches().get(1).setShiftDeg(2);
    model.getBranches().get(3).setReactance(-0.01);
    model.getBranches().get(5).setTap(1.05);
    return Runs.grid(model).network();
  }

  @Test
  void scanFindsWhatRemovingEachBranchFinds() {
    for (int seed = 0; seed < 7; seed++) {
      Network network = randomNetwork(seed);
      DcNetwork dc = DcNetwork.of(network);
      double[] injections = new Random(seed).doubles(network.buses().size(), -40, 40).toArray();
      assertArrayEquals(new DenseDc(network, -1).flows(injections), dc.flows(injections), MW);
      Map<String, Double> expected = overloadsByRemoval(network, injections);
      Map<String, Double> found = new TreeMap<>();
      List<Integer> all = IntStream.range(0, network.branches().size()).boxed().toList();
      dc.scanOutages(
          dc.flows(injections),
          all,
          0,
          () -> {},
          o -> found.put(o.branch() + "/" + o.outage(), o.flowMw()));
      assertFalse(expected.isEmpty());
      assertEquals(expected.keySet(), found.keySet());
      expected.forEach((pair, flow) -> assertEquals(flow, found.get(pair), MW));
    }
  }

  private static Map<String, Double> overloadsByRemoval(Network network, double[] injections) {
    Map<String, Double> overloads = new TreeMap<>();
    for (int lost = 0; lost < network.branches().size(); lost++) {
      if (!DenseDc.splits(network, lost)) {
        double[] flows = new DenseDc(network, lost).flows(injections);
        for (GridBranch branch : network.branches()) {
          if (Math.abs(flows[branch.index()]) > branch.emergency().dcLimitMw()) {
            overloads.put(branch.index() + "/" + lost, flows[branch.index()]);
          }
        }
      }
    }
    return overloads;
  }

  @Test
  void prunedSolveAgreesAtItsOutputs() {
    Circuit circuit = Circuit.of(randomNetwork(8));
    Random random = new Random(1);
    boolean[] inputs = new boolean[circuit.nodeCount()];
    boolean[] outputs = new boolean[inputs.length];
    double[] whole = new double[inputs.length];
    for (int node = 0; node < inputs.length; node++) {
      inputs[node] = random.nextInt(10) == 0;
      outputs[node] = random.nextInt(10) == 0;
      whole[node] = inputs[node] ? random.nextGaussian() : 0;
    }
    double[] part = whole.clone();
    Circuit pruned = circuit.between(inputs, outputs);
    pruned.solve(part);
    circuit.solve(whole);
    assertTrue(pruned.solveCost() < circuit.solveCost());
    IntStream.range(0, whole.length)
        .filter(node -> outputs[node])
        .forEach(node -> assertEquals(whole[node], part[node], 1e-15));
  }
}
