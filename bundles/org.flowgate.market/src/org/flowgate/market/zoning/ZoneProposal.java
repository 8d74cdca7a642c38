package org.flowgate.market.zoning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Group;
import org.flowgate.market.Progress;
import org.flowgate.market.Wording;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Reserve;
import org.flowgate.model.Zone;

/**
 * Connected zones of buses that have similar nodal prices and load the network in similar ways. The
 * same grid always gives the same zones.
 */
public final class ZoneProposal {
  private static final String NAME_PREFIX = "Proposed ";

  private final Grid grid;
  private final int[] zoneOfBus;
  private final int zoneCount;
  private final List<String> notes = new ArrayList<>();

  private ZoneProposal(Grid grid, int[] zoneOfBus) {
    this.grid = grid;
    this.zoneOfBus = zoneOfBus;
    zoneCount = Arrays.stream(zoneOfBus).max().orElse(-1) + 1;
  }

  /**
   * Proposes a number of zones, or one for each island if there are more islands than that.
   *
   * @throws IllegalArgumentException with a message for the user, unless the number lies between 1
   *     and the number of buses
   */
  public static ZoneProposal of(Grid grid, int zones, Progress progress) {
    return of(List.of(grid), zones, progress);
  }

  /**
   * Like {@link #of(Grid, int, Progress)}, from the prices of several periods, each cleared alone.
   *
   * @param periods at least one; all have the same buses and branches
   */
  public static ZoneProposal of(List<Grid> periods, int zones, Progress progress) {
    Grid grid = periods.get(0);
    int buses = grid.network().buses().size();
    if (zones < 1 || zones > buses) {
      throw new IllegalArgumentException(
          "The number of zones must be from 1 to " + buses + ", the number of buses in service.");
    }
    BusTraits traits = new BusTraits(periods, progress);
    ZoneProposal proposal =
        new ZoneProposal(grid, WardClustering.of(grid.network(), traits.byBus(), zones, progress));
    if (!traits.hasPriceDifferences()) {
      proposal.notes.add(
          "The case has no differences of nodal price, so the zones follow sensitivities alone.");
    }
    if (proposal.zoneCount > zones) {
      proposal.notes.add(
          "The network has " + proposal.zoneCount + " islands, so each of them is one zone.");
    }
    return proposal;
  }

  /** Whether a zone was made by {@link #applyTo}, and has not been given a name since. */
  public static boolean isProposed(Group zone) {
    return zone.name().equals(NAME_PREFIX + zone.id());
  }

  public int zoneCount() {
    return zoneCount;
  }

  /** Numbers the zones from 0, in the order of their first buses. */
  public int zoneOf(int bus) {
    return zoneOfBus[bus];
  }

  /** What the user should know about the proposal, in sentences. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /**
   * Replaces the zones of the case that the grid was taken from with Z1, Z2 and so on.
   *
   * @return a sentence for each kind of data that went with the old zones
   */
  public List<String> applyTo(Case model) {
    List<String> dropped = dropZoneData(model);
    List<Zone> zones = new ArrayList<>();
    for (int i = 0; i < zoneCount; i++) {
      Zone zone = FlowgateFactory.eINSTANCE.createZone();
      zone.setId("Z" + (i + 1));
      zone.setName(NAME_PREFIX + zone.getId());
      zones.add(zone);
    }
    List<Zone> old = new ArrayList<>(model.getZones());
    model.getZones().addAll(zones);
    Map<String, Integer> zoneById = zoneById(model);
    for (Bus bus : model.getBuses()) {
      bus.setZone(zones.get(zoneById.getOrDefault(bus.getId(), 0)));
    }
    model.getZones().removeAll(old);
    return dropped;
  }

  /** A bus that is not in the snapshot follows a neighbour that is. */
  private Map<String, Integer> zoneById(Case model) {
    Map<String, Integer> zones = new HashMap<>();
    for (GridBus bus : grid.network().buses()) {
      zones.put(bus.id(), zoneOfBus[bus.index()]);
    }
    for (Branch branch : model.getBranches()) {
      String from = branch.getFrom().getId();
      String to = branch.getTo().getId();
      zones.computeIfAbsent(from, id -> zones.get(to));
      zones.computeIfAbsent(to, id -> zones.get(from));
    }
    return zones;
  }

  private static List<String> dropZoneData(Case model) {
    List<String> dropped = new ArrayList<>();
    int limits = model.getTransferLimits().size();
    if (limits > 0) {
      model.getTransferLimits().clear();
      dropped.add("Dropped " + Wording.count(limits, "transfer limit") + " of the old zones.");
    }
    for (Reserve reserve : model.getReserves()) {
      if (reserve.getZones() != null) {
        reserve.setZones(null);
        dropped.add(
            "Reserve "
                + reserve.getId()
                + " was tied to the old zones, and may now be held anywhere.");
      }
    }
    int profiles = model.getProfiles().size();
    if (model.getProfiles().removeIf(profile -> profile.getTarget() instanceof Zone)) {
      int gone = profiles - model.getProfiles().size();
      dropped.add("Dropped " + Wording.count(gone, "profile") + " of the old zones.");
    }
    return dropped;
  }
}
