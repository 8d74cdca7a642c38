package org.flowgate.schemes.unified.internal;

import java.util.HashMap;
import java.util.Map;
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
    String text = context.get(OPTION);
    if (text.isBlank()) {
      return NetworkModel.ZONAL;
    }
    Map<String, Integer> branches = new HashMap<>();
    context.grid().network().branches().forEach(b -> branches.put(b.id(), b.index()));
    Map<Integer, Double> reactances = new HashMap<>();
    for (String entry : text.split("[,;]")) {
      int equals = entry.lastIndexOf('=');
      Integer branch = equals < 0 ? null : branches.get(entry.substring(0, equals).strip());
      double reactance = number(entry.substring(equals + 1));
      if (branch == null || !Double.isFinite(reactance) || reactance == 0) {
        throw SchemeException.notApplicable(
            "In the option tieReactances, '"
                + entry.strip()
                + "' must be the id of a branch in service, '=' and a number other than 0.");
      }
      reactances.put(branch, reactance);
    }
    return new NetworkModel.Zonal(Map.copyOf(reactances));
  }

  private static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
