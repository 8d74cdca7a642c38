package org.flowgate.schemes.unified.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.run.Preset;
import org.flowgate.market.run.Setup;

/** The five schemes of the unified framework, with their defaults. */
public final class ClassicPreset implements Preset {
  /** In $/MWh: far above any bid, so that only load that cannot be served is shed. */
  private static final String LOST_LOAD = "10000";

  @Override
  public String id() {
    return "classic";
  }

  @Override
  public String question() {
    return "How do the classic designs compare?";
  }

  @Override
  public String description() {
    return "Nodal prices, England and Wales, Sweden, Norway and California, each as first designed.";
  }

  @Override
  public int displayOrder() {
    return 20;
  }

  @Override
  public List<Setup> setups(Grid grid, Progress progress, Consumer<String> notes) {
    return Stream.of("nodal", "england-wales", "sweden", "norway", "california")
        .map(
            id ->
                id.equals("england-wales")
                    ? Setup.of(id).orElse("moveLoads", "true")
                    : Setup.of(id))
        .map(
            setup ->
                setup.schemeId().equals("nodal")
                    ? setup
                    : setup.orElse(ClearingOptions.SHED_PRICE.id(), LOST_LOAD))
        .toList();
  }
}
