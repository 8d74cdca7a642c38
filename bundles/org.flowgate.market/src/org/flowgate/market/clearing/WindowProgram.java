package org.flowgate.market.clearing;

import static org.flowgate.market.clearing.MarketRows.Penalties.FIRM;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Operation;
import org.flowgate.market.clearing.MarketRows.Penalties;
import org.flowgate.market.clearing.Offers.Offer;
import org.flowgate.market.window.UnitStates;
import org.flowgate.numerics.program.BlockProgram;
import org.flowgate.numerics.program.BlockSolution;
import org.flowgate.numerics.program.LinearSum;
import org.flowgate.numerics.program.Program;

/**
 * The markets of a window as one program: the {@link Formulation} of each period is a block, and
 * commitment, ramps, storage and reserves join them. Its cost is the sum of the periods' $/h, so
 * its duals are prices.
 */
final class WindowProgram {
  /** In an elastic program the network's limits give only after the rules, and balances last. */
  private static final Penalties ELASTIC = new Penalties(1e6, 5e5, 1e5, 5e4);

  final BlockProgram program = new BlockProgram();
  final List<Period> periods = new ArrayList<>();
  final List<WindowRule> rules = new ArrayList<>();
  final WindowEngine window;
  final UnitStates opening;
  final double hours;
  final CommitmentRows commitment;
  private final StorageRows storage;
  private final ReserveRows reserves;
  private final boolean elastic;
  private final Optional<WindowEngine.Priced> cheapest;

  /** The block of one period. */
  static final class Period {
    final PeriodMarket market;
    final Formulation formulation;
    final RevealedLimits revealed;
    final MarketRows rows;

    /** The number of its first variable. */
    final int first;

    /** The whole MW of each generator. */
    final LinearSum[] output;

    private Period(PeriodMarket market, Formulation formulation, WindowProgram whole) {
      this.market = market;
      this.formulation = formulation;
      Offers offers = formulation.offers;
      double afterOutage = market.request().security().penalty();
      Program block;
      if (whole.cheapest.isPresent()) {
        Period same = whole.cheapest.get().program().periods.get(whole.periods.size());
        double[] x = whole.cheapest.get().solution().block(whole.periods.size()).values();
        revealed = same.revealed.holding(formulation.injections.state(x));
        rows =
            formulation.rows(
                new Penalties(FIRM, FIRM, FIRM, FIRM), revealed, whole.window.progress);
        block = offers.leastShift(rows, x);
      } else {
        Penalties penalties =
            !whole.elastic
                ? new Penalties(FIRM, FIRM, FIRM, afterOutage)
                : afterOutage == FIRM
                    ? ELASTIC
                    : new Penalties(ELASTIC.pools(), ELASTIC.coordinators(), ELASTIC.intact(), 0);
        revealed = new RevealedLimits();
        rows = formulation.rows(penalties, revealed, whole.window.progress);
        block = whole.elastic ? offers.feasibility(rows) : offers.welfare(rows);
      }
      first = whole.program.addBlock(block, formulation.lowestPrices());
      output = new LinearSum[market.grid().generators().size()];
      for (int unit = 0; unit < output.length; unit++) {
        output[unit] = LinearSum.constant(offers.anchorMw[unit]);
      }
      for (int j = 0; j < offers.list.size(); j++) {
        Offer offer = offers.list.get(j);
        if (offer.owner() == Offers.Owner.UNIT && offer.index() < output.length) {
          output[offer.index()].plus(1, first + j);
          if (unit(offer.index()).isStorage()) {
            double idle = -offers.anchorMw[offer.index()];
            whole.program.expect(first + j, Math.max(offer.min(), Math.min(offer.max(), idle)));
          }
        }
      }
    }

    /** A unit as the scheme gave it. */
    Unit unit(int index) {
      return market.grid().units().get(index);
    }
  }

  /**
   * Writes the program.
   *
   * @param off by period, the units that are off; without it, the program chooses them
   * @param elastic whether limits and rules may give, and nothing else costs
   * @param cheapest the optimum with the same commitment, if the fewest MW are to be moved instead
   */
  WindowProgram(
      WindowEngine window,
      Optional<List<BitSet>> off,
      boolean elastic,
      Optional<WindowEngine.Priced> cheapest) {
    this.cheapest = cheapest;
    this.window = window;
    this.elastic = elastic;
    opening = window.opening;
    hours = window.horizon.hours();
    List<BitSet> knownOff = new ArrayList<>();
    for (int t = 0; t < window.markets.size(); t++) {
      PeriodMarket market = window.markets.get(t);
      BitSet open = off.isPresent() ? new BitSet() : CommitmentRows.open(market);
      knownOff.add(off.isPresent() ? off.get().get(t) : CommitmentRows.heldOff(market, open));
      Formulation formulation =
          window
              .engines
              .get(t)
              .formulate(prepared(market, knownOff.get(t)), window.directions[t], open);
      periods.add(new Period(market, formulation, this));
    }
    commitment = new CommitmentRows(this, knownOff);
    RampRows.add(this);
    storage = new StorageRows(this);
    reserves = new ReserveRows(this, storage);
  }

  private static Grid prepared(PeriodMarket market, BitSet off) {
    List<Unit> units = new ArrayList<>(market.grid().units());
    off.stream().forEach(i -> units.set(i, units.get(i).withRange(0, 0).withBid(BidCurve.ZERO)));
    market
        .grid()
        .storage()
        .forEach(unit -> units.set(unit.index(), StorageRows.prepared(market, unit)));
    return market.grid().withUnits(units);
  }

  /** A cost as it counts in this program. */
  double cost(double perHour) {
    return elastic || cheapest.isPresent() ? 0 : perHour;
  }

  /**
   * Adds a rule that has a name, so that it can be given as the cause of a price or of a failure.
   */
  void require(
      WindowRule.Kind kind, int period, int element, double lower, LinearSum sum, double upper) {
    int row =
        sum.isConstant() && !isBroken(lower, sum.constant(), upper)
            ? -1
            : program.require(lower, sum, upper, elastic ? kind.penalty() : FIRM);
    if (row >= 0) {
      rules.add(new WindowRule(kind, period, element, lower, sum, upper, row));
    }
  }

  private static boolean isBroken(double lower, double value, double upper) {
    return Math.max(lower - value, value - upper) > MarketRows.TOLERANCE_MW;
  }

  /** The outcome of each period, from the optimum with a fixed commitment. */
  List<OperatedMarket> read(BlockSolution solution, double gap) {
    List<List<BindingLimit>> limits = new ArrayList<>();
    for (int t = 0; t < periods.size(); t++) {
      limits.add(storage.settingPrices(t, solution));
    }
    rules.forEach(rule -> rule.asLimit(this, solution).ifPresent(limits.get(rule.period())::add));
    if (cheapest.isPresent()) {
      // The duals are in MW per MW.
      limits.forEach(List::clear);
    }
    List<OperatedMarket> markets = new ArrayList<>();
    for (int t = 0; t < periods.size(); t++) {
      Period period = periods.get(t);
      Operation operation =
          commitment.read(t, Operation.NONE.withGap(gap).withLimits(limits.get(t)));
      operation = reserves.read(t, solution, storage.read(t, solution, operation));
      markets.add(
          new OperatedMarket(
              window
                  .engines
                  .get(t)
                  .read(period.formulation, period.revealed, period.rows, solution.block(t)),
              operation));
    }
    return markets;
  }
}
