package org.flowgate.schemes.bilateral.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Requirements;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.clearing.ClearingOptions;

/** The declaration of the scheme. {@link PenaltyLoop} runs it. */
public final class BilateralScheme implements Scheme {
  static final Option<Double> CONGESTION_PRICE =
      Option.number("congestionPrice", "Congestion price", 1)
          .range(0, 1e6)
          .unit("$/MWh per MW")
          .help(
              "Each MW of overload adds this much to the prices of the trades on a line, shared by their parts of its flow.");
  static final Option<String> LINE_PRICES =
      Option.text("linePrices", "Congestion prices by line", "")
          .help(
              "BRANCH=PRICE separated by commas, for lines that have a congestion price of their own.");
  static final Option<Boolean> CUMULATIVE =
      Option.flag("cumulative", "Penalties add up", true)
          .help(
              "Adds each round's penalties to the current prices. Otherwise they are added to the original ones, as in the paper, which tends to cycle.");
  static final Option<Integer> ROUNDS =
      Option.integer("rounds", "Round limit", 50)
          .range(0, 1000)
          .help(
              "After this many rounds of penalties the operator imposes the nearest secure totals.");
  static final Option<String> START =
      Option.choice("start", "First matrix", "transactions", "prices")
          .help(
              "Starts from the transactions of the case if it has any, or always from the prices.");
  static final Option<String> NEGOTIATE =
      Option.choice("negotiate", "Negotiate", "missing", "all", "none")
          .help(
              "Which pairs haggle: those for which the case gives no price, all of them, or none. They start from the given price, or else from the seller's offer.");
  static final Option<Double> DEMAND_CHANGE =
      Option.number("demandChange", "Rise in demand", 5)
          .range(-100, 100)
          .unit("%")
          .help(
              "The share of each buyer's demand that is new since the hour of the starting prices.");
  static final Option<Integer> SEED =
      Option.integer("seed", "Seed", 1).help("The same seed gives the same negotiation.");

  private static final Option<Double> SECURITY_PENALTY =
      ClearingOptions.SECURITY_PENALTY.help(
          "Lets the fallback exceed limits after outages instead of failing. A MW of excess then weighs as much as moving one more MW at a seller that has moved this many.");

  /** The prices of this many pairs take 600 MB. */
  private static final long MOST_PAIRS = 50_000_000;

  @Override
  public String id() {
    return "bilateral";
  }

  @Override
  public String name() {
    return "Bilateral";
  }

  @Override
  public String description() {
    return "Buyers and sellers trade in pairs at negotiated prices. The operator penalises the"
        + " trades that overload a line and rewards those that relieve it, and they trade again.";
  }

  @Override
  public int displayOrder() {
    return 120;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        CONGESTION_PRICE,
        LINE_PRICES,
        CUMULATIVE,
        ROUNDS,
        START,
        NEGOTIATE,
        DEMAND_CHANGE,
        SEED,
        ClearingOptions.SECURITY,
        SECURITY_PENALTY);
  }

  @Override
  public Optional<String> missing(Grid grid, Options options) {
    if ((long) grid.generators().size() * grid.loads().size() > MOST_PAIRS) {
      return Optional.of(
          "Needs a smaller case: it keeps a price for every pair of a generator and a load, up to "
              + MOST_PAIRS / 1_000_000
              + " million.");
    }
    Set<Integer> priced = new HashSet<>();
    grid.marketData().bilateralPrices().forEach(pair -> priced.add(pair.seller()));
    boolean pricesSuffice =
        !priced.isEmpty()
            && !Quantities.needMarket(grid)
            && grid.generators().stream()
                .allMatch(g -> g.hasBid() || !g.isFlexible() || priced.contains(g.index()));
    return pricesSuffice ? Optional.empty() : Requirements.bids(grid);
  }

  @Override
  public void run(SchemeContext context) throws SchemeException {
    new PenaltyLoop(context).run();
  }
}
