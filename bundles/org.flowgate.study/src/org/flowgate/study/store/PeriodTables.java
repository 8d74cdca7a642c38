package org.flowgate.study.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.analysis.OutcomeAnalysis;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.run.Setup;
import org.flowgate.report.table.TableFiles;

/** The CSV files that grow period by period. Files, headers and rows all come in one order. */
public final class PeriodTables {
  static final String PERIODS = "periods.csv";
  static final String FAILED = "failed-periods.csv";

  private PeriodTables() {}

  /** The name of each set-up's folder: its scheme's id, numbered if that is repeated. */
  public static List<String> folders(Plan plan) {
    Set<String> taken = new HashSet<>(Set.of(StudyFolder.STATE, StudyFolder.TOTALS));
    List<String> folders = new ArrayList<>();
    for (Setup setup : plan.setups()) {
      String base = TableFiles.fileName(setup.schemeId());
      String name = base;
      for (int copy = 2; !taken.add(name); copy++) {
        name = base + "-" + copy;
      }
      folders.add(name);
    }
    return folders;
  }

  /** Relative to the study's folder. */
  static List<String> files(Plan plan) {
    List<String> files = new ArrayList<>(List.of(PERIODS, FAILED));
    for (String folder : folders(plan)) {
      SchemeTable.of(plan.settings()).forEach(table -> files.add(folder + "/" + table.fileName()));
    }
    return files;
  }

  static List<byte[]> headers(Plan plan, Grid grid) {
    List<byte[]> headers = new ArrayList<>();
    headers.add(
        header(
            Stream.concat(
                Stream.of("scheme", "label", "status"),
                Arrays.stream(Metric.values()).map(Metric::id))));
    headers.add(header(Stream.of("scheme", "label", "status", "reason")));
    for (int scheme = 0; scheme < plan.setups().size(); scheme++) {
      SchemeTable.of(plan.settings()).forEach(table -> headers.add(header(table.columns(grid))));
    }
    return headers;
  }

  /**
   * Turns the results of one period into its rows and its journal entry.
   *
   * @param base the grid that the headers were made from, which may have more branches in service
   * @param analyses of each set-up, by their ids
   */
  public static SolvedPeriod tabulate(
      String period,
      Grid base,
      Comparison comparison,
      Settings settings,
      List<Map<String, OutcomeAnalysis>> analyses) {
    CsvLines all = new CsvLines();
    CsvLines failed = new CsvLines();
    List<SchemeDigest> digests = new ArrayList<>();
    List<byte[]> rows = new ArrayList<>();
    for (SchemeResult result : comparison.results()) {
      SchemeDigest digest =
          SchemeDigest.of(comparison.grid(), result, analyses.get(digests.size()));
      if (!settings.elementTables()) {
        digest.tally().dropBuses();
      }
      digests.add(digest);
      all.start(period, result.schemeId(), result.label(), result.status().id());
      Arrays.stream(Metric.values()).mapToDouble(digest::metric).forEachOrdered(all::add);
      if (!result.isSolved()) {
        failed.start(
            period, result.schemeId(), result.label(), result.status().id(), digest.reason());
      }
      SchemeTable.of(settings).forEach(table -> rows.add(table.rows(period, base, result, digest)));
    }
    rows.addAll(0, List.of(all.bytes(), failed.bytes()));
    return SolvedPeriod.of(new PeriodDigest(period, digests), rows);
  }

  private static byte[] header(Stream<String> columns) {
    return new CsvLines().start(Stream.concat(Stream.of("period"), columns).toList()).bytes();
  }
}
