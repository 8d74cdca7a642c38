package org.flowgate.schemes.unified.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Preset;
import org.flowgate.market.run.Setup;

/** One zone beside nodal prices, as its redispatch grows dearer and is then anticipated. */
public final class GamingPreset implements Preset {
  @Override
  public String id() {
    return "gaming";
  }

  @Override
  public String question() {
    return "What does one price cost once redispatch is marked up, or gamed?";
  }

  @Override
  public String description() {
    return "Nodal prices beside one zone whose redispatch is paid at cost, is marked up by 10%, or is"
        + " a market that everyone anticipates.";
  }

  @Override
  public int displayOrder() {
    return 15;
  }

  @Override
  public List<Setup> setups(Grid grid, Progress progress, Consumer<String> notes) {
    return List.of(
        new Setup("Nodal", "nodal", Map.of()),
        oneZone("At cost"),
        oneZone("Marked up").with("moveMarkUpShare", "10"),
        oneZone("Gamed").with("bidding", "inc-dec"));
  }

  private static Setup oneZone(String label) {
    return new Setup(label, "england-wales", Map.of("moveLoads", "true"));
  }
}
