package org.flowgate.schemes.coupling.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;
import org.flowgate.market.clearing.RemedialOptions;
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
    return "One price, zones or nodal prices: who pays?";
  }

  @Override
  public String description() {
    return "Nodal prices, one zone with redispatch, and zones coupled by NTCs and flow-based. A case"
        + " with one zone gets three proposed ones. Where the grid can be secured, all are held to N-1.";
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
    Map<String, String> operation = new LinkedHashMap<>();
    if (grid.network().branches().stream().anyMatch(branch -> branch.control().mayShift())) {
      operation.put(RemedialOptions.PHASE_SHIFTERS.id(), "preventive");
    }
    Map<String, String> secured = with(operation, ClearingOptions.SECURITY.id(), "n-1");
    boolean secure = canBeSecured(grid, secured, progress);
    notes.accept(
        secure
            ? "The grid can withstand the loss of any branch, so every set-up must, and the capacities of the zones are worked out under those outages."
            : "No dispatch withstands the loss of every branch, so the set-ups keep to the limits of the intact network only.");
    Map<String, String> common = secure ? secured : operation;
    Map<String, String> coupled =
        secure ? with(common, FlowBasedMethod.DOMAIN_SECURITY.id(), "n-1") : common;
    notes.accept(
        "Redispatch follows German practice: units from 100 kW move at cost plus an assumed 10% for wear and"
            + " readiness, and curtailed wind, sun and run-of-river get 100 "
            + grid.currency()
            + "/MWh.");
    return Stream.of(
            new Setup("Nodal", "nodal", common),
            practised(new Setup("One zone", "england-wales", with(common, "moveLoads", "true"))),
            practised(new Setup("NTC", "zonal-ntc", with(coupled, "capacities", "flow-based"))),
            practised(new Setup("Flow-based", "flow-based", coupled)))
        .map(
            setup ->
                orWithout(
                    orWithout(setup, FlowBasedMethod.DOMAIN_SECURITY), ClearingOptions.SECURITY))
        .toList();
  }

  /** The manual's page on strategic bidding gives the source of each setting. */
  private static Setup practised(Setup setup) {
    return setup
        .with("notRedispatched", "generator maxMw<0.1")
        .with("moveMarkUpShare", "10")
        .with("curtailmentCompensation", "100")
        .orElse("notRedispatched", "none");
  }

  /** Security is decided on the stored case, and some periods of a study may not allow it. */
  private static Setup orWithout(Setup setup, Option<String> security) {
    return setup.options().containsKey(security.id()) ? setup.orElse(security.id(), "none") : setup;
  }

  private static Map<String, String> with(Map<String, String> options, String id, String value) {
    Map<String, String> more = new LinkedHashMap<>(options);
    more.put(id, value);
    return more;
  }

  private static boolean canBeSecured(Grid grid, Map<String, String> options, Progress progress) {
    try {
      Market.of(
              SchemeContext.detached(grid, Options.of(ClearingOptions.after(), options), progress))
          .on(NetworkModel.NODAL)
          .secured()
          .clear();
      return true;
    } catch (SchemeException e) {
      return false;
    }
  }
}
