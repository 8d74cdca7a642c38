package org.flowgate.schemes.opf.internal.stability;

import java.util.Arrays;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridInterface;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.grid.ac.Voltages;
import org.flowgate.schemes.opf.internal.program.OpfCircuit;
import org.flowgate.schemes.opf.internal.program.Start;
import org.flowgate.schemes.opf.internal.program.StatePoint;

/**
 * The cheapest proof that a schedule withstands an outage: a power flow that keeps the generator
 * voltages of the intact stressed point, and meets every limit. If it does not, other voltages may.
 */
final class HeldVoltages {
  private static final double TOLERANCE = 1e-7;

  private final OpfCircuit circuit;
  private final Network network;
  private final PowerFlowResult intact;

  /** By bus, the MVAr that loads and DC links take whatever the market chooses. */
  private final double[] takenMvar;

  /** By island, what its generators give before they share the losses. */
  private final double[] generationMw;

  HeldVoltages(OpfCircuit circuit, Start schedule) {
    this.circuit = circuit;
    Grid grid = circuit.grid();
    network = grid.network();
    double loading = 1 + schedule.margin();
    double[] mw = Arrays.stream(schedule.unitMw()).map(each -> loading * each).toArray();
    List<Unit> units =
        grid.units().stream()
            .map(unit -> stressed(unit, schedule.unitMw()[unit.index()], loading))
            .toList();
    takenMvar = new double[network.buses().size()];
    generationMw = new double[network.islands().size()];
    for (Unit unit : units) {
      if (unit.isGenerator()) {
        generationMw[network.islandOf(unit.bus())] += mw[unit.index()];
      } else {
        takenMvar[unit.bus()] += unit.reactive().fixedMvar();
      }
    }
    for (GridLink link : network.links()) {
      takenMvar[link.from()] -= link.fromMvar();
      takenMvar[link.to()] -= link.toMvar();
    }
    StatePoint point = schedule.nearest(StatePoint.INTACT);
    intact =
        PowerFlow.of(grid.withUnits(units))
            .withUnitMw(mw)
            .withSlackWeights(mw)
            .withLinkMw(point.linkMw())
            .withVoltageSetpoints(point.setpoints())
            .withReactiveLimits(true)
            .startingFrom(new Voltages(point.voltage(), point.angle()))
            .solve();
  }

  private static Unit stressed(Unit unit, double mw, double loading) {
    return unit.isGenerator()
        ? unit
        : unit.withReactive(new Unit.Reactive(loading * unit.mvarAt(mw), 0, 0, 0, false, 1));
  }

  boolean withstands(int outage) {
    if (!intact.converged()) {
      return false;
    }
    PowerFlowResult result = intact.powerFlow().startingFrom(intact).withOutage(outage).solve();
    if (!result.converged() || !generatorsCoverLosses(result)) {
      return false;
    }
    AcFlows flows = result.flows();
    return busesHold(result.voltages(), flows)
        && network.branches().stream()
            .allMatch(b -> b.index() == outage || branchHolds(b, result.voltages(), flows))
        && network.interfaces().stream().allMatch(cut -> interfaceHolds(cut, flows));
  }

  /**
   * Where nothing is generated the power flow falls back on a slack that a market does not have.
   */
  private boolean generatorsCoverLosses(PowerFlowResult result) {
    return network.islands().stream()
        .filter(island -> circuit.isLive(island.reference()))
        .allMatch(i -> generationMw[i.index()] > Math.abs(result.slackMw(i.index())));
  }

  private boolean busesHold(Voltages voltages, AcFlows flows) {
    for (int bus = 0; bus < takenMvar.length; bus++) {
      boolean holds =
          isWithin(
                  voltages.magnitude(bus),
                  circuit.voltageLimit(bus, false),
                  circuit.voltageLimit(bus, true))
              && isPowerWithin(
                  flows.injectionMvar(bus) + takenMvar[bus],
                  circuit.reactiveLimitMvar(bus, false),
                  circuit.reactiveLimitMvar(bus, true));
      if (!holds && circuit.isLive(bus)) {
        return false;
      }
    }
    return true;
  }

  private static boolean branchHolds(GridBranch branch, Voltages voltages, AcFlows flows) {
    double angle = voltages.angleRad(branch.from()) - voltages.angleRad(branch.to());
    return !(flows.branch(branch.index()).loading(branch.emergency()) > 1 + TOLERANCE)
        && isWithin(Math.toDegrees(angle), branch.minAngleDeg(), branch.maxAngleDeg());
  }

  private boolean interfaceHolds(GridInterface cut, AcFlows flows) {
    double mw =
        cut.members().stream()
            .mapToDouble(member -> member.sign() * flows.branch(member.branch()).from().mw())
            .sum();
    return isPowerWithin(mw, cut.minMw(), cut.maxMw());
  }

  private boolean isPowerWithin(double value, double min, double max) {
    double base = network.baseMva();
    return isWithin(value / base, min / base, max / base);
  }

  private static boolean isWithin(double value, double min, double max) {
    return value >= min - TOLERANCE && value <= max + TOLERANCE;
  }
}
