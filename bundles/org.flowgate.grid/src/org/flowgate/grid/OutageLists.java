package org.flowgate.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The sets of outages that users can name. Each is sorted, and has no outage twice. */
public final class OutageLists {
  private static final String NONE = "none";
  private static final String BRANCHES = "n-1";

  private OutageLists() {}

  /** What a security option may say for a grid: none, n-1, and the id of each contingency list. */
  public static List<String> names(Grid grid) {
    return Stream.concat(
            Stream.of(NONE, BRANCHES),
            grid.marketData().contingencyLists().stream().map(MarketData.Outages::id))
        .toList();
  }

  /** The outages that go by one of the {@link #names}; empty for any other text. */
  public static Optional<List<Outage>> named(Grid grid, String name) {
    if (NONE.equalsIgnoreCase(name)) {
      return Optional.of(List.of());
    }
    if (BRANCHES.equalsIgnoreCase(name)) {
      return Optional.of(branches(grid));
    }
    return grid.marketData().contingencyLists().stream()
        .filter(list -> list.id().equals(name))
        .findFirst()
        .map(OutageLists::members);
  }

  /** The loss of each closed branch. */
  public static List<Outage> branches(Grid grid) {
    return grid.network().branches().stream()
        .filter(branch -> !branch.isOpen())
        .map(branch -> Outage.ofBranch(branch.index()))
        .toList();
  }

  /** The loss of each closed branch, each generator and each DC link. */
  public static List<Outage> all(Grid grid) {
    List<Outage> all = new ArrayList<>(branches(grid));
    grid.generators().forEach(unit -> all.add(Outage.ofGenerator(unit.index())));
    grid.network().links().forEach(link -> all.add(Outage.ofLink(link.index())));
    return List.copyOf(all);
  }

  private static List<Outage> members(MarketData.Outages list) {
    Set<Outage> outages = new TreeSet<>();
    list.branches().forEach(index -> outages.add(Outage.ofBranch(index)));
    list.generators().forEach(index -> outages.add(Outage.ofGenerator(index)));
    list.links().forEach(index -> outages.add(Outage.ofLink(index)));
    return List.copyOf(outages);
  }
}
