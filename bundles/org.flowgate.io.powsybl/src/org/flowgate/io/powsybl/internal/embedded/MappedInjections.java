package org.flowgate.io.powsybl.internal.embedded;

import static org.flowgate.io.powsybl.internal.embedded.NetworkMapping.limit;
import static org.flowgate.io.powsybl.internal.embedded.NetworkMapping.orElse;
import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import com.powsybl.iidm.network.Battery;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.EnergySource;
import com.powsybl.iidm.network.ReactiveLimits;
import com.powsybl.iidm.network.ShuntCompensator;
import com.powsybl.iidm.network.StaticVarCompensator;
import com.powsybl.iidm.network.Terminal;
import java.util.Locale;
import org.flowgate.io.internal.Complex;
import org.flowgate.model.Bus;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Shunt;

/** Maps generators, batteries, loads, shunts and static var compensators. */
final class MappedInjections {
  /** A minimum this low stands for "not given". */
  private static final double PLACEHOLDER_MW = -9000;

  /** How close to a reactive limit a stored output must be to count as held there. */
  private static final double AT_LIMIT_MVAR = 0.01;

  private final NetworkMapping mapping;

  MappedInjections(NetworkMapping mapping) {
    this.mapping = mapping;
  }

  void map() {
    mapping.network().getGenerators().forEach(this::generator);
    mapping.network().getBatteries().forEach(this::battery);
    mapping.network().getStaticVarCompensators().forEach(this::compensator);
    mapping.network().getShuntCompensators().forEach(this::shunt);
    for (var source : mapping.network().getLoads()) {
      Load load = eINSTANCE.createLoad();
      mapping.connect(load, source, "D", source.getTerminal());
      load.setFixedMw(orElse(source.getP0(), 0));
      load.setFixedMvar(orElse(source.getQ0(), 0));
      if (source.getModel().isPresent()) {
        mapping.remarks().add("Loads that depend on voltage draw constant power", load.getId());
      }
      mapping.model().getLoads().add(load);
    }
  }

  private void generator(com.powsybl.iidm.network.Generator source) {
    Generator generator = unit(source, "G");
    setOutput(generator, source.getTargetP(), source.getMinP(), source.getMaxP());
    setReactive(generator, source.getTargetQ(), source.getReactiveLimits());
    String fuel = source.getProperty("CGMES.fuelType", "");
    if (!fuel.isEmpty()) {
      generator.setTechnology(fuel.replaceAll("([a-z])([A-Z])", "$1 $2").toLowerCase(Locale.ROOT));
    } else if (source.getEnergySource() != EnergySource.OTHER) {
      generator.setTechnology(source.getEnergySource().name().toLowerCase(Locale.ROOT));
    }
    if (source.isVoltageRegulatorOn()) {
      regulate(
          generator, source.getTerminal(), source.getRegulatingTerminal(), source.getTargetV());
    }
  }

  private void battery(Battery source) {
    Generator generator = unit(source, "G");
    generator.setTechnology("battery");
    setOutput(generator, source.getTargetP(), source.getMinP(), source.getMaxP());
    setReactive(generator, source.getTargetQ(), source.getReactiveLimits());
    mapping
        .remarks()
        .add(
            "Batteries became generators, since the file does not say how much they hold",
            generator.getId());
  }

  private void compensator(StaticVarCompensator source) {
    Generator generator = unit(source, "Q");
    double squared = Math.pow(source.getTerminal().getVoltageLevel().getNominalV(), 2);
    generator.setMinMvar(limit(source.getBmin() * squared));
    generator.setMaxMvar(limit(source.getBmax() * squared));
    if (source.isRegulating()
        && source.getRegulationMode() == StaticVarCompensator.RegulationMode.VOLTAGE) {
      regulate(
          generator,
          source.getTerminal(),
          source.getRegulatingTerminal(),
          source.getVoltageSetpoint());
    } else if (source.isRegulating()) {
      generator.setScheduledMvar(orElse(-source.getReactivePowerSetpoint(), 0));
    }
    mapping.remarks().add("Static var compensators became generators of 0 MW", generator.getId());
  }

  /** A generator of 0 MW that controls nothing yet. */
  private Generator unit(com.powsybl.iidm.network.Injection<?> source, String prefix) {
    Generator generator = eINSTANCE.createGenerator();
    mapping.connect(generator, source, prefix, source.getTerminal());
    generator.setControlsVoltage(false);
    mapping.model().getGenerators().add(generator);
    return generator;
  }

  private void setOutput(Generator generator, double mw, double min, double max) {
    generator.setScheduledMw(orElse(mw, 0));
    generator.setMaxMw(limit(orElse(max, Double.POSITIVE_INFINITY)));
    if (min > PLACEHOLDER_MW) {
      generator.setMinMw(min + 0.0);
    } else {
      generator.setMinMw(Math.min(0, Math.min(generator.getScheduledMw(), generator.getMaxMw())));
      mapping
          .remarks()
          .add(
              "A placeholder such as -9999 for the minimum output was replaced by 0",
              generator.getId());
    }
  }

  /** Of a capability curve, the range at the scheduled output is kept. */
  private void setReactive(Generator generator, double mvar, ReactiveLimits limits) {
    generator.setScheduledMvar(orElse(mvar, 0));
    generator.setMinMvar(limit(limits.getMinQ(generator.getScheduledMw())));
    generator.setMaxMvar(limit(limits.getMaxQ(generator.getScheduledMw())));
  }

  /**
   * A generator can hold only its own bus. The stored voltage there reproduces the stored state.
   */
  private void regulate(Generator generator, Terminal own, Terminal regulated, double kv) {
    generator.setControlsVoltage(true);
    generator.setVoltageSetpoint(kv / regulated.getVoltageLevel().getNominalV());
    boolean remote = mapping.buses().at(regulated) != generator.getBus();
    double mvar = -own.getQ();
    boolean atLimit =
        mvar > generator.getMaxMvar() - AT_LIMIT_MVAR
            || mvar < generator.getMinMvar() + AT_LIMIT_MVAR;
    if ((remote || atLimit) && MappedBuses.isSolved(own)) {
      generator.setVoltageSetpoint(generator.getBus().getVoltage());
      mapping
          .remarks()
          .add(
              "Units that regulate another bus, or are stored at a reactive limit, hold their own bus at its stored voltage",
              generator.getId());
    } else if (remote && generator.isInService()) {
      mapping
          .remarks()
          .add(
              "Units that regulate another bus hold their own at that set point, which changes voltages",
              generator.getId());
    }
  }

  private void shunt(ShuntCompensator source) {
    Shunt shunt = eINSTANCE.createShunt();
    mapping.connect(shunt, source, "S", source.getTerminal());
    double squared = Math.pow(source.getTerminal().getVoltageLevel().getNominalV(), 2);
    shunt.setConductanceMw(orElse(source.getG(), 0) * squared);
    shunt.setSusceptanceMvar(orElse(source.getB(), 0) * squared);
    if (source.isVoltageRegulatorOn()) {
      mapping.remarks().add("Switched shunts stay at their stored step", shunt.getId());
    }
    mapping.model().getShunts().add(shunt);
  }

  /** Adds an admittance, per unit, at a bus. */
  void addShunt(Bus bus, String id, Complex admittance) {
    Shunt shunt = eINSTANCE.createShunt();
    mapping.identify(shunt, id);
    shunt.setBus(bus);
    shunt.setConductanceMw(admittance.re() * mapping.model().getBaseMva());
    shunt.setSusceptanceMvar(admittance.im() * mapping.model().getBaseMva());
    mapping.model().getShunts().add(shunt);
  }

  /** Adds what the grid beyond a border takes and gives at the border's bus. */
  void addExchange(DanglingLine line, Bus border) {
    Load load = eINSTANCE.createLoad();
    mapping.identify(load, border.getId());
    load.setBus(border);
    load.setFixedMw(orElse(line.getP0(), 0));
    load.setFixedMvar(orElse(line.getQ0(), 0));
    mapping.model().getLoads().add(load);
    DanglingLine.Generation source = line.getGeneration();
    if (source != null && source.isVoltageRegulationOn()) {
      Generator generator = eINSTANCE.createGenerator();
      mapping.identify(generator, border.getId());
      generator.setBus(border);
      generator.setFixedMw(orElse(source.getTargetP(), 0));
      generator.setVoltageSetpoint(source.getTargetV() / border.getNominalKv());
      setReactive(generator, source.getTargetQ(), source.getReactiveLimits());
      mapping.model().getGenerators().add(generator);
    } else if (source != null) {
      load.setFixedMw(load.getFixedMw() - orElse(source.getTargetP(), 0));
      load.setFixedMvar(load.getFixedMvar() - orElse(source.getTargetQ(), 0));
    }
  }
}
