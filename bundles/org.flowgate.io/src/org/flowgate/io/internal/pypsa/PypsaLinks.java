package org.flowgate.io.internal.pypsa;

import static org.flowgate.model.FlowgateFactory.eINSTANCE;

import java.util.Optional;
import java.util.Set;
import org.flowgate.model.Bus;
import org.flowgate.model.DcLink;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.file.CaseException;

/** Reads the links between two electrical buses as DC links, and lists the others. */
final class PypsaLinks {
  private final PypsaImport network;

  PypsaLinks(PypsaImport network) {
    this.network = network;
  }

  /** Reads all but those that have become part of a storage unit. */
  void read(Set<Part> chargers) throws CaseException {
    for (Part part : network.components("links").all()) {
      if (chargers.contains(part)) {
        continue;
      }
      Optional<Bus> from = network.bus(part, "bus0");
      Optional<Bus> to = network.bus(part, "bus1");
      if (hasMorePorts(part)) {
        network.remarks().add("Links with more than two ports were left out", part.name());
      } else if (from.isEmpty() || to.isEmpty()) {
        network.remarks().add("Links to or within other sectors were left out", part.name());
      } else {
        link(part, from.get(), to.get());
      }
    }
  }

  static boolean hasMorePorts(Part link) {
    return link.kind().columns().stream()
        .anyMatch(column -> column.matches("bus([2-9]|\\d\\d+)") && !link.text(column).isEmpty());
  }

  private void link(Part part, Bus from, Bus to) throws CaseException {
    double efficiency = network.constant(part, "efficiency", 1);
    if (efficiency <= 0 || efficiency > 1 || from == to) {
      network
          .remarks()
          .add(
              "Links that gain power, deliver none or end where they start were left out",
              part.name());
      return;
    }
    DcLink link = eINSTANCE.createDcLink();
    network.identify(link, part);
    link.setFrom(from);
    link.setTo(to);
    link.setLossFactor(1 - efficiency);
    link.setScheduledMw(network.schedule(part, "p0"));
    OutputRange range = OutputRange.of(network, part, 1);
    network.assign(link, ProfileQuantity.MINIMUM, range.lowest(), link::setMinMw);
    network.assign(link, ProfileQuantity.RATING, range.highest(), link::setMaxMw);
    if (efficiency < 1 && range.lowest().any(mw -> mw < 0)) {
      network
          .remarks()
          .add("Reversed, these links lose power, whereas in PyPSA they gain it", part.name());
    }
    network.listUnheld(part, 0, "marginal_cost", "marginal_cost_quadratic", "committable");
    network.listUnheld(part, Double.NaN, "ramp_limit_up", "ramp_limit_down");
    network.model().getDcLinks().add(link);
  }
}
