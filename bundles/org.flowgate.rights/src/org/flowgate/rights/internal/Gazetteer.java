package org.flowgate.rights.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Group;
import org.flowgate.grid.MarketData.TransmissionRight;
import org.flowgate.grid.Network;
import org.flowgate.model.RightKind;

/** Finds the places that rights name, and keeps a sentence for each that it cannot find. */
final class Gazetteer {
  private final Network network;
  private final Map<String, List<Place.Share>> places = new HashMap<>();
  private final Map<String, Claim.Gate> gates = new HashMap<>();
  private final List<String> problems = new ArrayList<>();

  Gazetteer(Grid grid) {
    network = grid.network();
    double[] fixedLoad = new double[network.buses().size()];
    grid.loads().forEach(load -> fixedLoad[load.bus()] += Math.max(0, load.fixedMw()));
    for (Group zone : network.zones()) {
      List<Place.Share> shares = shares(zone, fixedLoad);
      places.put("zone " + zone.id(), shares);
      places.put("Zone " + zone.id(), shares);
    }
    // An id as it stands comes last, so that it wins over a spelling that happens to equal it.
    for (String prefix : List.of("bus ", "")) {
      network
          .buses()
          .forEach(bus -> places.put(prefix + bus.id(), List.of(new Place.Share(bus.index(), 1))));
    }
    for (int side : new int[] {-1, 1}) {
      String prefix = side < 0 ? "-" : "";
      network
          .interfaces()
          .forEach(one -> gates.put(prefix + one.id(), new Claim.Gate(true, one.id(), side)));
      network
          .branches()
          .forEach(one -> gates.put(prefix + one.id(), new Claim.Gate(false, one.id(), side)));
    }
  }

  /** A zone's buses by their fixed loads, or equally if it has none. */
  private List<Place.Share> shares(Group zone, double[] fixedLoad) {
    int[] buses =
        IntStream.range(0, fixedLoad.length)
            .filter(bus -> network.zoneOf(bus) == zone.index())
            .toArray();
    double load = IntStream.of(buses).mapToDouble(bus -> fixedLoad[bus]).sum();
    return IntStream.of(buses)
        .mapToObj(
            bus -> new Place.Share(bus, load > 0 ? fixedLoad[bus] / load : 1.0 / buses.length))
        .filter(share -> share.weight() > 0)
        .toList();
  }

  List<String> problems() {
    return List.copyOf(problems);
  }

  /** Those that can be found. The noun, such as "Bid", names the others in the problems. */
  List<Claim> claims(String noun, List<TransmissionRight> rights) {
    List<Claim> claims = new ArrayList<>();
    for (TransmissionRight right : rights) {
      String subject = noun + " " + right.id();
      boolean onGate = right.kind() == RightKind.FLOWGATE;
      Optional<Claim.Trail> path =
          onGate ? Optional.empty() : trail(subject, right.source(), right.sink());
      Optional<Claim.Gate> gate = onGate ? gate(subject, right.limit()) : Optional.empty();
      if (path.isPresent() || gate.isPresent()) {
        claims.add(new Claim(right, path, gate, right.mw(), right.price()));
      }
    }
    return claims;
  }

  Optional<Claim.Trail> trail(String subject, String source, String sink) {
    Optional<Place> from = place(subject, source);
    Optional<Place> to = place(subject, sink);
    if (from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    if (from.get().island() != to.get().island()) {
      return problem(
          subject + " runs from " + source + " to " + sink + ", which lie on different islands.");
    }
    return Optional.of(new Claim.Trail(from.get(), to.get()));
  }

  private Optional<Place> place(String subject, String name) {
    List<Place.Share> shares = places.getOrDefault(name.strip(), List.of());
    int[] islands =
        shares.stream().mapToInt(share -> network.islandOf(share.bus())).distinct().toArray();
    if (islands.length == 1) {
      return Optional.of(new Place(name.strip(), islands[0], shares));
    }
    return problem(
        subject
            + " names '"
            + name
            + "', which "
            + (islands.length == 0 ? "is no bus or zone in service." : "lies on several islands."));
  }

  private Optional<Claim.Gate> gate(String subject, String name) {
    Claim.Gate gate = gates.get(name.strip());
    return gate != null
        ? Optional.of(gate)
        : problem(subject + " names '" + name + "', which is no branch or interface in service.");
  }

  private <T> Optional<T> problem(String sentence) {
    problems.add(sentence);
    return Optional.empty();
  }
}
