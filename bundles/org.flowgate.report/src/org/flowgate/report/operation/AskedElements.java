package org.flowgate.report.operation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridTargets;
import org.flowgate.grid.Group;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.grid.OutageLists;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcState;
import org.flowgate.model.change.ChangeException;

/** Finds the elements that a user's question names. */
public final class AskedElements {
  /** Names every branch, generator and DC link. */
  public static final String ALL = "all";

  private AskedElements() {}

  /**
   * Reads all, n-1, the id of a contingency list, or a target of branches, generators or DC links.
   */
  public static List<Outage> outages(Grid grid, String text) throws UnanswerableException {
    List<Outage> outages =
        OutageLists.named(grid, text.strip())
            .orElseGet(
                () ->
                    ALL.equalsIgnoreCase(text.strip())
                        ? OutageLists.all(grid)
                        : target(grid, text));
    if (outages.isEmpty()) {
      throw new UnanswerableException(
          "'"
              + text.strip()
              + "' names no branch, generator or DC link in service, and no contingency list that has one.");
    }
    return outages;
  }

  /**
   * A bare id is that of a branch if there is one, and otherwise of a generator, or else of a DC
   * link.
   */
  private static List<Outage> target(Grid grid, String text) {
    List<Outage> found =
        orNone(() -> GridTargets.branches(grid, text)).stream()
            .map(branch -> Outage.ofBranch(branch.index()))
            .toList();
    if (found.isEmpty()) {
      found =
          orNone(() -> GridTargets.units(grid, text)).stream()
              .filter(Unit::isGenerator)
              .map(unit -> Outage.ofGenerator(unit.index()))
              .toList();
    }
    return found.isEmpty()
        ? orNone(() -> GridTargets.links(grid, text)).stream()
            .map(link -> Outage.ofLink(link.index()))
            .toList()
        : found;
  }

  private static <T> List<T> orNone(Supplier<List<T>> selection) {
    try {
      return selection.get();
    } catch (ChangeException ofAnotherKind) {
      return List.of();
    }
  }

  /** One outage after which there are flows. */
  static Outage outage(Grid grid, String text) throws UnanswerableException {
    Outage outage = only(target(grid, text), text, "branch, generator or DC link");
    if (!DcState.canFollow(grid, outage)) {
      throw new UnanswerableException(
          "Losing "
              + outage.label(grid)
              + (outage.isBranch()
                  ? " splits the network, so no other branch can take over its flow."
                  : " leaves an island without a generator to pick up."));
    }
    return outage;
  }

  static GridBranch branch(Grid grid, String text) throws UnanswerableException {
    return only(orNone(() -> GridTargets.branches(grid, text)), text, "branch");
  }

  private static <T> T only(List<T> found, String text, String noun) throws UnanswerableException {
    if (found.size() != 1) {
      throw new UnanswerableException(
          "'"
              + text.strip()
              + "' must name one "
              + noun
              + " in service, but names "
              + (found.isEmpty() ? "none" : found.size())
              + ".");
    }
    return found.get(0);
  }

  /** One end of a trade: its name in a sentence, and a weight for each bus. */
  record Place(String name, double[] weights) {}

  /**
   * Reads a bus, a zone or some units. A bare id is tried in that order. A trade spreads over
   * generators by their maximum outputs, and over the buses of a zone that has none equally.
   */
  static Place place(Grid grid, String typed) throws UnanswerableException {
    String text = typed.strip();
    Network network = grid.network();
    double[] weights = new double[network.buses().size()];
    List<GridBus> buses = orNone(() -> GridTargets.buses(grid, text));
    Optional<Group> zone =
        network.zones().stream()
            .filter(each -> text.equals(each.id()) || text.equals("zone " + each.id()))
            .findFirst();
    List<Unit> units;
    String name;
    if (buses.size() == 1 && !text.startsWith("zone ")) {
      weights[buses.get(0).index()] = 1;
      return new Place("bus " + buses.get(0).id(), weights);
    } else if (zone.isPresent()) {
      int index = zone.get().index();
      name = "zone " + zone.get().id();
      units =
          grid.generators().stream()
              .filter(unit -> network.zoneOf(unit.bus()) == index && unit.maxMw() > 0)
              .toList();
      Arrays.setAll(weights, bus -> units.isEmpty() && network.zoneOf(bus) == index ? 1 : 0);
    } else {
      units = orNone(() -> GridTargets.units(grid, text));
      name = units.size() == 1 ? units.get(0).describe() : text;
      if (units.isEmpty()) {
        throw new UnanswerableException(
            "'" + text + "' names no bus, zone, generator or load in service.");
      }
    }
    double largest =
        grid.units().stream()
            .mapToDouble(Unit::maxMw)
            .filter(Double::isFinite)
            .reduce(1, Math::max);
    units.forEach(
        unit ->
            weights[unit.bus()] +=
                units.size() == 1 ? 1 : Math.max(0, Math.min(largest, unit.maxMw())));
    return new Place(name, weights);
  }
}
