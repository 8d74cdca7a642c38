package org.flowgate.market.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.zoning.ZoneProposal;
import org.flowgate.plugins.Extensions;

/** Finds presets, and fits them to a case. */
public final class Presets {
  private static final String POINT = "org.flowgate.market.presets";

  private Presets() {}

  /** Those that are contributed now, in display order. The first to claim an id keeps it. */
  public static List<Preset> installed() {
    Map<String, Preset> byId = new HashMap<>();
    Extensions.load(POINT, Preset.class).forEach(preset -> byId.putIfAbsent(preset.id(), preset));
    return byId.values().stream()
        .sorted(Comparator.comparingInt(Preset::displayOrder).thenComparing(Preset::id))
        .toList();
  }

  public static Optional<Preset> find(String id) {
    return installed().stream().filter(preset -> preset.id().equalsIgnoreCase(id)).findAny();
  }

  /**
   * The zones that a preset needs and a grid lacks, if any. Apply them to the case before asking
   * for the set-ups.
   *
   * @param notes is told of them
   */
  public static Optional<ZoneProposal> zonesFor(
      Preset preset, Grid grid, Progress progress, Consumer<String> notes) {
    int wanted = Math.min(preset.zonesWanted(), grid.network().buses().size());
    if (wanted < 2 || grid.network().zones().size() > 1) {
      return Optional.empty();
    }
    ZoneProposal proposal = ZoneProposal.of(grid, wanted, progress);
    notes.accept(
        "The case has one zone, so the preset "
            + preset.id()
            + " proposes "
            + proposal.zoneCount()
            + " from its nodal prices and sensitivities.");
    proposal.notes().forEach(notes);
    return Optional.of(proposal);
  }
}
