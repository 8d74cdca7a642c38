package org.flowgate.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.market.Cause;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.study.profile.Period;
import org.flowgate.study.profile.StudyException;
import org.flowgate.study.store.PeriodTables;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.SolvedPeriod;

/**
 * Runs the schemes of a study on its periods. It is thread-safe, and what it returns for a period
 * depends on no other period, so they may be solved in any order and on any machine.
 */
public final class PeriodSolver {
  private final Plan plan;
  private final PeriodGrids grids;
  private final ComparisonRunner runner;

  PeriodSolver(Plan plan, PeriodGrids grids, Schemes schemes) {
    this.plan = plan;
    this.grids = grids;
    runner = new ComparisonRunner(schemes).auditingOutages(plan.settings().auditOutages());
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
  public List<SolvedPeriod> solve(List<Period> periods, Progress progress) throws StudyException {
    List<SolvedPeriod> solved = new ArrayList<>();
    for (Period period : periods) {
      Grid grid = grids.grid(period);
      List<SchemeResult> results = new ArrayList<>();
      for (Setup setup : plan.setups()) {
        SchemeResult result = runner.run(grid, setup, progress);
        progress.checkCancelled();
        // That says something about the machine, not about the period, so it must not be kept.
        if (result.causes().contains(Cause.OUT_OF_MEMORY)) {
          throw new StudyException(
              setup.label() + ", " + period.label() + ": " + result.messages().get(0));
        }
        results.add(result);
      }
      solved.add(
          PeriodTables.tabulate(period.label(), new Comparison(grid, results), plan.settings()));
    }
    return solved;
  }
}
