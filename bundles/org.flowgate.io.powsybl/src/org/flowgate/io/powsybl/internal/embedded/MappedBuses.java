package org.flowgate.io.powsybl.internal.embedded;

import static org.flowgate.io.powsybl.internal.embedded.NetworkMapping.orElse;

import com.powsybl.iidm.network.BusbarSection;
import com.powsybl.iidm.network.Country;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Substation;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.ReferencePriorities;
import com.powsybl.iidm.network.extensions.SlackTerminal;
import com.powsybl.iidm.network.extensions.SubstationPosition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.flowgate.io.internal.NamedZones;
import org.flowgate.model.Bus;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.internal.Numbers;

/** Makes one bus of each set of nodes that closed switches join. */
final class MappedBuses {
  private final NetworkMapping mapping;
  private final NamedZones zones;
  private final Map<String, Bus> merged = new HashMap<>();
  private final Map<String, Bus> configured = new HashMap<>();
  private final Map<String, Bus> dead = new HashMap<>();

  MappedBuses(NetworkMapping mapping) {
    this.mapping = mapping;
    zones = new NamedZones(mapping.model());
  }

  void map() {
    boolean anyLive = mapping.network().getBusView().getBusStream().findAny().isPresent();
    for (VoltageLevel level : mapping.network().getVoltageLevels()) {
      if (level.getTopologyKind() == TopologyKind.BUS_BREAKER) {
        for (var source : level.getBusBreakerView().getBuses()) {
          configure(level, source, anyLive);
        }
      } else {
        for (var source : level.getBusView().getBuses()) {
          merged.put(source.getId(), withState(create(level, nodeLabel(source)), source));
        }
      }
    }
    markReferences();
    if (mapping.style() == IdStyle.NUMBERS) {
      ECollections.sort(
          mapping.model().getBuses(),
          Comparator.comparing((Bus bus) -> bus.getId().length()).thenComparing(Bus::getId));
    }
  }

  private void configure(VoltageLevel level, com.powsybl.iidm.network.Bus source, boolean anyLive) {
    var joined = level.getBusView().getMergedBus(source.getId());
    Bus bus = joined == null ? null : merged.get(joined.getId());
    if (bus == null) {
      boolean numbered = mapping.style() == IdStyle.NUMBERS;
      bus =
          withState(
              create(
                  level, numbered ? source.getId().replaceFirst("^B", "") : mapping.label(source)),
              source);
      if (mapping.style() != IdStyle.NAMES) {
        source
            .getOptionalName()
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .ifPresent(bus::setName);
      }
      bus.setInService(joined != null || !anyLive);
      if (joined != null) {
        merged.put(joined.getId(), bus);
      }
    } else {
      mapping
          .remarks()
          .add(
              "Buses that a closed switch joins became one",
              mapping.label(source) + " is " + bus.getId());
    }
    configured.put(source.getId(), bus);
  }

  /** A set of nodes has no name, so it takes that of a busbar, or else of its place. */
  private String nodeLabel(com.powsybl.iidm.network.Bus source) {
    return source
        .getConnectedTerminalStream()
        .map(terminal -> (Identifiable<?>) terminal.getConnectable())
        .filter(BusbarSection.class::isInstance)
        .map(mapping::label)
        .sorted()
        .findFirst()
        .orElseGet(() -> levelLabel(source.getVoltageLevel()));
  }

  /** In CGMES a voltage level is often named by its voltage alone. */
  private String levelLabel(VoltageLevel level) {
    return level
        .getSubstation()
        .filter(station -> mapping.style() == IdStyle.NAMES)
        .map(station -> mapping.label(station) + " " + Numbers.format(level.getNominalV()))
        .orElseGet(() -> mapping.label(level));
  }

  private static Bus withState(Bus bus, com.powsybl.iidm.network.Bus source) {
    if (source.getV() > 0) {
      bus.setVoltage(source.getV() / bus.getNominalKv());
      bus.setAngleDeg(orElse(source.getAngle(), 0));
    }
    return bus;
  }

  private Bus create(VoltageLevel level, String id) {
    Bus bus = FlowgateFactory.eINSTANCE.createBus();
    mapping.identify(bus, id);
    double kv = level.getNominalV();
    bus.setNominalKv(kv);
    bus.setMinVoltage(orElse(PiModel.tidy(level.getLowVoltageLimit() / kv), bus.getMinVoltage()));
    bus.setMaxVoltage(orElse(PiModel.tidy(level.getHighVoltageLimit() / kv), bus.getMaxVoltage()));
    level.getSubstation().ifPresent(station -> locate(bus, station));
    mapping.model().getBuses().add(bus);
    return bus;
  }

  private void locate(Bus bus, Substation station) {
    zones.assign(bus, station.getCountry().map(Country::name).orElse(""));
    SubstationPosition position = station.getExtension(SubstationPosition.class);
    if (position != null) {
      bus.setLongitude(position.getCoordinate().getLongitude());
      bus.setLatitude(position.getCoordinate().getLatitude());
    }
  }

  private void markReferences() {
    for (VoltageLevel level : mapping.network().getVoltageLevels()) {
      SlackTerminal slack = level.getExtension(SlackTerminal.class);
      if (slack != null && slack.getTerminal() != null) {
        at(slack.getTerminal()).setReference(true);
      }
    }
    if (mapping.model().getBuses().stream().noneMatch(Bus::isReference)) {
      ReferencePriorities.get(mapping.network()).stream()
          .filter(priority -> isConnected(priority.getTerminal()))
          .findFirst()
          .ifPresent(priority -> at(priority.getTerminal()).setReference(true));
    }
  }

  static boolean isConnected(Terminal terminal) {
    return terminal.getBusView().getBus() != null;
  }

  /** Whether the source has a voltage for the terminal, from a power flow. */
  static boolean isSolved(Terminal terminal) {
    return isConnected(terminal) && terminal.getBusView().getBus().getV() > 0;
  }

  /** The bus of a terminal, or the one to which it could be connected. */
  Bus at(Terminal terminal) {
    VoltageLevel level = terminal.getVoltageLevel();
    boolean plain = level.getTopologyKind() == TopologyKind.BUS_BREAKER;
    var source =
        plain
            ? terminal.getBusBreakerView().getConnectableBus()
            : terminal.getBusView().getConnectableBus();
    Bus bus = source == null ? null : (plain ? configured : merged).get(source.getId());
    return bus != null ? bus : dead.computeIfAbsent(level.getId(), id -> createDead(level));
  }

  private Bus createDead(VoltageLevel level) {
    Bus bus = create(level, levelLabel(level));
    bus.setInService(false);
    return bus;
  }

  /** A further bus in the place of another: a star point, or the far end of a border line. */
  Bus beside(Bus neighbour, String id, double kv) {
    Bus bus = FlowgateFactory.eINSTANCE.createBus();
    mapping.identify(bus, id);
    bus.setNominalKv(kv);
    bus.setZone(neighbour.getZone());
    bus.setLongitude(neighbour.getLongitude());
    bus.setLatitude(neighbour.getLatitude());
    bus.setVoltage(neighbour.getVoltage());
    bus.setAngleDeg(neighbour.getAngleDeg());
    // Its voltage follows from its neighbours', and has no limits of its own.
    bus.setMinVoltage(0.5);
    bus.setMaxVoltage(1.5);
    mapping.model().getBuses().add(bus);
    return bus;
  }

  /** The bus that has this number in a CDF or RAWX file. */
  Optional<Bus> numbered(int number) {
    return Optional.ofNullable(configured.get("B" + number));
  }

  /** As in a RAW file, an area becomes a zone, and what those formats call a zone a region. */
  void group(int number, int area, int region) {
    numbered(number)
        .ifPresent(
            bus -> {
              zones.assign(bus, String.valueOf(area));
              bus.setRegion(String.valueOf(region));
            });
  }
}
