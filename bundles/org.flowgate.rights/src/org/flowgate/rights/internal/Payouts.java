package org.flowgate.rights.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.flowgate.market.Wording;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.market.analysis.OutcomeAnalysis;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/**
 * Pays the rights over some periods. Negative targets are collected in full, and positive ones are
 * paid at the ratio of what is available to what is owed.
 */
final class Payouts implements OutcomeAnalysis.Total {
  /** A shortfall below this, in $/h, is rounding. */
  private static final double NEGLIGIBLE = 0.005;

  private final RightsSettlement settlement;
  private final Shortfalls shortfalls;
  private final boolean overTime;
  private final List<Claim> rights;
  private final Hedges hedges;

  // By right: the positive targets, the negative ones, and what the periods' own funds pay of the
  // first.
  private final double[] owed;
  private final double[] collected;
  private final double[] paid;

  private final BitSet unpriced = new BitSet();
  private final Set<Integer> weakened = new TreeSet<>();
  private int suspects;
  private double fund;
  private double hours;
  private double shortHours;

  Payouts(RightsSettlement settlement, Shortfalls shortfalls, boolean overTime) {
    this.settlement = settlement;
    this.shortfalls = shortfalls;
    this.overTime = overTime;
    rights = settlement.rights;
    hedges = new Hedges(settlement.holders, rights);
    owed = new double[rights.size()];
    collected = new double[owed.length];
    paid = new double[owed.length];
  }

  @Override
  public void add(double[] measured, double length) {
    double[] targets = new double[owed.length];
    double positive = 0;
    double available = measured[RightsSettlement.FUND];
    for (int i = 0; i < targets.length; i++) {
      double target = measured[RightsSettlement.TARGETS + i];
      unpriced.set(i, unpriced.get(i) || Double.isNaN(target));
      targets[i] = Double.isNaN(target) ? 0 : target;
      positive += Math.max(0, targets[i]);
      available -= Math.min(0, targets[i]);
    }
    double ratio = ratio(available, positive);
    for (int i = 0; i < targets.length; i++) {
      owed[i] += length * Math.max(0, targets[i]);
      paid[i] += length * Math.max(0, targets[i]) * ratio;
      collected[i] += length * Math.min(0, targets[i]);
    }
    fund += length * measured[RightsSettlement.FUND];
    hours += length;
    if (ratio < 1) {
      shortHours += length;
      suspects |= (int) measured[RightsSettlement.CAUSES];
      if (measured[RightsSettlement.WEAKENED_BRANCH] >= 0) {
        weakened.add((int) measured[RightsSettlement.WEAKENED_BRANCH]);
      }
    }
    hedges.add(
        length,
        ratio,
        targets,
        holder -> measured[RightsSettlement.TARGETS + targets.length + holder]);
  }

  private static double ratio(double available, double owed) {
    return owed - Math.max(0, available) < NEGLIGIBLE ? 1 : Math.max(0, available) / owed;
  }

  @Override
  public AnalysisResult result() {
    double allOwed = sum(owed);
    double pooledRatio = ratio(fund - sum(collected), allOwed);
    double[] payouts = new double[owed.length];
    for (int i = 0; i < payouts.length; i++) {
      payouts[i] = collected[i] + (settlement.isPooled ? pooledRatio * owed[i] : paid[i]);
    }
    double shortfall =
        settlement.isPooled
            ? (1 - pooledRatio) * allOwed
            : shortHours > 0 ? allOwed - sum(paid) : 0;
    String money = overTime ? "$" : "$/h";
    AnalysisResult result = new AnalysisResult();
    Details details = result.details();
    details.figure("fund", "Fund", fund, money);
    details.figure("targets", "Targets, net", allOwed + sum(collected), money);
    details.figure("payouts", "Payouts, net", sum(payouts), money);
    details.figure("shortfall", "Shortfall", shortfall, money);
    details.figure("kept", "Left to the operator", fund - sum(payouts), money);
    details.figure(
        "ratio", "Share of positive targets paid", allOwed > 0 ? 1 - shortfall / allOwed : 1, "");
    if (overTime) {
      details.figure("shortHours", "Hours whose own fund falls short", shortHours, "h");
    }
    DetailTable table =
        details
            .table("payouts", "Payouts")
            .field("id", "Right", "")
            .field("holder", "Holder", "")
            .field("right", "Terms", "")
            .field("mw", "Held", "MW")
            .field("cost", "Price paid", money)
            .field("target", "Target", money)
            .field("payout", "Payout", money);
    for (int i = 0; i < payouts.length; i++) {
      Claim right = rights.get(i);
      table.row(
          right.terms().id(),
          right.terms().holder(),
          right.describe(),
          right.mw(),
          right.mw() * right.price() * hours,
          owed[i] + collected[i],
          payouts[i]);
    }
    if (overTime && hours > 0) {
      hedges.tabulate(details, ratio -> settlement.isPooled ? pooledRatio : ratio);
    }
    explain(result, shortfall, allOwed, money);
    return result;
  }

  private void explain(AnalysisResult result, double shortfall, double allOwed, String money) {
    Portfolio portfolio = settlement.portfolio;
    if (shortfall > 0) {
      result.warn(
          "The fund falls "
              + Wording.amount(shortfall, money)
              + " short of the "
              + Wording.amount(allOwed, money)
              + " owed to the rights"
              + (overTime
                  ? ", in "
                      + Wording.number(shortHours)
                      + " of "
                      + Wording.number(hours)
                      + " hours. "
                  : ". ")
              + shortfalls.explain(suspects, weakened));
    } else if (allOwed - sum(collected) >= NEGLIGIBLE) {
      result.say("The rights are paid in full.");
    } else if (!rights.isEmpty()) {
      result.say("The rights are owed nothing, since no price differs along their paths.");
    }
    if (!unpriced.isEmpty()) {
      result.warn(
          "A right gets nothing while its source or sink has no price: "
              + Wording.list(unpriced.stream().mapToObj(i -> rights.get(i).terms().id()).toList())
              + ".");
    }
    portfolio.problems.forEach(problem -> result.warn(problem + " It is left out."));
    if (!portfolio.bids.isEmpty()) {
      portfolio.auction.ifPresentOrElse(
          auction ->
              result.say(
                  "The case's bids were auctioned first, and the awards are settled. The auction raises "
                      + Wording.amount(auction.revenue(), "$/h")
                      + ", which is no part of the fund."),
          () -> result.warn("The case's bids are left out, as their auction has no outcome."));
    }
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
