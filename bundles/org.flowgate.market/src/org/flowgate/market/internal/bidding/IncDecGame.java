package org.flowgate.market.internal.bidding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.StrategicBids;
import org.flowgate.market.Wording;
import org.flowgate.market.details.Details;

/**
 * Price-takers who expect the redispatch offer its price in the market. The expectation starts from
 * a run at true costs, and moves towards what each round gives until the two agree.
 */
final class IncDecGame {
  /** In $/MWh for gaps, and in $/h for regrets. */
  private static final double CENT = 0.01;

  /** A window breaks ties by one cost for each piece, so a sloping bid keeps some of its slope. */
  private static final double MOST_FORESIGHT_IN_WINDOW = 0.99;

  private final Scheme scheme;
  private final SchemeContext run;
  private final Grid grid;
  private final RedispatchPractice practice;
  private final double share;
  private final double foresight;
  private final boolean asBid;
  private final Trial atCost;

  private record Attempt(Trial trial, Anticipation conduct, double gap, double regret) {}

  IncDecGame(Scheme scheme, SchemeContext run, RedispatchPractice practice) {
    this.scheme = scheme;
    this.run = run;
    this.practice = practice;
    grid = run.grid();
    share = BiddingOptions.read(run.options(), BiddingOptions.SHARE) / 100;
    foresight = BiddingOptions.read(run.options(), BiddingOptions.FORESIGHT) / 100;
    asBid = BiddingOptions.read(run.options(), BiddingOptions.MOVE_PRICE).equals("as-bid");
    atCost = Trial.of(scheme, run, grid, Anticipation.none(practice, asBid, grid));
  }

  /** Shows the round that stands, and returns it. */
  Trial play() throws SchemeException {
    if (!atCost.isSolved() || !hasRedispatch()) {
      atCost.show(StrategicBids.NONE);
      run.message(
          "The scheme has no redispatch after a market on the DC network, so there is nothing to game and everyone bids true cost.");
      return atCost;
    }
    List<Unit> bounded = grid.units().stream().map(this::bounded).toList();
    explain(bounded);
    List<Attempt> rounds = new ArrayList<>();
    double[] expected = movePrices(atCost).clone();
    double step = 1;
    // Every period of a window must clear as many markets, so it has one round.
    int limit =
        run.window().isPresent() ? 1 : BiddingOptions.read(run.options(), BiddingOptions.ROUNDS);
    while (rounds.size() < limit
        && (rounds.isEmpty() || rounds.get(rounds.size() - 1).gap() > CENT)) {
      run.progress()
          .report((double) rounds.size() / limit, "round " + (rounds.size() + 1) + " of gaming");
      Attempt round = attempt(bounded, expected);
      step /=
          !rounds.isEmpty() && round.gap() >= rounds.get(rounds.size() - 1).gap() - CENT ? 2 : 1;
      rounds.add(round);
      double[] found = movePrices(round.trial());
      for (int i = 0; i < expected.length; i++) {
        expected[i] += Double.isNaN(found[i]) ? 0 : step * (found[i] - expected[i]);
      }
    }
    return conclude(rounds);
  }

  private boolean hasRedispatch() {
    return atCost.marketPrices().length > 0
        && !atCost.outcome().isAc()
        && atCost.stageCount() > 1
        && (atCost.moves().isPresent() || atCost.outcome().id().equals(Stage.REDISPATCH));
  }

  private static double[] movePrices(Trial trial) {
    return trial.moves().map(Trial.Moves::prices).orElseGet(trial::pricesPaidForMoves);
  }

  private boolean games(Unit unit) {
    boolean held = !unit.isGenerator() && atCost.moves().filter(Trial.Moves::loadsHeld).isPresent();
    return share > 0 && unit.isFlexible() && !unit.isStorage() && !held && practice.isInPool(unit);
  }

  /** A flat offer without a maximum would trade without end. */
  private Unit bounded(Unit unit) {
    if (!games(unit) || Double.isFinite(unit.maxMw() - unit.minMw())) {
      return unit;
    }
    int i = unit.index();
    double most = 2 * Math.max(Math.abs(atCost.market().mw(i)), Math.abs(atCost.outcome().mw(i)));
    return unit.withRange(
        Double.isFinite(unit.minMw()) ? unit.minMw() : Math.min(unit.maxMw(), -most),
        Double.isFinite(unit.maxMw()) ? unit.maxMw() : Math.max(unit.minMw(), most));
  }

  private Optional<GamingOffer> offer(Unit unit, double expected) {
    if (!games(unit) || Double.isNaN(expected)) {
      return Optional.empty();
    }
    boolean slopes =
        run.window().isPresent()
            && unit.bid().pieces(unit.minMw(), unit.maxMw()).stream()
                .anyMatch(piece -> piece.slope() != 0);
    return Optional.of(
        new GamingOffer(
            unit,
            expected,
            share,
            slopes ? Math.min(foresight, MOST_FORESIGHT_IN_WINDOW) : foresight));
  }

  private Attempt attempt(List<Unit> bounded, double[] expected) throws SchemeException {
    List<Optional<GamingOffer>> offers =
        bounded.stream().map(unit -> offer(unit, expected[unit.index()])).toList();
    int gamedStage = atCost.moves().map(Trial.Moves::stage).orElse(0);
    Anticipation conduct =
        new Anticipation(practice, asBid, gamedStage, bounded, unit -> offers.get(unit.index()));
    Trial trial = Trial.of(scheme, run, grid, conduct);
    if (!trial.isSolved()) {
      try {
        trial.show(StrategicBids.NONE);
      } catch (SchemeException e) {
        throw e.after(
            "The scheme has an outcome at true costs, but none once the market is gamed.");
      }
    }
    double[] found = movePrices(trial);
    double gap = 0;
    double regret = 0;
    for (Unit unit : bounded) {
      int i = unit.index();
      double miss = Math.abs(found[i] - expected[i]);
      if (offers.get(i).isPresent() && miss > 0) {
        gap = Math.max(gap, miss);
        double gamedMw = offers.get(i).get().gamedMw(trial.market().mw(i));
        regret += offer(unit, found[i]).orElseThrow().regret(gamedMw, trial.marketPrices()[i]);
      }
    }
    return new Attempt(trial, conduct, gap, regret);
  }

  private Trial conclude(List<Attempt> rounds) throws SchemeException {
    Attempt last = rounds.get(rounds.size() - 1);
    boolean equilibrium = last.gap() <= CENT;
    Attempt shown =
        equilibrium
            ? last
            : Collections.min(
                rounds, Comparator.comparingDouble(round -> Math.rint(round.regret() / CENT)));
    Details details = run.details();
    details.figure("biddingVerdict", "Gaming ends in", equilibrium ? "equilibrium" : "approximate");
    details.figure("biddingRounds", "Rounds of gaming", rounds.size(), "");
    details.figure("biddingGap", "Largest error of an expected price", shown.gap(), "$/MWh");
    details.figure("biddingRegret", "What those who game could still gain", shown.regret(), "$/h");
    if (!equilibrium) {
      run.message(
          "The gaming is approximate: it found no equilibrium in %s. In the round shown, expected prices of moves are up to %s off, and bidders could gain %s more."
              .formatted(
                  Wording.count(rounds.size(), "round"),
                  Wording.amount(shown.gap(), "$/MWh"),
                  Wording.amount(shown.regret(), "$/h")));
    }
    List<Unit> offers = grid.units().stream().map(shown.conduct()::inMarket).toList();
    shown.trial().show(BidderTable.add(run, offers, atCost, shown.trial(), equilibrium));
    return shown.trial();
  }

  private void explain(List<Unit> bounded) {
    if (!bounded.equals(grid.units())) {
      run.message(
          "A unit without a maximum offers at most twice what it trades at true costs, since it could otherwise game without end.");
    }
    if (practice.changesPrices()
        || grid.units().stream().anyMatch(unit -> unit.adjustment().isPresent())) {
      run.message(
          "Under gaming, movePrice pays the moves. Mark-ups, compensation and the prices of adjustment bids are ignored.");
    }
    if (atCost.moves().isEmpty()) {
      run.message(
          "The scheme's redispatch has no marginal prices, so it pays by its own rule, and each unit expects what moves at its bus are paid.");
    }
    if (run.window().isPresent()) {
      run.message(
          "Expected prices are those of the window's run at true cost, and are not revised. Storage does not game, and nobody games with starts, least outputs or ramps.");
    }
  }
}
