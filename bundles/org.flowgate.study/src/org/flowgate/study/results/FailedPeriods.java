package org.flowgate.study.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.market.Status;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.study.StudyException;
import org.flowgate.study.store.PeriodDigest;
import org.flowgate.study.store.SchemeDigest;

/** The first failures of a study as a table. {@code failed-periods.csv} has them all. */
public final class FailedPeriods {
  private static final int LISTED = 1000;

  private final List<Failure> failures = new ArrayList<>();
  private final StudyResults results;
  private int index;

  private record Failure(int period, String time, String scheme, Status status, String reason) {}

  private FailedPeriods(StudyResults results) {
    this.results = results;
  }

  public static FailedPeriods of(StudyResults results) throws StudyException {
    FailedPeriods list = new FailedPeriods(results);
    try {
      results.folder().forEachPeriod(results.allSolved() ? 0 : results.donePeriods(), list::add);
    } catch (IOException e) {
      throw StudyException.unreadable(results.folder().path(), e);
    }
    return list;
  }

  private void add(PeriodDigest period) {
    for (int i = 0; i < period.schemes().size() && failures.size() < LISTED; i++) {
      SchemeDigest digest = period.schemes().get(i);
      if (!digest.isSolved()) {
        failures.add(
            new Failure(
                index,
                period.label(),
                results.schemes().get(i).label(),
                digest.status(),
                digest.reason()));
      }
    }
    index++;
  }

  /** The period, counted from 0, that a row of the table is about. */
  public int periodOf(int row) {
    return failures.get(row).period();
  }

  public Table table() {
    int all = results.schemes().stream().mapToInt(SchemeTotals::failedPeriods).sum();
    String note =
        all > failures.size()
            ? "The first "
                + Numbers.fixed(LISTED, 0)
                + " of "
                + Numbers.fixed(all, 0)
                + " failures; "
                + results.folder().failedPeriods().getFileName()
                + " has them all."
            : "";
    return Table.of(
            "Failed periods",
            failures.size(),
            Column.text("Period", row -> failures.get(row).time()),
            Column.text("Scheme", row -> failures.get(row).scheme()),
            Column.text("Status", row -> failures.get(row).status().id()),
            Column.text("Reason", row -> failures.get(row).reason()))
        .withNote(note);
  }
}
