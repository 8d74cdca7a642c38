package org.flowgate.study.results;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.market.result.Metric;
import org.flowgate.market.run.Setup;
import org.flowgate.study.store.SchemeDigest;
import org.flowgate.study.store.SchemeDigest.Congestion;
import org.flowgate.study.store.SchemeDigest.Move;

/**
 * The sums of one scheme. Each period counts for its length, so money is in $ and energy in MWh.
 * Unless a method says otherwise, they cover the compared periods.
 */
public final class SchemeTotals {
  private static final int MESSAGES_KEPT = 100;

  final Map<String, LineTotals> lines = new HashMap<>();
  final Map<UnitName, UnitTotals> units = new HashMap<>();
  final DurationCurve consumerPrices = new DurationCurve();
  final DurationCurve lowPrices = new DurationCurve();
  final DurationCurve highPrices = new DurationCurve();

  private final Setup setup;
  private final double periodHours;
  private final double[] compared = new double[Metric.values().length];
  private final double[] own = new double[Metric.values().length];
  private final Map<String, Integer> messages = new LinkedHashMap<>();
  private int solvedPeriods;
  private int failedPeriods;
  private int comparedPeriods;
  private int congestedPeriods;
  private String firstFailure = "";

  record UnitName(String id, boolean isGenerator) {}

  record LineTotals(double hours, double overloadedHours, double marketRent, double outcomeRent) {
    static final LineTotals NONE = new LineTotals(0, 0, 0, 0);

    LineTotals plus(LineTotals other) {
      return new LineTotals(
          hours + other.hours,
          overloadedHours + other.overloadedHours,
          marketRent + other.marketRent,
          outcomeRent + other.outcomeRent);
    }
  }

  record UnitTotals(double hours, double upMwh, double downMwh, double paid) {
    static final UnitTotals NONE = new UnitTotals(0, 0, 0, 0);

    UnitTotals plus(UnitTotals other) {
      return new UnitTotals(
          hours + other.hours, upMwh + other.upMwh, downMwh + other.downMwh, paid + other.paid);
    }
  }

  SchemeTotals(Setup setup, double periodHours) {
    this.setup = setup;
    this.periodHours = periodHours;
  }

  void add(String period, SchemeDigest digest, boolean isCompared) {
    if (!digest.isSolved()) {
      if (failedPeriods++ == 0) {
        firstFailure = period + ", " + digest.status().id() + ": " + digest.reason();
      }
      return;
    }
    solvedPeriods++;
    accumulate(own, digest);
    for (String message : digest.messages()) {
      if (messages.size() < MESSAGES_KEPT || messages.containsKey(message)) {
        messages.merge(message, 1, Integer::sum);
      }
    }
    if (isCompared) {
      addCompared(digest);
    }
  }

  private void addCompared(SchemeDigest digest) {
    double h = periodHours;
    comparedPeriods++;
    congestedPeriods += digest.congestion().isEmpty() ? 0 : 1;
    accumulate(compared, digest);
    consumerPrices.add(digest.consumerPrice());
    lowPrices.add(digest.marketLow());
    highPrices.add(digest.marketHigh());
    for (Congestion line : digest.congestion()) {
      lines.merge(
          line.name(),
          new LineTotals(
              h, line.overloaded() ? h : 0, h * line.marketRent(), h * line.outcomeRent()),
          LineTotals::plus);
    }
    for (Move move : digest.moves()) {
      double mwh = h * move.upMw();
      units.merge(
          new UnitName(move.unit(), move.isGenerator()),
          new UnitTotals(h, Math.max(0, mwh), Math.max(0, -mwh), h * move.paid()),
          UnitTotals::plus);
    }
  }

  private void accumulate(double[] sums, SchemeDigest digest) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += periodHours * digest.metrics()[i];
    }
  }

  public Setup setup() {
    return setup;
  }

  public String label() {
    return setup.label();
  }

  /** Among all periods. */
  public int solvedPeriods() {
    return solvedPeriods;
  }

  /** Among all periods. */
  public int failedPeriods() {
    return failedPeriods;
  }

  /** When it first failed, how and why; empty if it never did. */
  public String firstFailure() {
    return firstFailure;
  }

  /** The hours in which a limit binds in some stage, or a line is overloaded in the outcome. */
  public double congestedHours() {
    return comparedPeriods == 0 ? Double.NaN : congestedPeriods * periodHours;
  }

  /** The sum of an additive metric; NaN if some period lacks it, or if there is no period. */
  public double total(Metric metric) {
    return comparedPeriods == 0 ? Double.NaN : compared[metric.ordinal()];
  }

  /** The same sum over all the periods that this scheme solved. */
  public double ownTotal(Metric metric) {
    return solvedPeriods == 0 ? Double.NaN : own[metric.ordinal()];
  }

  /** What the scheme said in every period that it solved, which is about the case as a whole. */
  public List<String> standingMessages() {
    return messages.entrySet().stream()
        .filter(entry -> entry.getValue() == solvedPeriods)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Consumer surplus less the worth of fixed load, which is known even if that worth is not. */
  double comparableConsumerSurplus() {
    double stated = total(Metric.CONSUMER_SURPLUS);
    return Double.isNaN(stated)
        ? total(Metric.DEMAND_BENEFIT) - total(Metric.CONSUMER_PAYMENT) - total(Metric.SHED_COST)
        : stated;
  }
}
