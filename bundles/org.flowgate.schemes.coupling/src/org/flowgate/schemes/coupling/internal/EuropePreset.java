package org.flowgate.schemes.coupling.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Preset;
import org.flowgate.market.run.Setup;

/** The designs that Europe's debate on bidding zones is about. */
public final class EuropePreset implements Preset {
  @Override
  public String id() {
    return "europe";
  }

  @Override
  public String question() {
    return "One price, bidding zones or nodal prices: what does each cost, and who pays?";
  }

  @Override
  public String description() {
    return "Nodal prices, one zone with redispatch, and zones coupled by NTCs and flow-based. A case"
        + " with one zone gets three proposed ones.";
  }

  @Override
  public int displayOrder() {
    return 10;
  }

  @Override
  public int zonesWanted() {
    return 3;
  }

  @Override
  public List<Setup> setups(Grid grid, Progress progress, Consumer<String> notes) {
    return List.of(
        new Setup("Nodal", "nodal", Map.of()),
        new Setup("One zone", "england-wales", Map.of("moveLoads", "true")),
        new Setup("NTC", "zonal-ntc", Map.of("capacities", "flow-based")),
        new Setup("Flow-based", "flow-based", Map.of()));
  }
}
