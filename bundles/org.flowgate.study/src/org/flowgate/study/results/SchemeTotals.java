package org.flowgate.study.results;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Status;
import org.flowgate.market.Wording;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.market.analysis.AnalysisRun;
import org.flowgate.market.analysis.OutcomeAnalysis;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.result.Metric;
import org.flowgate.market.run.Setup;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.answers.Tally;
import org.flowgate.study.store.SchemeDigest;
import org.flowgate.study.store.SchemeDigest.Move;

/**
 * The sums of one scheme. Each period counts for its length, so money is in $ and energy in MWh.
 * Unless a method says otherwise, they cover the compared periods.
 */
public final class SchemeTotals {
  private static final int MESSAGES_KEPT = 100;

  final Map<UnitName, UnitTotals> units = new HashMap<>();
  final DurationCurve consumerPrices = new DurationCurve();
  final DurationCurve lowPrices = new DurationCurve();
  final DurationCurve highPrices = new DurationCurve();

  private final Setup setup;
  private final double periodHours;
  private final Tally compared = new Tally();
  private final double[] own = new double[Metric.values().length];
  private final Map<String, Said> messages = new LinkedHashMap<>();
  private final Map<Analysis, OutcomeAnalysis.Total> analyses = new LinkedHashMap<>();
  private int solvedPeriods;
  private int failedPeriods;
  private boolean ac;
  private String security;
  private Status failureStatus = Status.FAILED;
  private String firstFailure = "";

  record UnitName(String id, boolean isGenerator) {}

  record UnitTotals(double hours, double upMwh, double downMwh, double paid) {
    static final UnitTotals NONE = new UnitTotals(0, 0, 0, 0);

    UnitTotals plus(UnitTotals other) {
      return new UnitTotals(
          hours + other.hours, upMwh + other.upMwh, downMwh + other.downMwh, paid + other.paid);
    }
  }

  /** A message as it first came, and in how many periods it came like that. */
  private record Said(String period, String text, int periods) {
    Said again(Said later) {
      return new Said(period, text, periods + later.periods);
    }
  }

  SchemeTotals(Setup setup, double periodHours, Grid grid) {
    for (AnalysisRun run : AnalysisRun.on(grid, setup.options())) {
      run.ofOutcomes(Progress.NONE).ifPresent(one -> analyses.put(run.analysis(), one.total(true)));
    }
    this.setup = setup;
    this.periodHours = periodHours;
    security = setup.options().getOrDefault(ClearingOptions.SECURITY.id(), "none");
  }

  void add(String period, SchemeDigest digest, boolean isCompared) {
    if (solvedPeriods == 0) {
      ac = digest.isAc();
      security = digest.security().isEmpty() ? security : digest.security();
    }
    if (!digest.isSolved()) {
      if (failedPeriods++ == 0) {
        failureStatus = digest.status();
        firstFailure = period + ", " + digest.status().id() + ": " + digest.reason();
      }
      return;
    }
    solvedPeriods++;
    for (Metric metric : Metric.values()) {
      own[metric.ordinal()] += periodHours * digest.metric(metric);
    }
    for (String message : digest.messages()) {
      if (messages.size() < MESSAGES_KEPT || messages.containsKey(message)) {
        messages.merge(message, new Said(period, message, 1), Said::again);
      }
    }
    if (isCompared) {
      addCompared(digest);
    }
  }

  /** What the analyses have found; nothing if no period is compared. */
  Map<Analysis, AnalysisResult> analysed() {
    Map<Analysis, AnalysisResult> found = new LinkedHashMap<>();
    if (compared.get(Sum.HOURS) > 0) {
      analyses.forEach((analysis, total) -> found.put(analysis, total.result()));
    }
    return found;
  }

  private void addCompared(SchemeDigest digest) {
    double h = periodHours;
    compared.add(digest.tally(), h);
    // An analysis that was installed after the study ran has nothing stored.
    analyses.keySet().removeIf(analysis -> !digest.measured().containsKey(analysis.id()));
    analyses.forEach(
        (analysis, total) ->
            total.add(digest.measured().getOrDefault(analysis.id(), new double[0]), h));
    consumerPrices.add(digest.consumerPrice());
    lowPrices.add(digest.marketLow());
    highPrices.add(digest.marketHigh());
    for (Move move : digest.moves()) {
      double mwh = h * move.upMw();
      units.merge(
          new UnitName(move.unit(), move.isGenerator()),
          new UnitTotals(h, Math.max(0, mwh), Math.max(0, -mwh), h * move.paid()),
          UnitTotals::plus);
    }
  }

  Contender contender(Grid grid) {
    String reason =
        solvedPeriods == 0
            ? "No period was solved. The first was " + firstFailure
            : "There is no period that every scheme solved.";
    Optional<Contender.Failure> failure =
        compared.get(Sum.HOURS) > 0
            ? Optional.empty()
            : Optional.of(new Contender.Failure(failureStatus, reason, List.of()));
    return new Contender(label(), "", grid, ac, security, compared, failure);
  }

  public Setup setup() {
    return setup;
  }

  public String label() {
    return setup.label();
  }

  /** Its sums by zone, border, technology, owner, limit and bus. */
  public Tally tally() {
    return compared;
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
    return hours(Sum.CONGESTED_HOURS);
  }

  /** One of the counts of hours; NaN if there is no period. */
  public double hours(Sum which) {
    return compared.get(Sum.HOURS) == 0 ? Double.NaN : compared.get(which);
  }

  /** The sum of an additive metric; NaN if some period lacks it, or if there is no period. */
  public double total(Metric metric) {
    return compared.metric(metric);
  }

  /** The same sum over all the periods that this scheme solved. */
  public double ownTotal(Metric metric) {
    return solvedPeriods == 0 ? Double.NaN : own[metric.ordinal()];
  }

  /** What the scheme said in every period that it solved, which is about the case as a whole. */
  public List<String> standingMessages() {
    return messages.values().stream()
        .filter(said -> said.periods() == solvedPeriods)
        .map(Said::text)
        .toList();
  }

  /** What it said in only some periods. Of messages that differ in their figures, the first. */
  public List<String> occasionalMessages() {
    Map<String, Said> kinds = new LinkedHashMap<>();
    for (Said said : messages.values()) {
      if (said.periods() < solvedPeriods) {
        kinds.merge(
            said.text().replaceAll("[-0-9.,]+", "").replaceFirst(":.*", ""), said, Said::again);
      }
    }
    String least = messages.size() < MESSAGES_KEPT ? "" : "at least ";
    return kinds.values().stream()
        .map(
            said ->
                "In "
                    + least
                    + Wording.count(Math.min(solvedPeriods, said.periods()), "period")
                    + ", such as "
                    + said.period()
                    + ": "
                    + said.text())
        .toList();
  }
}
