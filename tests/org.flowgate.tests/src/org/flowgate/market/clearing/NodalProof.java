package org.flowgate.market.clearing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridInterface;
import org.flowgate.grid.GridInterface.Member;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DenseDc;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Stage;

/** The optimality conditions of a nodal market, checked on the dense model. */
final class NodalProof {
  private static final double MW = 1e-4;

  private final Grid grid;
  private final Network network;
  private final Stage stage;
  private final double[] injections;
  private final double priceTolerance;

  NodalProof(Grid grid, Stage stage) {
    this.grid = grid;
    this.stage = stage;
    network = grid.network();
    injections = grid.dcInjections(stage.mw(), stage.linkMw());
    double largestPrice =
        Arrays.stream(stage.prices()).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    double largestShadow =
        stage.limits().stream().mapToDouble(BindingLimit::shadowPrice).max().orElse(0);
    priceTolerance = 1e-6 * Math.max(1, Math.max(largestPrice, largestShadow));
  }

  void assertOptimal() {
    assertFeasible();
    assertEveryoneIsContent();
    assertBindingLimitsExplainPrices();
  }

  void assertFeasible() {
    for (Island island : network.islands()) {
      assertEquals(0, island.buses().stream().mapToDouble(bus -> injections[bus]).sum(), MW);
    }
    double[] flows = new DenseDc(network, -1).flows(injections);
    for (GridBranch branch : network.branches()) {
      double flow = flows[branch.index()];
      assertTrue(Math.abs(flow) <= branch.limitMw() + MW, branch.id());
      double degreesPerMw = Math.toDegrees(1 / network.baseMva() / branch.dcSusceptance());
      double angle = flow * degreesPerMw + branch.shiftDeg();
      double excess = Math.max(branch.minAngleDeg() - angle, angle - branch.maxAngleDeg());
      assertTrue(excess <= MW * Math.abs(degreesPerMw), "angle across " + branch.id());
    }
    for (GridInterface group : network.interfaces()) {
      double flow = group.flowMw(flows);
      assertTrue(group.minMw() - MW <= flow && flow <= group.maxMw() + MW, group.id());
    }
  }

  void assertSecure() {
    double[] worst = DenseDc.worstAfterOutages(network, injections);
    for (GridBranch branch : network.branches()) {
      double excess = worst[branch.index()] - branch.emergency().dcLimitMw();
      assertTrue(excess <= MW, branch.id() + " after an outage, by " + excess);
    }
  }

  void assertEveryoneIsContent() {
    for (Unit unit : grid.units()) {
      double mw = stage.mw(unit.index()) + stage.shedMw(unit.index());
      double price = stage.price(unit.bus());
      assertTrue(unit.minMw() - MW <= mw && mw <= unit.maxMw() + MW, unit.describe());
      double gainOfMore = unit.sign() * (price - unit.bid().priceAbove(mw + MW));
      double gainOfLess = unit.sign() * (unit.bid().priceBelow(mw - MW) - price);
      assertTrue(
          mw > unit.maxMw() - MW || gainOfMore <= priceTolerance, unit.describe() + " wants more");
      assertTrue(
          mw < unit.minMw() + MW || gainOfLess <= priceTolerance, unit.describe() + " wants less");
    }
    for (GridLink link : network.links()) {
      double mw = stage.linkMw()[link.index()];
      // At negative prices, losses make the choice of direction non-convex.
      boolean convex = link.lossFactor() == 0 || stage.price(link.to()) >= 0 || Math.abs(mw) > MW;
      for (double step : new double[] {-MW, MW}) {
        double slope = 1 - link.lossFactor() * Math.signum(mw + step);
        double gain =
            Math.signum(step) * (slope * stage.price(link.to()) - stage.price(link.from()));
        boolean possible = link.minMw() <= mw + step && mw + step <= link.maxMw();
        assertTrue(!convex || !possible || !(gain > priceTolerance), link.id() + " wants to move");
      }
    }
  }

  private void assertBindingLimitsExplainPrices() {
    double[] energy = stage.prices();
    for (BindingLimit limit : stage.pricingLimits()) {
      List<Member> members =
          limit.kind() == BindingLimit.Kind.INTERFACE
              ? network.interfaces().get(limit.element()).members()
              : List.of(new Member(limit.element(), 1));
      DenseDc dc = new DenseDc(network, limit.outage());
      double[] flows = dc.flows(injections);
      assertEquals(
          members.stream().mapToDouble(m -> m.sign() * flows[m.branch()]).sum(), limit.flow(), MW);
      double[] reported = limit.sensitivities().get();
      double[] expected = new double[energy.length];
      Arrays.setAll(
          expected,
          bus ->
              members.stream().mapToDouble(m -> m.sign() * dc.sensitivity(m.branch(), bus)).sum());
      double side = side(limit, reported, expected);
      assertTrue(side * (limit.flow() - limit.limit()) >= -MW, limit.label() + " is slack");
      for (int bus = 0; bus < energy.length; bus++) {
        assertEquals(side * expected[bus], reported[bus], 1e-6, limit.label());
        energy[bus] += limit.shadowPrice() * side * expected[bus];
      }
    }
    for (int bus = 0; bus < energy.length; bus++) {
      assertEquals(stage.energyPrice(bus), energy[bus], priceTolerance, "unexplained price");
    }
  }

  /** Both bounds of an interface may have one sign, so there the sensitivities tell which binds. */
  private static double side(BindingLimit limit, double[] reported, double[] expected) {
    if (limit.kind() != BindingLimit.Kind.INTERFACE) {
      return Math.signum(limit.limit());
    }
    double agreement = 0;
    for (int bus = 0; bus < reported.length; bus++) {
      agreement += reported[bus] * expected[bus];
    }
    return Math.signum(agreement);
  }
}
