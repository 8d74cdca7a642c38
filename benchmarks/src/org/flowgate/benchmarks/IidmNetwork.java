package org.flowgate.benchmarks;

import com.powsybl.iidm.network.Branch;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.VoltageLevel;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Unit;

/** A grid in PowSyBl's model. All buses share one nominal voltage, which keeps per-unit values. */
final class IidmNetwork {
  static final double KV = 100;

  private final Network network = Network.create("case", "benchmark");
  private final Substation substation = network.newSubstation().setId("all").add();
  private final double ohms;

  private IidmNetwork(double baseMva) {
    ohms = KV * KV / baseMva;
  }

  /** In the DC model, shunt conductance counts as load and branches carry their ratings. */
  static Network of(Grid grid, double[] unitMw, boolean dc) {
    IidmNetwork copy = new IidmNetwork(grid.network().baseMva());
    grid.network().buses().forEach(bus -> copy.add(bus, dc));
    grid.units().forEach(unit -> copy.add(unit, unitMw[unit.index()]));
    for (GridBranch branch : grid.network().branches()) {
      Branch<?> added =
          branch.tap() == 1 && branch.shiftDeg() == 0
              ? copy.line(branch)
              : copy.transformer(branch);
      double limit = branch.emergency().dcLimitMw() + Work.OVERLOAD_TOLERANCE_MW;
      if (dc && Double.isFinite(limit)) {
        added.newActivePowerLimits1().setPermanentLimit(limit).add();
      }
    }
    return copy.network;
  }

  static String busId(int bus) {
    return "bus" + bus;
  }

  static String levelId(int bus) {
    return "level" + bus;
  }

  static String branchId(int branch) {
    return "branch" + branch;
  }

  private void add(GridBus bus, boolean dc) {
    String id = busId(bus.index());
    VoltageLevel level =
        substation
            .newVoltageLevel()
            .setId(levelId(bus.index()))
            .setNominalV(KV)
            .setTopologyKind(TopologyKind.BUS_BREAKER)
            .add();
    level.getBusBreakerView().newBus().setId(id).add();
    if (dc && bus.shuntMw() != 0) {
      level.newLoad().setId("shunt" + id).setBus(id).setP0(bus.shuntMw()).setQ0(0).add();
    } else if (bus.shuntMw() != 0 || bus.shuntMvar() != 0) {
      level
          .newShuntCompensator()
          .setId("shunt" + id)
          .setBus(id)
          .setSectionCount(1)
          .newLinearModel()
          .setGPerSection(bus.shuntMw() / (KV * KV))
          .setBPerSection(bus.shuntMvar() / (KV * KV))
          .setMaximumSectionCount(1)
          .add()
          .add();
    }
  }

  private void add(Unit unit, double mw) {
    VoltageLevel level = network.getVoltageLevel(levelId(unit.bus()));
    String id = "unit" + unit.index();
    if (unit.isGenerator()) {
      // Bounds that take in zero, or Open Load Flow drops the voltage control of an idle unit.
      level
          .newGenerator()
          .setId(id)
          .setBus(busId(unit.bus()))
          .setMinP(Math.min(0, mw))
          .setMaxP(Math.max(0, mw) + 1)
          .setTargetP(mw)
          .setTargetQ(unit.mvarAt(mw))
          .setTargetV(unit.reactive().voltageSetpoint() * KV)
          .setVoltageRegulatorOn(unit.reactive().controlsVoltage())
          .add();
    } else {
      level.newLoad().setId(id).setBus(busId(unit.bus())).setP0(mw).setQ0(unit.mvarAt(mw)).add();
    }
  }

  private Branch<?> line(GridBranch branch) {
    double charging = branch.susceptance() / ohms / 2;
    return network
        .newLine()
        .setId(branchId(branch.index()))
        .setBus1(busId(branch.from()))
        .setBus2(busId(branch.to()))
        .setR(branch.resistance() * ohms)
        .setX(branch.reactance() * ohms)
        .setB1(charging)
        .setB2(charging)
        .add();
  }

  private Branch<?> transformer(GridBranch branch) {
    TwoWindingsTransformer transformer =
        substation
            .newTwoWindingsTransformer()
            .setId(branchId(branch.index()))
            .setBus1(busId(branch.from()))
            .setBus2(busId(branch.to()))
            .setRatedU1(KV * branch.tap())
            .setRatedU2(KV)
            .setR(branch.resistance() * ohms)
            .setX(branch.reactance() * ohms)
            .setB(branch.susceptance() / ohms)
            .add();
    if (branch.shiftDeg() != 0) {
      transformer
          .newPhaseTapChanger()
          .setTapPosition(0)
          .beginStep()
          .setAlpha(-branch.shiftDeg())
          .endStep()
          .add();
    }
    return transformer;
  }
}
