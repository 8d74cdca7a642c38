package org.flowgate.conformance.internal;

import static org.flowgate.model.build.CaseBuilder.UNLIMITED;
import static org.flowgate.model.build.CaseBuilder.quadratic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Interface;
import org.flowgate.model.InterfaceMember;
import org.flowgate.model.build.CaseBuilder;

/** Small networks with the features that real data has and that schemes tend to forget. */
public final class AwkwardNetworks {
  private AwkwardNetworks() {}

  /** New copies of all of them. Each is valid, and its name says what is special. */
  public static List<Case> all() {
    List<Case> cases = new ArrayList<>(List.of(oneBus()));
    cases.addAll(networks());
    cases.addAll(participants());
    return cases;
  }

  private static List<Case> networks() {
    return List.of(
        triangle("Congested triangle", b -> {}),
        triangle(
            "No ratings", b -> b.model().getBranches().forEach(l -> l.setRatingMva(UNLIMITED))),
        triangle("Parallel lines", b -> b.line(3, 1, 0.3, 25)),
        triangle(
            "Negative reactance",
            b -> {
              b.line(2, 4, 0.3, UNLIMITED);
              b.line(4, 3, -0.1, UNLIMITED);
            }),
        triangle(
            "Zero reactance",
            b -> {
              b.line(3, 4, 0, 50);
              b.load(4, 10);
            }),
        triangle(
            "Phase shifter",
            b -> {
              Branch shifter = b.model().getBranches().get(0);
              shifter.setTransformer(true);
              shifter.setShiftDeg(2);
              shifter.setTap(0.98);
            }),
        triangle("Angle limit", b -> b.model().getBranches().get(1).setMaxAngleDeg(4)),
        triangle("Interface", AwkwardNetworks::limitExports),
        triangle("Shunt", b -> b.shunt(3, 5, 10)),
        triangle("Two islands", AwkwardNetworks::addIsland),
        triangle(
            "DC link between islands",
            b -> {
              addIsland(b);
              b.link(4, 3, 15).setLossFactor(0.02);
            }),
        triangle("DC link within an island", b -> b.link(1, 3, 10)),
        triangle(
            "Empty buses",
            b -> {
              b.line(3, 4, 0.1, 10);
              b.bus(5);
            }),
        triangle(
            "Elements out of service",
            b -> {
              b.line(1, 3, 0.1, 100).setInService(false);
              b.generator(3, 500, quadratic(1, 0.01)).setInService(false);
              b.load(2, 500).setInService(false);
            }));
  }

  private static List<Case> participants() {
    return List.of(
        triangle(
            "Negative prices", b -> b.model().getGenerators().get(0).setBid(quadratic(-30, 0.02))),
        triangle(
            "Equal offers",
            b -> b.model().getGenerators().forEach(g -> g.setBid(CaseBuilder.price(20)))),
        triangle("Must-run output", b -> b.model().getGenerators().get(1).setMinMw(100)),
        triangle(
            "Unlimited capacity",
            b -> b.model().getGenerators().forEach(g -> g.setMaxMw(UNLIMITED))),
        triangle(
            "Several units on a bus",
            b -> {
              b.generator(1, 30, quadratic(12, 0.03));
              b.load(1, 10);
            }),
        triangle("Negative load", b -> b.load(2, -15)),
        triangle("Load that bids", b -> b.load(3, 40, quadratic(55, -0.2))),
        triangle("No load", b -> b.model().getLoads().clear()),
        triangle("Too little supply", b -> b.load(2, 1000)),
        triangle(
            "Load behind a small line",
            b -> {
              b.line(3, 4, 0.1, 5);
              b.load(4, 20);
            }));
  }

  private static Case oneBus() {
    CaseBuilder builder = new CaseBuilder("One bus");
    builder.generator(1, 100, quadratic(20, 0.05));
    builder.load(1, 60);
    return builder.model();
  }

  /** Cheap power at bus 1 would put 100 MW on line 1-3, which is rated 80 MW. */
  private static Case triangle(String name, Consumer<CaseBuilder> change) {
    CaseBuilder builder = new CaseBuilder(name);
    builder.line(1, 2, 0.1, 200).setResistance(0.005);
    builder.line(1, 3, 0.1, 80).setResistance(0.005);
    builder.line(2, 3, 0.1, 200).setResistance(0.005);
    builder.zone("North", 1);
    builder.zone("South", 2, 3);
    builder.generator(1, 300, quadratic(10, 0.02));
    builder.generator(2, 300, quadratic(30, 0.04));
    builder.load(3, 150).setFixedMvar(20);
    change.accept(builder);
    return builder.model();
  }

  private static void addIsland(CaseBuilder builder) {
    builder.line(4, 5, 0.1, 100).setResistance(0.005);
    builder.zone("Island", 4, 5);
    builder.generator(4, 100, quadratic(15, 0.05));
    builder.load(5, 40);
  }

  private static void limitExports(CaseBuilder builder) {
    Interface exports = FlowgateFactory.eINSTANCE.createInterface();
    exports.setId("Exports");
    exports.setMaxMw(70);
    for (Branch branch : builder.model().getBranches().subList(0, 2)) {
      InterfaceMember member = FlowgateFactory.eINSTANCE.createInterfaceMember();
      member.setBranch(branch);
      exports.getMembers().add(member);
    }
    builder.model().getInterfaces().add(exports);
  }
}
