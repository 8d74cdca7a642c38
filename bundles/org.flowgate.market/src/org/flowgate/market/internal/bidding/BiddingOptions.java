package org.flowgate.market.internal.bidding;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridTargets;
import org.flowgate.grid.Unit;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.SchemeException;
import org.flowgate.model.change.ChangeException;

/** The options that the core applies around every scheme. */
public final class BiddingOptions {
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;

  static final Option<String> NOT_REDISPATCHED =
      Option.text("notRedispatched", "Not redispatched", "")
          .help(
              "The units that keep their market quantity: ids, or a target such as technology=nuclear or generator maxMw<10.");
  static final Option<Double> MOVE_MARK_UP =
      Option.number("moveMarkUp", "Mark-up on moves", 0)
          .range(0, NO_BOUND)
          .unit("$/MWh")
          .help("A move up is offered this much above cost, and a move down this much below.");
  static final Option<Double> MOVE_MARK_UP_SHARE =
      percentage("moveMarkUpShare", "Mark-up on moves, share of cost", 0)
          .help("Adds this share of the unit's marginal cost to the mark-up.");
  static final Option<String> MARKED_UP =
      Option.text("markedUp", "Marked up", "all")
          .help("The units that the mark-ups on moves apply to: all, ids, or a target.");
  static final Option<Double> CURTAILMENT_COMPENSATION =
      Option.optionalNumber("curtailmentCompensation", "Compensation for curtailment")
          .range(0, NO_BOUND)
          .unit("$/MWh")
          .help(
              "What wind, sun and run-of-river are paid for being moved down, on top of their market revenue. The operator chooses them by it.");
  static final Option<String> BIDDING =
      Option.choice("bidding", "Bidding", "cost", "inc-dec", "owners")
          .help(
              "cost: everyone bids true cost. inc-dec: price-takers anticipate the redispatch in their market offers. owners: each owner marks up or withholds as pays it best.");
  static final Option<Double> SHARE =
      percentage("share", "Share that games", 100)
          .help("With inc-dec: the part of each unit that anticipates the redispatch.");
  static final Option<Double> FORESIGHT =
      percentage("foresight", "Foresight", 100)
          .help("With inc-dec: how likely they hold the redispatch to be.");
  static final Option<String> MOVE_PRICE =
      Option.choice("movePrice", "Price of moves", "marginal", "as-bid")
          .help(
              "With inc-dec, in place of the scheme's rule: every move gets the marginal price of the redispatch, or only those who game ask it and the others get their cost.");
  static final Option<String> MARK_UPS =
      Option.text("markUps", "Mark-ups to try, in %", "0, 10, 25, 50, 100")
          .help(
              "With owners: the percentages by which an owner may raise all its offers. They may be negative.");
  static final Option<String> WITHHOLDING =
      Option.text("withholding", "Withholding to try, in %", "0")
          .help(
              "With owners: the percentages of its generators' ranges that an owner may keep back.");
  static final Option<Double> PRICE_CAP =
      Option.optionalNumber("priceCap", "Cap on offers")
          .unit("$/MWh")
          .help("With owners: no mark-up takes an offer above this.");
  static final Option<Double> MIN_GAIN =
      Option.number("minGain", "Least gain", 0.01)
          .range(0, NO_BOUND)
          .unit("$/h")
          .help("With owners: an owner changes its strategy only for more than this.");
  static final Option<Integer> ROUNDS =
      Option.integer("biddingRounds", "Rounds of bidding", 20)
          .range(1, 1000)
          .help("Without an equilibrium by then, the round with the least regret is shown.");
  static final Option<String> SCREENS =
      Option.choice("screens", "Market power screens", "auto", "on", "off")
          .help(
              "Concentration, residual supply, and who is pivotal for each binding limit. auto shows them where generators have owners.");

  /** In the order of forms. */
  public static final List<Option<?>> ALL =
      List.of(
          NOT_REDISPATCHED,
          MOVE_MARK_UP,
          MOVE_MARK_UP_SHARE,
          MARKED_UP,
          CURTAILMENT_COMPENSATION,
          BIDDING,
          SHARE,
          FORESIGHT,
          MOVE_PRICE,
          MARK_UPS,
          WITHHOLDING,
          PRICE_CAP,
          MIN_GAIN,
          ROUNDS,
          SCREENS);

  private BiddingOptions() {}

  private static Option<Double> percentage(String id, String label, double byDefault) {
    return Option.number(id, label, byDefault).range(0, 100).unit("%");
  }

  /** Where the scheme has an option of its own by the same id, the core keeps to its default. */
  static <T> T read(Options options, Option<T> option) {
    return options.declared().contains(option) ? options.get(option) : option.defaultValue();
  }

  /** The indices of the units that a target names: none if it is empty, or all. */
  static Set<Integer> units(Options options, Option<String> option, Grid grid)
      throws SchemeException {
    String target = read(options, option).strip();
    if (target.isEmpty() || target.equalsIgnoreCase("none")) {
      return Set.of();
    }
    try {
      List<Unit> named =
          target.equalsIgnoreCase("all") ? grid.units() : GridTargets.units(grid, target);
      return named.stream().map(Unit::index).collect(Collectors.toSet());
    } catch (ChangeException e) {
      throw SchemeException.notApplicable(
          "The option " + option.id() + " must name units: " + e.reason() + ".");
    }
  }

  /** A list of percentages as shares, with 0 first. */
  static List<Double> shares(Options options, Option<String> option, double lowest, double highest)
      throws SchemeException {
    Option<Double> one = Option.number(option.id(), option.label(), 0).range(lowest, highest);
    Set<Double> shares = new LinkedHashSet<>(List.of(0.0));
    for (String typed : read(options, option).split("[,;\\s%]+")) {
      try {
        shares.add(typed.isEmpty() ? 0 : one.parse(typed) / 100 + 0.0);
      } catch (IllegalArgumentException e) {
        throw SchemeException.notApplicable(
            "Each entry of the option "
                + option.id()
                + " must be "
                + one.accepts()
                + ", not '"
                + typed
                + "'.");
      }
    }
    return List.copyOf(shares);
  }
}
