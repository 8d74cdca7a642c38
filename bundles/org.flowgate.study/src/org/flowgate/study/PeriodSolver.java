package org.flowgate.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.market.Cause;
import org.flowgate.market.Progress;
import org.flowgate.market.analysis.AnalysisRun;
import org.flowgate.market.analysis.OutcomeAnalysis;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.study.profile.Period;
import org.flowgate.study.store.PeriodTables;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.SolvedPeriod;

/**
 * Runs the schemes of a study on its periods. It is thread-safe, and what it returns depends on the
 * batch alone, so batches may be solved on any machine.
 */
public final class PeriodSolver {
  private final Plan plan;
  private final PeriodGrids grids;
  private final Schemes schemes;
  private final ComparisonRunner runner;
  private final List<Map<String, OutcomeAnalysis>> analyses = new ArrayList<>();

  PeriodSolver(Plan plan, PeriodGrids grids, Schemes schemes) {
    this.plan = plan;
    this.grids = grids;
    this.schemes = schemes;
    runner = new ComparisonRunner(schemes).auditingOutages(plan.settings().auditOutages());
    for (Setup setup : plan.setups()) {
      Map<String, OutcomeAnalysis> byId = new LinkedHashMap<>();
      for (AnalysisRun run : AnalysisRun.on(grids.base(), setup.options())) {
        run.ofOutcomes(Progress.NONE).ifPresent(one -> byId.put(run.analysis().id(), one));
      }
      analyses.add(byId);
    }
  }

  /**
   * A solver for another machine, with the schemes that are installed there.
   *
   * @param encodedPlan from {@link Plan#encode()}
   * @throws StudyException if that machine's code is not the code that the study was planned with
   */
  public static PeriodSolver remote(byte[] encodedPlan) throws StudyException {
    Plan plan =
        Plan.decode(encodedPlan)
            .orElseThrow(() -> new StudyException("A worker has another release of Flowgate."));
    Schemes schemes = Schemes.installed();
    for (Map.Entry<String, String> part : Identity.ofCode(plan.setups(), schemes).entrySet()) {
      if (!part.getValue().equals(plan.identity().get(part.getKey()))) {
        throw new StudyException(
            "A worker lacks, or has another version of, " + part.getKey() + ".");
      }
    }
    return new PeriodSolver(plan, new PeriodGrids(plan), schemes);
  }

  /**
   * Solves periods on the calling thread.
   *
   * @throws CancellationException once the progress says so; a cancelled period is never a result
   */
  public List<SolvedPeriod> solve(Batch batch, Progress progress) throws StudyException {
    List<SolvedPeriod> solved = new ArrayList<>();
    List<Period> periods = batch.periods();
    Batch.Place place = batch.place();
    if (place == null) {
      for (Period period : periods) {
        Grid grid = grids.grid(period);
        List<SchemeResult> results =
            plan.setups().stream().map(setup -> runner.run(grid, setup, progress)).toList();
        solved.add(tabulate(period, new Comparison(grid, results), progress));
      }
    } else {
      WindowSolver window = new WindowSolver(plan, grids, schemes, periods, place, progress);
      int kept = place.endsDay().length;
      for (int t = 0; t < kept; t++) {
        solved.add(
            tabulate(periods.get(t), window.comparison(t), progress)
                .inWindow(t == kept - 1 ? window.closing() : new byte[0]));
      }
    }
    return solved;
  }

  private SolvedPeriod tabulate(Period period, Comparison comparison, Progress progress)
      throws StudyException {
    progress.checkCancelled();
    for (SchemeResult result : comparison.results()) {
      // That says something about the machine, not about the period, so it must not be kept.
      if (result.causes().contains(Cause.OUT_OF_MEMORY)) {
        throw new StudyException(
            result.label() + ", " + period.label() + ": " + result.messages().get(0));
      }
    }
    return PeriodTables.tabulate(
        period.label(), grids.base(), comparison, plan.settings(), analyses);
  }
}
