package org.flowgate.ui.internal.study;

import java.util.List;
import java.util.Optional;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.table.Table;
import org.flowgate.study.StudyException;
import org.flowgate.study.results.Conclusions;
import org.flowgate.study.results.FailedPeriods;
import org.flowgate.study.results.OverTime;
import org.flowgate.study.results.PeriodList;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.StudyFolder;

/**
 * The study in a folder, made ready to be shown.
 *
 * @param periods tables in which row n is period n
 */
public record Stored(
    StudyResults results,
    List<Verdict> verdicts,
    List<Table> periods,
    FailedPeriods failures,
    OverTime overTime) {
  /** Reads the folder, which may take seconds. Returns nothing if it holds no period yet. */
  static Optional<Stored> read(StudyFolder folder) throws StudyException {
    if (!folder.holdsStudy()) {
      return Optional.empty();
    }
    StudyResults results = StudyResults.read(folder);
    return results.donePeriods() == 0
        ? Optional.empty()
        : Optional.of(
            new Stored(
                results,
                Conclusions.of(results),
                PeriodList.tables(results),
                FailedPeriods.of(results),
                new OverTime(results)));
  }
}
