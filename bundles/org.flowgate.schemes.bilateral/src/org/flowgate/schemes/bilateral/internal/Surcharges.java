package org.flowgate.schemes.bilateral.internal;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.market.Wording;

/**
 * What buyers pay on top of the original prices of one matrix. Penalties may grow as large as they
 * must to steer the trades, but only this much of them is settled: penalties up to the worth of all
 * trades, and rewards up to their trade's price and as far as the penalties fund them. What the
 * operator still lacks, having bought for shunts and DC links, is shared by the MW.
 */
final class Surcharges {
  private final PenaltyRound round;
  private final PriceBoard board;
  private final double penaltyShare;
  private final double rewardShare;
  private final double uplift;

  Surcharges(PenaltyRound round, Parties parties, PriceBoard board) {
    this.round = round;
    this.board = board;
    double worth = 0;
    double penalties = 0;
    double rewards = 0;
    double ownTrades = 0;
    double mw = 0;
    for (PairTrade trade : round.trades()) {
      double amount = trade.mw() * board.original(trade);
      worth += Math.abs(amount);
      ownTrades += parties.sellers().get(trade.seller()).isOperator() ? amount : 0;
      if (parties.buyers().get(trade.buyer()).isOperator()) {
        ownTrades -= amount;
      } else {
        penalties += trade.mw() * penalty(trade);
        rewards += trade.mw() * reward(trade);
        mw += trade.mw();
      }
    }
    penaltyShare = penalties > worth ? worth / penalties : 1;
    double funds = penaltyShare * penalties + ownTrades;
    rewardShare = rewards > Math.max(0, funds) ? Math.max(0, funds) / rewards : 1;
    uplift = funds < 0 && mw > 0 ? -funds / mw : 0;
  }

  /** In $/MWh; negative for a reward. */
  double of(PairTrade trade) {
    return penaltyShare * penalty(trade) - rewardShare * reward(trade) + uplift;
  }

  /** Sentences on the shares that are settled; none if all is settled in full. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (penaltyShare < 1) {
      notes.add(
          "The penalties outgrew the worth of all trades, so "
              + Wording.amount(100 * penaltyShare, "%")
              + " of each is charged.");
    }
    if (rewardShare < 1) {
      notes.add(
          "Rewards are funded by the penalties, which cover "
              + Wording.amount(100 * rewardShare, "%")
              + " of each.");
    }
    return notes;
  }

  private double penalty(PairTrade trade) {
    return Math.max(0, round.penalty(trade));
  }

  private double reward(PairTrade trade) {
    return Math.max(0, Math.min(-round.penalty(trade), board.original(trade)));
  }
}
