package org.flowgate.schemes.auction.internal;

import java.util.List;
import org.flowgate.market.Option;
import org.flowgate.market.clearing.ClearingOptions;

/** The options of {@link AuctionScheme}. */
final class AuctionOptions {
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;

  static final Option<String> DEMAND =
      Option.choice("demand", "Demand", "elastic", "inelastic")
          .help("Inelastic demand is served whatever its price, and is paid for being curtailed.");

  static final Option<String> SECURITY =
      Option.text("security", "Security", "n-1")
          .suggesting(ClearingOptions.SECURITY::suggestions)
          .help(
              "none, n-1, or the id of a contingency list: the single outages that the trade must"
                  + " withstand.");

  static final Option<Double> POST_OUTAGE_MIN_VOLTAGE =
      Option.optionalNumber("postOutageMinVoltage", "Lowest voltage after an outage")
          .range(0, 1.5)
          .unit("p.u.")
          .help("Replaces every bus's lower voltage limit while a branch is out.");

  static final Option<Boolean> REACTIVE_LIMITS =
      Option.flag("reactiveLimits", "Reactive limits", true)
          .help("Generators hold their voltage only within their reactive range.");

  static final Option<Boolean> STOP_AT_Q =
      Option.flag("stopAtQ", "Stop at the first reactive limit", false)
          .help("Ends a margin where a generator bus first reaches a reactive limit.");

  static final Option<Double> RESERVE =
      Option.number("reserve", "Reserve margin", 0)
          .range(0, NO_BOUND)
          .unit("MW")
          .help("Transfer capability that is kept free beyond the trade.");

  static final Option<String> REDISPATCH =
      Option.choice("redispatch", "Redispatch rule", "sensitivity", "cheapest", "none")
          .help(
              "Which offer is raised: the one that helps most, or the cheapest that helps. none"
                  + " goes straight to curtailment.");

  static final Option<String> BROKEN_LIMITS =
      Option.choice("brokenLimits", "Limits broken before the trade", "auto", "stop", "waive")
          .help(
              "stop gives no outcome if the fixed parts alone break a limit; waive lists such"
                  + " limits and sets them aside. auto waives only where the case had to be split.");

  static final Option<Double> BID_SHARE =
      Option.number("bidShare", "Share of load that is bid", 10)
          .range(0.1, 100)
          .unit("%")
          .help("In a case without demand bids, the part of each load that the auction serves.");

  static final Option<String> FIXED_GENERATION =
      Option.choice(
              "fixedGeneration",
              "Fixed generation follows",
              "auto",
              "optimum",
              "schedule",
              "ac-optimum")
          .help(
              "In a case without fixed generation, what it is scaled from: the DC optimum, the"
                  + " stored schedule, or the AC optimum with its voltages. auto takes the one that"
                  + " breaks the fewest limits.");

  static final Option<Double> CURTAILMENT_PRICE =
      Option.optionalNumber("curtailmentPrice", "Curtailment price")
          .range(0, NO_BOUND)
          .unit("$/MWh")
          .help("For inelastic loads that state none of their own.");

  static final Option<Double> STEP =
      Option.optionalNumber("step", "Largest step")
          .range(0.01, NO_BOUND)
          .unit("MW")
          .help("The most that one step moves; none is 5 MW, or 2 % of the trade if that is more.");

  static final Option<Integer> MAX_STEPS =
      Option.integer("maxSteps", "Most steps", 1000)
          .range(0, 100_000)
          .help("After this many steps, the whole trade is cut in proportion until it is secure.");

  static final Option<Double> MAX_OUTAGES =
      Option.optionalNumber("maxOutages", "Most outages")
          .range(1, NO_BOUND)
          .help(
              "Checks only this many outages, those of the branches with the largest flows. none"
                  + " checks all of n-1 on up to "
                  + OutageChoice.BUSES_WITH_ALL_OUTAGES
                  + " buses, and fewer on larger networks.");

  static final List<Option<?>> ALL =
      List.of(
          DEMAND,
          SECURITY,
          POST_OUTAGE_MIN_VOLTAGE,
          REACTIVE_LIMITS,
          STOP_AT_Q,
          RESERVE,
          REDISPATCH,
          BROKEN_LIMITS,
          BID_SHARE,
          FIXED_GENERATION,
          CURTAILMENT_PRICE,
          STEP,
          MAX_STEPS,
          MAX_OUTAGES);

  private AuctionOptions() {}
}
