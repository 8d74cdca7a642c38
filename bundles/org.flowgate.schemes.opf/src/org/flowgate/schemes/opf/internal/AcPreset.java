package org.flowgate.schemes.opf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.flowgate.grid.Grid;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Preset;
import org.flowgate.market.run.Setup;

/** The DC market beside those that see losses, voltages and voltage stability. */
public final class AcPreset implements Preset {
  @Override
  public String id() {
    return "ac";
  }

  @Override
  public String question() {
    return "What do losses and voltages add?";
  }

  @Override
  public String description() {
    return "Nodal prices on the DC network, on the AC network, and on the AC network with a margin"
        + " against voltage collapse, each settled at full marginal cost.";
  }

  @Override
  public int displayOrder() {
    return 30;
  }

  @Override
  public List<Setup> setups(Grid grid, Progress progress, Consumer<String> notes) {
    List<Setup> setups = new ArrayList<>(List.of(new Setup("Nodal (DC)", "nodal", Map.of())));
    AcOpfScheme market = new AcOpfScheme();
    Optional<String> missing = market.missing(grid, Options.of(market.options(), Map.of()));
    missing.ifPresentOrElse(
        reason -> notes.accept("The preset ac leaves out its AC schemes. " + reason),
        () ->
            setups.addAll(
                List.of(
                    Setup.of(market.id()), Setup.of("stability-opf").with("settlement", "full"))));
    return setups;
  }
}
