package org.flowgate.schemes.opf.internal.stability;

import java.util.List;
import org.flowgate.market.Option;
import org.flowgate.market.clearing.ClearingOptions;

/** The options of {@link StabilityOpfScheme}. */
final class StabilityOptions {
  /** No margin is sought beyond this: a market that may buy nothing has no largest margin. */
  static final double MARGIN_CAP = 10;

  /** The automatic sweep clears the market often, so it needs a program no larger than this. */
  static final int SWEEP_BUSES = 1500;

  static final Option<Double> MARGIN =
      Option.number("margin", "Loading margin", 0.05)
          .range(0, MARGIN_CAP)
          .help(
              "The share by which all load and generation must be able to grow within every limit:"
                  + " 0.05 is 5 %. If it is not set and cannot be held, the largest that can is taken.");

  static final Option<String> SETTLEMENT =
      Option.choice("settlement", "Settlement", "operating", "full")
          .help(
              "operating pays the prices of the operating point, as the paper does, and these leave out"
                  + " the cost of the margin. full pays the full marginal cost, which includes it.");

  static final Option<String> DEMAND =
      Option.choice("demand", "Demand", "elastic", "inelastic")
          .help(
              "Inelastic loads take their scheduled quantity at any price. If none has a schedule,"
                  + " they take what they would buy with no margin.");

  static final Option<String> SECURITY =
      ClearingOptions.SECURITY.help(
          "none, n-1, or the id of a contingency list: the single outages after which the margin"
              + " must still hold, within emergency ratings.");

  static final Option<Boolean> SKIP_UNSECURABLE =
      Option.flag("skipUnsecurable", "Skip unsecurable outages", false)
          .help(
              "Lists and leaves out the outages that rule the margin out, alone or together, instead of failing.");

  static final Option<String> SWEEP =
      Option.choice("sweep", "Sweep over the margin", "auto", "iteration", "steps", "none")
          .help(
              "How the charts' margins are chosen: by the iteration of continuation and OPF, or in"
                  + " even steps. auto iterates where the operating and stressed points have up to "
                  + SWEEP_BUSES
                  + " buses together, and draws no charts on more.");

  static final Option<Double> SWEEP_END =
      Option.optionalNumber("sweepEnd", "End of the sweep")
          .range(0, MARGIN_CAP)
          .help("The last margin of the charts; none goes to just under the largest margin.");

  static final Option<Double> SWEEP_STEP =
      Option.optionalNumber("sweepStep", "Step of the sweep")
          .range(0.001, MARGIN_CAP)
          .help(
              "The even step, and the iteration's step when the continuation gains nothing; none"
                  + " is an eighth of the way from the free margin to the end.");

  static final List<Option<?>> ALL =
      List.of(MARGIN, SETTLEMENT, DEMAND, SECURITY, SKIP_UNSECURABLE, SWEEP, SWEEP_END, SWEEP_STEP);

  private StabilityOptions() {}
}
