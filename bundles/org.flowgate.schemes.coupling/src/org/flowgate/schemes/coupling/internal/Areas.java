package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;

/** The bidding areas: one for each zone, or one for each island that a zone reaches. */
final class Areas {
  private final Network network;
  private final List<Integer> areaOfBus = new ArrayList<>();
  private final List<Integer> firstBuses = new ArrayList<>();

  Areas(Network network) {
    this.network = network;
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (GridBus bus : network.buses()) {
      List<Integer> key = List.of(bus.zone(), network.islandOf(bus.index()));
      int area = numbers.computeIfAbsent(key, k -> numbers.size());
      if (area == firstBuses.size()) {
        firstBuses.add(bus.index());
      }
      areaOfBus.add(area);
    }
  }

  int count() {
    return firstBuses.size();
  }

  List<Integer> byBus() {
    return Collections.unmodifiableList(areaOfBus);
  }

  int of(int bus) {
    return areaOfBus.get(bus);
  }

  int firstBus(int area) {
    return firstBuses.get(area);
  }

  int zone(int area) {
    return network.zoneOf(firstBus(area));
  }

  int island(int area) {
    return network.islandOf(firstBus(area));
  }

  boolean isTie(GridBranch branch) {
    return of(branch.from()) != of(branch.to());
  }

  String name(int area) {
    String zone = network.zones().get(zone(area)).id();
    boolean split = IntStream.range(0, count()).anyMatch(a -> a != area && zone(a) == zone(area));
    return split ? zone + " at bus " + network.buses().get(firstBus(area)).id() : zone;
  }

  /** Sums a quantity over the buses of each area. */
  double[] sums(double[] byBus) {
    double[] sums = new double[count()];
    for (int bus = 0; bus < byBus.length; bus++) {
      sums[of(bus)] += byBus[bus];
    }
    return sums;
  }
}
