package org.flowgate.schemes.pricesignals.internal;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Requirements;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.schemes.pricesignals.internal.market.TrueCosts;

/** The declaration of the scheme. {@link SignalRun} runs it. */
public final class PriceSignalsScheme implements Scheme {
  static final Option<String> COSTS =
      Option.choice("costs", "The operator's costs", "inferred", "known")
          .help(
              "Inferred from outputs over several rounds, or known, so that one round is enough.");
  static final Option<Double> FIRST_GUESS =
      Option.number("firstGuess", "First guess of a slope", 0.01)
          .range(1e-6, 1000)
          .unit("$/MWh per MW")
          .help(
              "The rise of marginal cost that the operator first assumes for the first unit. The outcome does not depend on it.");
  static final Option<Integer> OBSERVATIONS =
      Option.integer("observations", "Simulated observations", 4)
          .range(2, 100)
          .help("How many load levels the operator watches, where the case has no observations.");
  static final Option<Double> LOAD_SPREAD =
      Option.number("loadSpread", "Spread of load levels", 30)
          .range(1, 90)
          .unit("%")
          .help("How far from the present demand the furthest simulated level lies.");
  static final Option<Integer> ROUNDS =
      Option.integer("rounds", "Round limit", 200)
          .range(1, 500)
          .help("The most sets of adders that the operator issues.");
  static final Option<String> CONSTANT =
      Option.choice("constant", "Free constant", "zero-revenue", "charges-only", "rewards-only")
          .help(
              "Shifts all adders alike, which changes who pays but not the dispatch: so that they earn nothing, so that none is negative, or so that none is positive.");
  static final Option<Double> NOISE =
      Option.number("noise", "Response noise", 0)
          .range(0, 50)
          .unit("%")
          .help(
              "The standard deviation of a unit's error in each outcome, as a share of its output without adders.");
  static final Option<Integer> SEED =
      Option.integer("seed", "Seed", 1).help("The same seed gives the same noise.");
  static final Option<Boolean> APPROXIMATE =
      Option.flag("approximate", "Approximate flat and stepwise bids", true)
          .help(
              "Lets each flat block answer along a gently rising line. Costs are still counted with their own bids.");
  static final Option<Double> COST_SPREAD =
      Option.number("costSpread", "Rise of an approximation", 10)
          .range(1, 200)
          .unit("%")
          .help(
              "How far the approximation of a flat block rises over the block, as a share of its price.");

  @Override
  public String id() {
    return "price-signals";
  }

  @Override
  public String name() {
    return "Price signals";
  }

  @Override
  public String description() {
    return "The operator infers costs from outputs alone, and adds a charge or a reward to each"
        + " unit's price until the market relieves the overloads by itself.";
  }

  @Override
  public int displayOrder() {
    return 110;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        COSTS,
        FIRST_GUESS,
        OBSERVATIONS,
        LOAD_SPREAD,
        ROUNDS,
        CONSTANT,
        NOISE,
        SEED,
        APPROXIMATE,
        COST_SPREAD,
        ClearingOptions.SECURITY,
        ClearingOptions.SECURITY_PENALTY);
  }

  @Override
  public Optional<String> missing(Grid grid, Options options) {
    return Requirements.bids(grid)
        .or(() -> options.get(APPROXIMATE) ? Optional.empty() : risingCosts(grid));
  }

  private static Optional<String> risingCosts(Grid grid) {
    List<String> flat = TrueCosts.unsuitable(grid).stream().map(Unit::id).toList();
    return flat.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Needs rising marginal costs, and those of "
                + Wording.list(flat)
                + " are flat or stepwise. Leave the option approximate on for a quadratic approximation.");
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    new SignalRun(context).run();
  }
}
