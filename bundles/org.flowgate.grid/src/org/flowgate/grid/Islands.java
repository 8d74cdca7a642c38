package org.flowgate.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.model.Bus;
import org.flowgate.model.internal.Listing;

/** Finds the islands of a network and chooses the reference bus of each. */
final class Islands {
  private Islands() {}

  static List<Island> find(
      List<Bus> buses, List<GridBranch> branches, List<Unit> units, List<String> notes) {
    double[] capacity = new double[buses.size()];
    Arrays.fill(capacity, Double.NEGATIVE_INFINITY);
    for (Unit unit : units) {
      if (unit.isGenerator() && !unit.isStorage()) {
        capacity[unit.bus()] = Math.max(capacity[unit.bus()], 0) + Math.max(unit.maxMw(), 0);
      }
    }
    List<Island> islands = new ArrayList<>();
    for (List<Integer> members : components(buses.size(), branches)) {
      int reference = members.get(0);
      boolean marked = false;
      for (int bus : members) {
        marked |= buses.get(bus).isReference();
        if (isBetter(bus, reference, buses, capacity)) {
          reference = bus;
        }
      }
      if (marked && !buses.get(reference).isReference()) {
        notes.add(
            "The marked reference bus has no generator in service, so bus "
                + buses.get(reference).getId()
                + " is used.");
      }
      List<String> idle = new ArrayList<>();
      for (int bus : members) {
        if (bus != reference && buses.get(bus).isReference() && capacity[bus] >= 0) {
          idle.add(buses.get(bus).getId());
        }
      }
      if (!idle.isEmpty()) {
        notes.add(
            "An island has several reference buses. Bus "
                + buses.get(reference).getId()
                + " alone sets the angle and takes up the imbalance of a power flow, unless the slack is"
                + " distributed; these keep their schedule: "
                + Listing.of(idle, Snapshot.NAMES_IN_A_NOTE)
                + ".");
      }
      islands.add(new Island(islands.size(), List.copyOf(members), reference));
    }
    if (islands.size() > 1) {
      notes.add("The network has " + islands.size() + " islands, which are balanced one by one.");
    }
    return islands;
  }

  /** Prefers a generator, then the mark, then capacity; the id makes it independent of order. */
  private static boolean isBetter(int bus, int other, List<Bus> buses, double[] capacity) {
    int order = Boolean.compare(capacity[bus] >= 0, capacity[other] >= 0);
    if (order == 0) {
      order = Boolean.compare(buses.get(bus).isReference(), buses.get(other).isReference());
    }
    if (order == 0) {
      order = Double.compare(capacity[bus], capacity[other]);
    }
    return order == 0 ? buses.get(bus).getId().compareTo(buses.get(other).getId()) < 0 : order > 0;
  }

  private static Iterable<List<Integer>> components(int size, List<GridBranch> branches) {
    int[] parent = new int[size];
    Arrays.setAll(parent, bus -> bus);
    for (GridBranch branch : branches) {
      parent[root(parent, branch.from())] = root(parent, branch.to());
    }
    Map<Integer, List<Integer>> byRoot = new LinkedHashMap<>();
    for (int bus = 0; bus < size; bus++) {
      byRoot.computeIfAbsent(root(parent, bus), key -> new ArrayList<>()).add(bus);
    }
    return byRoot.values();
  }

  private static int root(int[] parent, int bus) {
    int at = bus;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
