package org.flowgate.schemes.unified.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.flowgate.market.BranchValues;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.Clearing;
import org.flowgate.market.clearing.Market;
import org.flowgate.market.clearing.NetworkModel;

/** The zonal network of Norway and California. */
final class Zones {
  static final Option<String> TIE_REACTANCES =
      Option.text("tieReactances", "Tie reactances", "")
          .help(
              "Per-unit reactances for the zonal model, as BRANCH=X separated by commas. A tie line"
                  + " that is not listed keeps its own.");

  private final SchemeContext context;
  private final Map<Integer, Double> reactances;

  Zones(SchemeContext context) throws SchemeException {
    this.context = context;
    reactances = BranchValues.read(context, TIE_REACTANCES, x -> x != 0, "a number other than 0");
  }

  /**
   * Clears a market between the zones. Merging buses changes how parallel ties share a flow, so the
   * zonal model may refuse every dispatch although the network can carry one. The full network then
   * has the last word: it gives the cause, or else a dispatch for which the ties are widened.
   *
   * @param security applies to the zonal market only
   */
  Clearing clear(Market market, UnaryOperator<Market> security) throws SchemeException {
    try {
      return security.apply(market).on(new NetworkModel.Zonal(reactances, List.of())).clear();
    } catch (SchemeException tooNarrow) {
      Clearing nodal = market.on(NetworkModel.NODAL).clear();
      double[] injections = context.grid().dcInjections(nodal.mw(), nodal.linkMw());
      NetworkModel wider =
          new NetworkModel.Zonal(reactances, Arrays.stream(injections).boxed().toList());
      Clearing clearing = security.apply(market).on(wider).clear();
      context.message(
          "The zonal model overstates some tie flows and could not serve the load, so its limits"
              + " were widened to hold the exchanges of the nodal optimum.");
      return clearing;
    }
  }
}
