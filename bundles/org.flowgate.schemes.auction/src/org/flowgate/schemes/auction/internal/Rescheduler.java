package org.flowgate.schemes.auction.internal;

import java.util.Optional;
import org.flowgate.grid.ac.Margin;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Wording;

/** Changes a trade step by step until it is secure: by redispatch first, then by curtailment. */
final class Rescheduler {
  private static final double DEFAULT_STEP_MW = 5;
  private static final double DEFAULT_STEP_SHARE = 0.02;

  /** How far the worst state's margin may end from its linear prediction; relative above 1. */
  private static final double LINEARITY = 0.02;

  private static final int MAX_HALVINGS = 10;
  private static final double SMALLEST_GAIN = 1e-6;
  private static final int MAX_SHORTENINGS = 30;

  /** A cut takes at most half the trade, so single steps would never remove the last of it. */
  private static final double SMALLEST_REST = 1e-3;

  /** Margins this far above the required one need not be known exactly. */
  private static final double HEADROOM = 0.25;

  private final SchemeContext context;
  private final StateMargins security;
  private final Auction auction;
  private final Ledger ledger;
  private final double stepMw;
  private boolean curtailing;

  /** A move by some MW, and the worst watched state after it. */
  private record Trial(double mw, Margin worst, double surplus) {}

  Rescheduler(SchemeContext context, StateMargins security, Auction auction, Ledger ledger) {
    this.context = context;
    this.security = security;
    this.auction = auction;
    this.ledger = ledger;
    double given = context.get(AuctionOptions.STEP);
    double usual = Math.max(DEFAULT_STEP_MW, DEFAULT_STEP_SHARE * auction.trade().totalMw());
    stepMw = Double.isNaN(given) ? usual : given;
    curtailing = "none".equals(context.get(AuctionOptions.REDISPATCH));
  }

  /** Books its steps in the ledger, and returns the sweep that shows the outcome to be secure. */
  StateMargins.Sweep run(StateMargins.Sweep first) {
    StateMargins.Sweep sweep = first;
    double done = AuctionRun.FIRST_SWEEP_DONE;
    while (!security.isSecure(sweep.trade(), sweep.worst().loading())) {
      int stepsBefore = ledger.entries().size();
      // The number of rounds is not known, so each one takes half of what is left of the bar.
      double quarter = (1 - done) / 4;
      security.watch(sweep);
      boolean secured = secureWatchedStates(sweep.worst().outage(), done, quarter);
      if (secured && ledger.entries().size() > stepsBefore) {
        sweep = security.check(ledger.trade(), sweep, done + quarter, done + 2 * quarter);
      } else {
        return cutProRata(first, done + quarter);
      }
      done += 2 * quarter;
    }
    return sweep;
  }

  /** Returns false if the steps or the trade have run out, or no move helps. */
  private boolean secureWatchedStates(int worstOutage, double fromFraction, double span) {
    Margin worst = worstWatched(ledger.trade(), worstOutage);
    while (!security.isSecure(ledger.trade(), worst.loading())) {
      int steps = ledger.entries().size();
      boolean spent = ledger.trade().totalMw() < SMALLEST_REST * auction.trade().totalMw();
      if (spent || steps >= context.get(AuctionOptions.MAX_STEPS)) {
        return false;
      }
      double share = worst.loading() / security.required(ledger.trade());
      context.progress().report(fromFraction + span * share, "Rescheduling step " + (steps + 1));
      Optional<TradeChange> move = nextMove(new Sensitivities(worst, ledger.trade()));
      if (move.isEmpty() && curtailing) {
        return false;
      }
      Margin before = worst;
      Optional<Trial> trial =
          move.map(chosen -> tryMove(chosen, before))
              .filter(t -> curtailing || t.worst().loading() > before.loading() + SMALLEST_GAIN);
      if (trial.isPresent()) {
        worst = trial.get().worst();
        ledger.book(move.get(), trial.get().mw(), before, worst.loading());
      } else {
        // For good: alternating the two moves can zigzag between outages that compete.
        curtailing = true;
      }
    }
    return true;
  }

  private Optional<TradeChange> nextMove(Sensitivities effect) {
    Trade trade = ledger.trade();
    if (curtailing) {
      return TradeChange.Curtailment.best(trade, effect, auction.book());
    }
    return TradeChange.Redispatch.best(
        trade, effect, auction.book(), "cheapest".equals(context.get(AuctionOptions.REDISPATCH)));
  }

  /** Goes as far as the move's linear prediction holds, and no further than security needs. */
  private Trial tryMove(TradeChange move, Margin worst) {
    double shortfall = security.required(ledger.trade()) - worst.loading();
    double mw = Math.min(Math.min(stepMw, move.largestMw()), shortfall / move.slope());
    for (int i = 0; i < MAX_HALVINGS && !isNearlyLinear(move, mw, worst); i++) {
      mw /= 2;
    }
    Trial trial = evaluate(move, mw, worst);
    return trial.surplus() > StateMargins.TOLERANCE
        ? shorten(move, new Trial(0, worst, -shortfall), trial)
        : trial;
  }

  private boolean isNearlyLinear(TradeChange move, double mw, Margin worst) {
    double predicted = worst.loading() + move.slope() * mw;
    double allowed = LINEARITY * Math.max(1, worst.loading());
    double reached =
        security
            .continuation(move.apply(ledger.trade(), mw))
            .withMaxLoading(predicted + 2 * allowed)
            .trace(worst.start())
            .loading();
    return Math.abs(reached - predicted) <= allowed;
  }

  /** Finds, by regula falsi, the amount at which the margin is just the required one. */
  private Trial shorten(TradeChange move, Trial tooShort, Trial tooLong) {
    Trial low = tooShort;
    Trial high = tooLong;
    for (int i = 0; i < MAX_SHORTENINGS; i++) {
      // Every third trial bisects, in case the margin has a kink or a jump.
      double share = i % 3 == 2 ? 0.5 : low.surplus() / (low.surplus() - high.surplus());
      Trial trial = evaluate(move, low.mw() + share * (high.mw() - low.mw()), high.worst());
      if (Math.abs(trial.surplus()) <= StateMargins.TOLERANCE / 10) {
        return trial;
      }
      if (trial.surplus() < 0) {
        low = trial;
      } else {
        high = trial;
      }
    }
    return high;
  }

  private Trial evaluate(TradeChange move, double mw, Margin nearby) {
    Trade trade = move.apply(ledger.trade(), mw);
    Margin worst = worstWatched(trade, nearby.outage());
    return new Trial(mw, worst, worst.loading() - security.required(trade));
  }

  private Margin worstWatched(Trade trade, int likelyWorst) {
    return security.worstWatched(trade, security.required(trade) + HEADROOM, likelyWorst);
  }

  /**
   * The last resort: the trade keeps its pattern, and shrinks to its own transfer capability. Where
   * the steps have only lowered that capability, the auction's own trade shrinks instead.
   */
  private StateMargins.Sweep cutProRata(StateMargins.Sweep first, double fromFraction) {
    double middle = (fromFraction + 1) / 2;
    StateMargin state = security.check(ledger.trade(), first, fromFraction, middle).worst();
    if (security.capabilityMw(ledger.trade(), state.loading())
        < security.capabilityMw(first.trade(), first.worst().loading())) {
      ledger.clear();
      state = first.worst();
    }
    Trade trade = ledger.trade();
    double capability = Math.max(0, security.capabilityMw(trade, state.loading()));
    Margin worst = security.continuation(trade).trace(security.fixedParts(state.outage()));
    TradeChange move = new TradeChange.ProRata(state.loading() / trade.totalMw(), trade.totalMw());
    double mw = trade.totalMw() - capability;
    ledger.book(move, mw, worst, security.required(move.apply(trade, mw)));
    context.message(
        "Single steps did not bring the trade within its transfer capability, so the last step cuts"
            + " all of it in proportion, by "
            + Wording.mw(mw)
            + ".");
    return security.sweep(ledger.trade(), middle, 1);
  }
}
