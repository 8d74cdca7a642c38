package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flowgate.grid.OutageLists;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.clearing.NetworkModel;

/** The options of the flow-based capacity calculation, and the domain that they give. */
final class FlowBasedMethod {
  private static final Option<String> SHIFT_KEYS =
      Option.choice("shiftKeys", "Shift keys", "capacity", "output", "flat")
          .help(
              "How a change of a zone's net position is taken to spread over its buses: by the generators' ranges, by their outputs in the base case, or equally.");
  private static final Option<String> BASE_CASE =
      Option.choice("baseCase", "Base case", "nodal", "unconstrained")
          .help("The forecast dispatch: the nodal optimum, or that of one market with no network.");
  private static final Option<Double> THRESHOLD =
      percentage("threshold", "Critical branch threshold", 5)
          .help(
              "A branch inside a zone limits the market if at least this share of a trade between two zones flows over it. Tie lines always do.");
  private static final Option<Double> RELIABILITY_MARGIN =
      percentage("reliabilityMargin", "Reliability margin", 10)
          .help("The share of each rating that is held back for errors of the forecast.");
  private static final Option<Double> MINIMUM_SHARE =
      percentage("minimumShare", "Minimum share for trade", 70)
          .help(
              "The share of each rating that the market gets even if flows within zones leave less. 0 sets no minimum.");

  static final Option<String> DOMAIN_SECURITY =
      Option.text("domainSecurity", "Outages in the capacities", "none")
          .suggesting(OutageLists::names)
          .help(
              "none, n-1, or the id of a contingency list: the branch outages after which the capacities given to the market must still hold.");

  private static final Option<String> PLOT =
      Option.text("domainPlot", "Exchanges to plot", "")
          .help(
              "The two exchanges on the axes of the plot of the domain, as in 'A to B, C to B'. By default the largest.");

  /** Only a scheme that declares it has zones outside its region. */
  static final Option<String> REGION =
      Option.text("region", "Coupled zones", "")
          .help(
              "The zones that trade, separated by commas; by default all. The others keep their net positions of the base case.");

  private FlowBasedMethod() {}

  private static Option<Double> percentage(String id, String label, double byDefault) {
    return Option.number(id, label, byDefault).range(0, 100).unit("%");
  }

  /** A scheme's own options, then those of the calculation, then those of every market. */
  static List<Option<?>> optionsAfter(Option<?>... own) {
    List<Option<?>> all = new ArrayList<>(List.of(own));
    all.addAll(
        ClearingOptions.after(
            SHIFT_KEYS,
            BASE_CASE,
            THRESHOLD,
            RELIABILITY_MARGIN,
            MINIMUM_SHARE,
            DOMAIN_SECURITY,
            PLOT));
    return ClearingOptions.withRedispatchOverWindows(all);
  }

  static CriticalBranches domain(SchemeContext context, Areas areas) throws SchemeException {
    BaseCase base = baseCase(context);
    double[] keys = ShiftKeys.of(context.grid(), areas, base, context.get(SHIFT_KEYS));
    CriticalElement.Rules rules =
        new CriticalElement.Rules(
            context.get(THRESHOLD) / 100,
            context.get(RELIABILITY_MARGIN) / 100,
            context.get(MINIMUM_SHARE) / 100);
    CoupledRegion region =
        CoupledRegion.of(context.grid().network(), areas, base, context.get(REGION));
    Candidates candidates = new Candidates(context, region, base, keys, rules, outages(context));
    // The periods of a window must all clear the same number of markets.
    return CriticalBranches.of(
        context.grid(), candidates, base, context.window().isPresent(), context.get(PLOT));
  }

  /** The branches after whose loss the capacities must hold. None of them splits an island. */
  static List<Integer> outages(SchemeContext context) throws SchemeException {
    DcNetwork dc = DcNetwork.of(context.grid().network());
    return ClearingOptions.outages(context, DOMAIN_SECURITY).stream()
        .filter(branch -> !dc.isBridge(branch))
        .toList();
  }

  private static BaseCase baseCase(SchemeContext context) throws SchemeException {
    if (context.get(BASE_CASE).equals("nodal")) {
      Optional<BaseCase> nodal = BaseCase.nodal(context);
      if (nodal.isPresent()) {
        return nodal.get();
      }
      context.message("There is no nodal optimum, so the base case ignores the network.");
    }
    return BaseCase.on(context, NetworkModel.NONE);
  }
}
