package org.flowgate.schemes.bilateral.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.flowgate.grid.BidCurve;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcState;
import org.flowgate.grid.dc.WorstOverload;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.ClearingOptions;

/** Allocates, penalises and allocates again, until the network can carry the trades. */
final class PenaltyLoop {
  private final SchemeContext context;
  private final Grid grid;
  private final Quantities held;
  private final Parties parties;
  private final Volumes volumes;
  private final Penalties penalties;
  private final PriceBoard board;
  private final List<Outage> outages;
  private final List<PenaltyRound> rounds = new ArrayList<>();

  /** Why the rounds stopped. */
  private enum Ending {
    CLEARED("cleared"),
    CYCLE("cycle, fallback"),
    ROUND_LIMIT("round limit, fallback");

    final String words;

    Ending(String words) {
      this.words = words;
    }
  }

  PenaltyLoop(SchemeContext context) throws SchemeException {
    this.context = context;
    grid = context.grid();
    context.progress().report(0, "negotiating");
    outages = ClearingOptions.securedOutages(context);
    held = Quantities.held(context);
    parties = new Parties(grid, held);
    volumes = parties.competing(held);
    volumes.requireBalance(grid.network(), parties);
    penalties = new Penalties(context, parties);
    board =
        new PriceBoard(parties, Negotiation.prices(context, parties, volumes), context.progress());
  }

  void run() throws SchemeException {
    TradeLedger ledger = new TradeLedger(grid, parties, board);
    TradeReport report = new TradeReport(context.details(), parties, ledger);
    Predicate<List<PairTrade>> overloads = trades -> !assess(trades, held).overloads().isEmpty();
    rounds.add(
        assess(FirstMatrix.of(context, parties, new Allocation(board, volumes), overloads), held));
    context.publish(ledger.stage(Stage.MARKET, rounds.get(0)));
    Ending ending = penalise();
    context.details().figure("ending", "Ending", ending.words);
    report.addRounds(rounds);
    PenaltyRound last = ending == Ending.CLEARED ? rounds.get(rounds.size() - 1) : fallBack(ending);
    if (ending == Ending.CLEARED) {
      context.message(
          rounds.size() == 1
              ? "The first matrix overloads nothing, so there are no penalties."
              : "Penalties cleared the overloads in "
                  + Wording.count(rounds.size() - 1, "round")
                  + ".");
    }
    if (grid.generators().stream().anyMatch(PenaltyLoop::hasRisingCost)) {
      context.message(
          "A pair trades at one price whatever the quantity, so with rising costs even trades that overload nothing cost more than one market.");
    }
    ledger.surcharges(last).notes().forEach(context::message);
    mentionLosses(context.publish(ledger.stage("penalties", last)));
    report.addOutcome(rounds.get(0), last);
    report.addContributions(rounds.get(0), penalties);
  }

  /** Without this, buyers would seem to gain what sellers merely fail to recover. */
  private void mentionLosses(Stage outcome) {
    double lost =
        grid.generators().stream()
            .filter(Unit::hasBid)
            .mapToDouble(
                g -> Math.max(0, g.bid().value(outcome.mw(g.index())) - outcome.payment(g.index())))
            .sum();
    if (lost >= 1) {
      context.message(
          "Sellers fall "
              + Wording.amount(lost, "$/h")
              + " short of their costs, because the price of a pair follows the cost of output alone.");
    }
  }

  private static boolean hasRisingCost(Unit generator) {
    List<BidCurve.Piece> pieces = generator.bid().pieces(generator.minMw(), generator.maxMw());
    return generator.isFlexible()
        && (pieces.size() > 1 || pieces.stream().anyMatch(piece -> piece.slope() > 0));
  }

  private Ending penalise() {
    int limit = context.get(BilateralScheme.ROUNDS);
    boolean cumulative = context.get(BilateralScheme.CUMULATIVE);
    PenaltyRound round = rounds.get(0);
    while (!round.overloads().isEmpty()) {
      // Where penalties add up, prices keep moving, so a repeated matrix is no cycle.
      if (!cumulative
          && rounds.subList(0, rounds.size() - 1).stream().anyMatch(round::hasMatrixOf)) {
        return Ending.CYCLE;
      }
      if (rounds.size() > limit) {
        return Ending.ROUND_LIMIT;
      }
      context.progress().checkCancelled();
      context.progress().report(rounds.size() / (limit + 1.0), "round " + rounds.size());
      Map<PairTrade.Pair, Double> imposed =
          new HashMap<>(cumulative ? board.penalties() : Map.of());
      penalties
          .earnedIn(round)
          .forEach((pair, penalty) -> imposed.merge(pair, penalty, Double::sum));
      board.impose(imposed);
      round = assess(new Allocation(board, volumes).complete(), held);
      rounds.add(round);
    }
    return Ending.CLEARED;
  }

  /** Imposes the secure totals nearest to those of the earliest round with the least overload. */
  private PenaltyRound fallBack(Ending ending) throws SchemeException {
    int best = 0;
    for (int r = 1; r < rounds.size(); r++) {
      if (rounds.get(r).overloadMw() < rounds.get(best).overloadMw() - PairTrade.NEGLIGIBLE_MW) {
        best = r;
      }
    }
    Quantities secure =
        new SecureTotals(context, held).nearest(rounds.get(best).quantities().unitMw());
    context.message(
        (ending == Ending.CYCLE
                ? "The trades repeated themselves after "
                : "Overloads remained after ")
            + Wording.count(rounds.size() - 1, "round")
            + " of penalties, so the operator imposed the secure totals nearest to those of round "
            + best
            + ".");
    board.impose(rounds.get(best).penalties());
    return assess(new Allocation(board, parties.exactly(secure)).complete(), secure);
  }

  private PenaltyRound assess(List<PairTrade> trades, Quantities withLinks) {
    double[] mw = parties.totals(trades, PairTrade::mw, PairTrade::mw);
    DcState state = DcState.of(grid, mw, withLinks.linkMw());
    return new PenaltyRound(
        trades,
        board.penalties(),
        new Quantities(mw, withLinks.linkMw()),
        WorstOverload.all(
            state, outages, PairTrade.NEGLIGIBLE_MW, context.progress()::checkCancelled));
  }
}
