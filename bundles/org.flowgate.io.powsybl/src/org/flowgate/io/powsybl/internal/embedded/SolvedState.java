package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.iidm.network.Generator;
import com.powsybl.iidm.network.Load;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.StaticVarCompensator;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.util.Networks;

/**
 * Makes the result of a power flow the schedule. A CGMES model has its targets in one profile, and
 * in another the state that its controls reached from them. Flowgate's power flow moves no taps and
 * shares out no losses unasked, so only the second leads to the stored voltages.
 */
final class SolvedState {
  private SolvedState() {}

  /** Returns whether the network has a state. */
  static boolean adopt(Network network) {
    if (network.getBusView().getBusStream().noneMatch(bus -> bus.getV() > 0)) {
      return false;
    }
    Networks.applySolvedTapPositionAndSolvedSectionCount(network);
    for (Load load : network.getLoads()) {
      if (hasFlow(load.getTerminal())) {
        load.setP0(load.getTerminal().getP()).setQ0(load.getTerminal().getQ());
      }
    }
    for (Generator unit : network.getGenerators()) {
      if (hasFlow(unit.getTerminal())) {
        unit.setTargetP(-unit.getTerminal().getP()).setTargetQ(-unit.getTerminal().getQ());
        if (unit.isVoltageRegulatorOn() && MappedBuses.isSolved(unit.getRegulatingTerminal())) {
          unit.setTargetV(unit.getRegulatingTerminal().getBusView().getBus().getV());
        }
      }
    }
    for (StaticVarCompensator unit : network.getStaticVarCompensators()) {
      if (hasFlow(unit.getTerminal()) && !unit.isRegulating()) {
        unit.setReactivePowerSetpoint(unit.getTerminal().getQ())
            .setRegulationMode(StaticVarCompensator.RegulationMode.REACTIVE_POWER)
            .setRegulating(true);
      }
    }
    return true;
  }

  private static boolean hasFlow(Terminal terminal) {
    return MappedBuses.isSolved(terminal) && Double.isFinite(terminal.getP() + terminal.getQ());
  }
}
