package org.flowgate.market.internal.bidding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Unit;
import org.flowgate.market.MoveTerms;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Stage;
import org.flowgate.market.StrategicBids;
import org.flowgate.market.clearing.WindowPeriod;
import org.flowgate.market.details.Details;
import org.flowgate.market.internal.offers.OfferSource;
import org.flowgate.market.internal.offers.Offered;
import org.flowgate.market.settlement.Move;
import org.flowgate.market.settlement.Redispatch;

/** One run of a scheme under some conduct. It keeps what is published until it is the one shown. */
final class Trial implements SchemeContext, OfferSource {
  private static final double SAME_PAYMENT = 1e-6;
  private static final double SMALLEST_MOVE_MW = 1e-6;

  private final SchemeContext run;
  private final Grid grid;
  private final Conduct conduct;
  private final Progress progress;
  private final List<Stage> stages = new ArrayList<>();
  private final List<String> messages = Collections.synchronizedList(new ArrayList<>());
  private final Details details = new Details();
  private Optional<SchemeException> failure = Optional.empty();
  private Offered offered;
  private Optional<Stage> moving = Optional.empty();
  private volatile boolean holdingLoads;
  private double[] marketPrices = {};
  private Optional<Moves> moves = Optional.empty();

  /** The last redispatch that was cleared, with the number of its stage and each unit's price. */
  record Moves(int stage, double[] prices, boolean loadsHeld, MoveTerms terms) {}

  private Trial(SchemeContext run, Grid grid, Conduct conduct) {
    this.run = run;
    this.grid = grid;
    this.conduct = conduct;
    progress = run.progress()::isCancelled;
    offered = Offered.atCost(grid);
  }

  /** Runs a scheme that takes the bids of a grid for true costs. */
  static Trial of(Scheme scheme, SchemeContext run, Grid grid, Conduct conduct) {
    Trial trial = new Trial(run, grid, conduct);
    run.progress().checkCancelled();
    try {
      scheme.run(trial);
    } catch (SchemeException e) {
      trial.failure = Optional.of(e);
    }
    return trial;
  }

  boolean isSolved() {
    return failure.isEmpty() && !stages.isEmpty();
  }

  Stage market() {
    return stages.get(0);
  }

  Stage outcome() {
    return stages.get(stages.size() - 1);
  }

  int stageCount() {
    return stages.size();
  }

  /** By unit; empty if the scheme made its market without clearing one. */
  double[] marketPrices() {
    return marketPrices;
  }

  Optional<Moves> moves() {
    return moves;
  }

  /** For a redispatch that no market cleared: by unit, the mean price paid for moves at its bus. */
  double[] pricesPaidForMoves() {
    double[] mw = new double[grid.network().buses().size()];
    double[] paid = new double[mw.length];
    for (Unit unit : grid.units()) {
      int i = unit.index();
      double change = outcome().mw(i) - market().mw(i);
      if (Math.abs(change) > SMALLEST_MOVE_MW) {
        mw[unit.bus()] += Math.abs(change);
        paid[unit.bus()] += Math.signum(change) * (outcome().payment(i) - market().payment(i));
      }
    }
    return grid.units().stream()
        .mapToDouble(u -> mw[u.bus()] > 0 ? paid[u.bus()] / mw[u.bus()] : market().price(u.bus()))
        .toArray();
  }

  /** A unit's surplus in the outcome at true cost, less the worth of any fixed load, in $/h. */
  double surplus(Unit truly) {
    Stage last = outcome();
    double mw = last.mw(truly.index());
    double value =
        truly.isGenerator()
            ? last.operation().cost(truly, mw)
            : truly.bid().value(Math.max(mw, truly.minMw()));
    return truly.sign() * (last.payment(truly.index()) - value);
  }

  /** Makes this the result of the run, and ends as it did. */
  void show(StrategicBids bids) throws SchemeException {
    stages.forEach(
        stage -> run.publish(bids == StrategicBids.NONE ? stage : stage.withStrategicBids(bids)));
    messages.forEach(run::message);
    run.details().addAll(details);
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  /** Any market on the case's own bids that follows a stage is a redispatch of that stage. */
  @Override
  public Offered offer(Grid bids, Optional<Stage> schedule, boolean loadsHeld) {
    moving =
        schedule.or(
            () -> stages.isEmpty() || bids != grid ? Optional.empty() : Optional.of(outcome()));
    holdingLoads = loadsHeld;
    if (moving.isPresent()) {
      offered = conduct.redispatch(bids, moving.get(), stages.size());
    } else {
      offered = stages.isEmpty() ? conduct.market(bids) : Offered.atCost(bids);
    }
    return offered;
  }

  @Override
  public MoveTerms cleared(double[] mw, double[] prices) {
    if (moving.isEmpty()) {
      marketPrices = stages.isEmpty() ? prices : marketPrices;
      return MoveTerms.NONE;
    }
    MoveTerms terms = conduct.terms(offered, moving.get(), mw, prices, stages.size());
    moves = Optional.of(new Moves(stages.size(), prices, holdingLoads, terms));
    return terms;
  }

  @Override
  public Stage publish(Stage stage) {
    Stage settled =
        moves
            .filter(
                last ->
                    last.stage() == stages.size() && last.terms().setsPrices() && !stages.isEmpty())
            .map(last -> settledBy(last.terms(), stage))
            .orElse(stage);
    stages.add(settled);
    return settled;
  }

  /** A scheme that settles in a way of its own has not heeded the prices that replace its rule. */
  private Stage settledBy(MoveTerms terms, Stage stage) {
    Stage earlier = outcome();
    Details own = new Details();
    Stage settled =
        Redispatch.between(grid, earlier, stage.withMoveTerms(terms)).settle(Move::bidPrice, own);
    if (grid.generators().stream()
        .allMatch(
            g -> Math.abs(settled.payment(g.index()) - stage.payment(g.index())) < SAME_PAYMENT)) {
      return stage;
    }
    details.addAll(own);
    return settled.withOperatorIncome(Double.NaN);
  }

  @Override
  public Optional<WindowPeriod> window() {
    return run.window();
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public Options options() {
    return run.options();
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public void message(String sentence) {
    messages.add(sentence);
  }

  @Override
  public Details details() {
    return details;
  }
}
