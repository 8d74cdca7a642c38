package org.flowgate.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The wires of a {@link Grid}: everything that stays the same when bids and loads change. */
public final class Network {
  private final double baseMva;
  private final List<GridBus> buses;
  private final List<GridBranch> branches;
  private final List<GridLink> links;
  private final List<GridInterface> interfaces;
  private final List<Group> zones;
  private final List<Island> islands;
  private final int[] islandOfBus;
  private final Derived derived = new Derived();

  Network(
      double baseMva,
      List<GridBus> buses,
      List<GridBranch> branches,
      List<GridLink> links,
      List<GridInterface> interfaces,
      List<Group> zones,
      List<Island> islands) {
    this.baseMva = baseMva;
    this.buses = List.copyOf(buses);
    this.branches = List.copyOf(branches);
    this.links = List.copyOf(links);
    this.interfaces = List.copyOf(interfaces);
    this.zones = List.copyOf(zones);
    this.islands = List.copyOf(islands);
    islandOfBus = new int[buses.size()];
    for (Island island : islands) {
      island.buses().forEach(bus -> islandOfBus[bus] = island.index());
    }
  }

  Network withBranches(Collection<GridBranch> changed) {
    List<GridBranch> all = new ArrayList<>(branches);
    for (GridBranch branch : changed) {
      GridBranch old = all.set(branch.index(), branch);
      if (old.from() != branch.from() || old.to() != branch.to()) {
        throw new IllegalArgumentException("Branch " + branch.id() + " must keep its buses");
      }
    }
    return new Network(baseMva, buses, all, links, interfaces, zones, islands);
  }

  Network sharingWith(Network other) {
    return parts().equals(other.parts())
        ? other
        : new Network(
            baseMva,
            shared(buses, other.buses),
            shared(branches, other.branches),
            links,
            interfaces,
            zones,
            shared(islands, other.islands));
  }

  private List<Object> parts() {
    return List.of(baseMva, buses, branches, links, interfaces, zones, islands);
  }

  /** The first list, with the second's objects in the places where they are equal. */
  static <T> List<T> shared(List<T> own, List<T> others) {
    List<T> all = new ArrayList<>(own);
    for (int i = 0; i < Math.min(own.size(), others.size()); i++) {
      if (Objects.equals(own.get(i), others.get(i))) {
        all.set(i, others.get(i));
      }
    }
    return all;
  }

  Network withLinks(List<GridLink> changed) {
    if (changed.size() != links.size()) {
      throw new IllegalArgumentException("The links must be copies of this grid's, in its order");
    }
    return new Network(baseMva, buses, branches, changed, interfaces, zones, islands);
  }

  public double baseMva() {
    return baseMva;
  }

  public List<GridBus> buses() {
    return buses;
  }

  public List<GridBranch> branches() {
    return branches;
  }

  public List<GridLink> links() {
    return links;
  }

  public List<GridInterface> interfaces() {
    return interfaces;
  }

  /** Never empty: buses that the case puts in no zone form one of their own. */
  public List<Group> zones() {
    return zones;
  }

  public List<Island> islands() {
    return islands;
  }

  /** The index of the island that a bus is on. */
  public int islandOf(int bus) {
    return islandOfBus[bus];
  }

  /** The index of the zone that a bus is in. */
  public int zoneOf(int bus) {
    return buses.get(bus).zone();
  }

  /**
   * Returns the one object of a type that is worked out from this network, such as a factorisation,
   * making it on first use. All schemes, threads and periods share it, so it must be thread-safe.
   */
  public <T> T derived(Class<T> type, Function<Network, T> maker) {
    return derived.get(type, () -> maker.apply(this));
  }
}
