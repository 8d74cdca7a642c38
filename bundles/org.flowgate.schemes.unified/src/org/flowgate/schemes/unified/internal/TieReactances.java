package org.flowgate.schemes.unified.internal;

import org.flowgate.market.BranchValues;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.NetworkModel;

/** The zonal network, with the reactances of its tie lines overridden where the user asks. */
final class TieReactances {
  static final Option<String> OPTION =
      Option.text("tieReactances", "Tie reactances", "")
          .help(
              "Per-unit reactances for the zonal model, as BRANCH=X separated by commas. A tie line"
                  + " that is not listed keeps its own.");

  private TieReactances() {}

  static NetworkModel zonalNetwork(SchemeContext context) throws SchemeException {
    return new NetworkModel.Zonal(
        BranchValues.read(context, OPTION, x -> x != 0, "a number other than 0"));
  }
}
