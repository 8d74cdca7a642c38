package org.flowgate.rights.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;

/**
 * How far rights steady each holder's income: {@code 1 − variance(hedged) / variance(exposure)}.
 */
final class Hedges {
  /** A standard deviation below this, in $/h, is the rounding of a constant. */
  private static final double STEADY = 1e-4;

  private final List<String> holders;
  private final int[] holderOfRight;

  /** By holder: what it pays for its rights, in $/h. */
  private final double[] cost;

  private final List<Span> periods = new ArrayList<>();

  /** One period, with rates by holder. */
  private static final class Span {
    private final double hours;
    private final double ratio;
    private final double[] exposure;
    private final double[] owed;
    private final double[] collected;

    Span(double hours, double ratio, int holders) {
      this.hours = hours;
      this.ratio = ratio;
      exposure = new double[holders];
      owed = new double[holders];
      collected = new double[holders];
    }
  }

  private record Spread(double mean, double deviation, double worst) {}

  Hedges(List<String> holders, List<Claim> rights) {
    this.holders = holders;
    holderOfRight =
        rights.stream().mapToInt(right -> holders.indexOf(right.terms().holder())).toArray();
    cost = new double[holders.size()];
    for (int i = 0; i < holderOfRight.length; i++) {
      if (holderOfRight[i] >= 0) {
        cost[holderOfRight[i]] += rights.get(i).mw() * rights.get(i).price();
      }
    }
  }

  void add(double hours, double ratio, double[] targets, IntToDoubleFunction exposure) {
    Span period = new Span(hours, ratio, cost.length);
    Arrays.setAll(period.exposure, exposure);
    for (int i = 0; i < targets.length; i++) {
      if (holderOfRight[i] >= 0) {
        (targets[i] > 0 ? period.owed : period.collected)[holderOfRight[i]] += targets[i];
      }
    }
    periods.add(period);
  }

  /** Takes the ratio that is paid in a period, given the ratio of that period's own fund. */
  void tabulate(Details details, DoubleUnaryOperator paidRatio) {
    if (holders.isEmpty()) {
      return;
    }
    DetailTable table =
        details
            .table("hedges", "Income of each holder, without and with its rights")
            .field("holder", "Holder", "")
            .field("mean", "Mean without", "$/h")
            .field("hedgedMean", "Mean with", "$/h")
            .field("deviation", "Deviation without", "$/h")
            .field("hedgedDeviation", "Deviation with", "$/h")
            .field("worst", "Worst without", "$/h")
            .field("hedgedWorst", "Worst with", "$/h")
            .field("effectiveness", "Share of variance removed", "");
    for (int index = 0; index < cost.length; index++) {
      int holder = index;
      Spread bare = spread(period -> period.exposure[holder]);
      Spread hedged =
          spread(
              period ->
                  period.exposure[holder]
                      + paidRatio.applyAsDouble(period.ratio) * period.owed[holder]
                      + period.collected[holder]
                      - cost[holder]);
      double effectiveness =
          bare.deviation < STEADY ? Double.NaN : 1 - Math.pow(hedged.deviation / bare.deviation, 2);
      table.row(
          holders.get(holder),
          bare.mean,
          hedged.mean,
          bare.deviation,
          hedged.deviation,
          bare.worst,
          hedged.worst,
          effectiveness);
    }
  }

  private Spread spread(ToDoubleFunction<Span> income) {
    double mean = mean(income);
    double variance = mean(period -> Math.pow(income.applyAsDouble(period) - mean, 2));
    return new Spread(
        mean, Math.sqrt(variance), periods.stream().mapToDouble(income).min().orElse(Double.NaN));
  }

  private double mean(ToDoubleFunction<Span> value) {
    return periods.stream().mapToDouble(period -> period.hours * value.applyAsDouble(period)).sum()
        / periods.stream().mapToDouble(period -> period.hours).sum();
  }
}
