package org.flowgate.study.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowgate.market.Options;
import org.flowgate.market.run.Schemes;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.report.analysis.AnalysisSection;
import org.flowgate.report.answers.AnswerTables;
import org.flowgate.report.answers.Breakdown;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.TableFiles;
import org.flowgate.report.table.TableFolder;
import org.flowgate.report.variants.VariantTables;
import org.flowgate.study.StudyException;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.study.store.TotalsFile;
import org.flowgate.study.store.VariantList;
import org.flowgate.study.store.Windows;

/** Writes what a finished study adds to its per-period tables. */
public final class StudyReports {
  private StudyReports() {}

  /**
   * Writes the totals, the HTML report and last the summary, whose presence shows that all is done.
   */
  public static void write(StudyResults results, Schemes schemes)
      throws IOException, StudyException {
    StudyFolder folder = results.folder();
    Files.createDirectories(folder.totals());
    Map<Path, SafeFiles.Content> files = new LinkedHashMap<>();
    files.put(
        TotalsFile.SCHEMES.in(folder), out -> TableFiles.csv(StudyTables.totals(results), out));
    files.put(
        TotalsFile.CONGESTION.in(folder),
        out -> TableFiles.csv(StudyTables.lineRecords(results), out));
    files.put(
        TotalsFile.REDISPATCH.in(folder),
        out -> TableFiles.csv(StudyTables.unitRecords(results), out));
    AnswerTables sums = new AnswerTables(results.answers());
    Map<String, String> ids = new HashMap<>();
    results.plan().setups().forEach(setup -> ids.put(setup.label(), setup.schemeId()));
    for (Breakdown by : Breakdown.SHOWN) {
      Table table = sums.records(by, one -> ids.getOrDefault(one.label(), ""));
      files.put(
          TotalsFile.valueOf(by.plural().toUpperCase(Locale.ROOT)).in(folder),
          out -> TableFiles.csv(table, out));
    }
    files.put(folder.report(), new StudyHtml(results).page()::write);
    files.put(folder.summary(), out -> new SummaryJson(results, schemes, out).write());
    // The tables of the variants have no fixed names, so they keep a folder of their own.
    List<Table> ofVariants = new VariantTables(results.variantAnswers()).all();
    if (!ofVariants.isEmpty()) {
      new TableFolder(VariantList.tables(folder), "study").write(ofVariants);
    }
    List<Table> analysed = results.analyses().stream().flatMap(AnalysisSection::exported).toList();
    if (!analysed.isEmpty() || Files.isDirectory(folder.analyses())) {
      new TableFolder(folder.analyses(), "study").write(analysed);
    }
    SafeFiles.writeAll(files);
  }

  /** What was assumed: about the profiles, by the study's settings, and by each scheme. */
  public static List<String> notes(StudyResults results) {
    List<String> notes = new ArrayList<>(results.plan().notes());
    notes.addAll(results.answers().caveats());
    Windows windows = results.plan().settings().windows();
    notes.add(
        (windows.areCoupled()
                ? "The periods are cleared "
                    + windows.describe()
                    + ", with the case's storage, ramps, commitment and reserves. "
                : "Periods are independent: ramps, storage and unit commitment are not modelled. ")
            + (results.plan().settings().runDownToZero()
                ? "Units may run down to zero, where any cost that their bids have at zero output still counts."
                : "Units keep their minimum outputs."));
    Plan plan = results.plan();
    if (windows.areCoupled()
        && results.schemes().size() > 1
        && results.donePeriods() * plan.periodHours()
            > windows.hours() + windows.lookAheadHours()) {
      notes.add(
          "No window sees the whole study, so a set-up can also gain or lose by the state in which"
              + " it happens to leave storage and units for later hours.");
    }
    for (SchemeTotals scheme : results.schemes()) {
      Map<String, String> options = new LinkedHashMap<>(scheme.setup().options());
      options.remove(Options.OR_ELSE);
      if (!options.isEmpty()) {
        notes.add(
            scheme.label()
                + " ran with "
                + options.entrySet().stream()
                    .map(option -> option.getKey() + " = " + option.getValue())
                    .collect(Collectors.joining(", "))
                + ".");
      }
      scheme.standingMessages().forEach(message -> notes.add(scheme.label() + ": " + message));
      scheme.occasionalMessages().forEach(message -> notes.add(scheme.label() + ": " + message));
    }
    return notes;
  }
}
