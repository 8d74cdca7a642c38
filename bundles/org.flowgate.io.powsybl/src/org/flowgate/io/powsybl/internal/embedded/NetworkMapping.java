package org.flowgate.io.powsybl.internal.embedded;

import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.flowgate.io.internal.Remarks;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;
import org.flowgate.model.internal.FreshIds;

/**
 * The one mapping from PowSyBl's network, whose quantities are in kV, ohms and siemens, to a case.
 * It holds what the mappings of buses, branches and injections share.
 */
final class NetworkMapping {
  private final Network network;
  private final Case model;
  private final IdStyle style;
  private final Remarks remarks;
  private final MappedBuses buses;
  private final Map<EClass, FreshIds> ids = new HashMap<>();

  NetworkMapping(Network network, Case model, IdStyle style, Remarks remarks) {
    this.network = network;
    this.model = model;
    this.style = network.getSourceFormat().equals("CGMES") ? IdStyle.NAMES : style;
    this.remarks = remarks;
    buses = new MappedBuses(this);
  }

  void map() {
    buses.map();
    MappedInjections injections = new MappedInjections(this);
    injections.map();
    new MappedBranches(this, injections).map();
    new MappedDcLinks(this).map();
  }

  Network network() {
    return network;
  }

  Case model() {
    return model;
  }

  IdStyle style() {
    return style;
  }

  Remarks remarks() {
    return remarks;
  }

  MappedBuses buses() {
    return buses;
  }

  /** What the source calls an element, with the blanks of fixed-width formats squeezed. */
  String label(Identifiable<?> source) {
    String text = style == IdStyle.NAMES ? source.getNameOrId() : source.getId();
    return (text.isBlank() ? source.getId() : text)
        .strip()
        .replaceAll("\\s+", " ")
        .replace(" _", "_");
  }

  /** Gives an element an id that no other of its kind has. */
  void identify(Element element, String wish) {
    element.setId(ids.computeIfAbsent(element.eClass(), kind -> FreshIds.forNew()).suffixed(wish));
  }

  /** The prefix and the place make the id where the source knows only the numbers of buses. */
  void identify(Element element, Identifiable<?> source, String prefix, String place) {
    identify(element, style == IdStyle.NUMBERS ? prefix + place : label(source));
    if (style == IdStyle.IDS) {
      source.getOptionalName().filter(name -> !name.isBlank()).ifPresent(element::setName);
    }
  }

  void connect(Injection injection, Identifiable<?> source, String prefix, Terminal terminal) {
    Bus bus = buses.at(terminal);
    injection.setBus(bus);
    injection.setInService(MappedBuses.isConnected(terminal));
    identify(injection, source, prefix, bus.getId());
  }

  void connect(Link link, Identifiable<?> source, String prefix, Bus from, Bus to) {
    link.setFrom(from);
    link.setTo(to);
    identify(link, source, prefix, from.getId() + "-" + to.getId());
  }

  /** PowSyBl marks a value that is not given as NaN. */
  static double orElse(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value + 0.0;
  }

  /** PowSyBl marks the absence of a limit by the largest number. */
  static double limit(double value) {
    return Math.abs(value) >= Float.MAX_VALUE
        ? Math.copySign(Double.POSITIVE_INFINITY, value)
        : value + 0.0;
  }
}
