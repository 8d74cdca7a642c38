package org.flowgate.market.clearing;

import java.util.List;
import org.flowgate.market.Option;
import org.flowgate.market.SchemeContext;

/**
 * Options for what an operator can do besides redispatch. Every {@link Market#secured} market obeys
 * them, if its scheme declares them, as {@link ClearingOptions#after} does.
 */
public final class RemedialOptions {
  public static final Option<String> PHASE_SHIFTERS =
      Option.choice("phaseShifters", "Phase shifters", "fixed", "preventive", "curative", "both")
          .help(
              "When branches with a range of phase shifts may move, free of charge: never, before any outage, after an outage, or both.");

  public static final Option<Boolean> CURATIVE =
      Option.flag("curative", "Curative actions", false)
          .help(
              "After each outage of the option security, flows must also be able to return within their normal ratings, by the curative moves that the case allows.");

  public static final Option<String> OBJECTIVE =
      Option.choice("redispatchObjective", "Redispatch minimises", "cost", "volume")
          .help(
              "volume moves the fewest MW, then at least cost. It keeps the market's prices and pays the moves as bid.");

  public static final Option<Integer> OPENINGS =
      Option.integer("openings", "Branches to open", 0)
          .range(0, Double.POSITIVE_INFINITY)
          .help(
              "The most branches that a greedy search may open, from those marked switchable, or from all if none is marked.");

  public static final Option<Integer> SWITCH_TRIALS =
      Option.integer("switchTrials", "Trials for each opening", 20)
          .range(1, Double.POSITIVE_INFINITY)
          .help("How many of the most promising branches are tried for each opening.");

  public static final Option<Double> MIN_SAVING =
      Option.number("minSaving", "Least saving of an opening", 1)
          .range(0, Double.POSITIVE_INFINITY)
          .unit("$/h")
          .help(
              "A branch is opened only if that saves so much; in MW if the redispatch minimises volume.");

  static final List<Option<?>> ALL =
      List.of(PHASE_SHIFTERS, CURATIVE, OBJECTIVE, OPENINGS, SWITCH_TRIALS, MIN_SAVING);

  private RemedialOptions() {}

  /** A plug-in may have an option of its own by the same id, which means something else. */
  static <T> T read(SchemeContext context, Option<T> option) {
    return context.options().declared().contains(option)
        ? context.get(option)
        : option.defaultValue();
  }
}
