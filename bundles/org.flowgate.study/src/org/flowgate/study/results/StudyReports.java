package org.flowgate.study.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowgate.market.Options;
import org.flowgate.market.run.Schemes;
import org.flowgate.model.file.AtomicFiles;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.html.HtmlPage;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.TableFiles;
import org.flowgate.report.table.Tone;
import org.flowgate.study.profile.StudyException;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.study.store.TotalsFile;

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
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    files.put(
        TotalsFile.SCHEMES.in(folder), out -> TableFiles.csv(StudyTables.totals(results), out));
    files.put(
        TotalsFile.CONGESTION.in(folder),
        out -> TableFiles.csv(StudyTables.lineRecords(results), out));
    files.put(
        TotalsFile.REDISPATCH.in(folder),
        out -> TableFiles.csv(StudyTables.unitRecords(results), out));
    files.put(folder.report(), page(results)::write);
    files.put(folder.summary(), out -> new SummaryJson(results, schemes, out).write());
    AtomicFiles.writeAll(files);
  }

  /** What was assumed: about the profiles, by the study's settings, and by each scheme. */
  public static List<String> notes(StudyResults results) {
    List<String> notes = new ArrayList<>(results.plan().notes());
    notes.addAll(results.answers().caveats());
    notes.add(
        "Periods are independent: ramps, storage and unit commitment are not modelled. "
            + (results.plan().settings().runDownToZero()
                ? "Units may run down to zero, where any cost that their bids have at zero output still counts."
                : "Units keep their minimum outputs."));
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

  private static HtmlPage page(StudyResults results) throws StudyException {
    HtmlPage page = new HtmlPage("Study of " + results.plan().caseName(), results.extent());
    page.section("Cost and surplus");
    results.plan().notes().forEach(note -> page.callout("Input", note, Tone.NOTICE));
    Conclusions.of(results).forEach(one -> page.callout(one.topic(), one.text(), one.tone()));
    page.table(StudyTables.totals(results)).charts(StudyCharts.money(results));
    section(page, "Prices", StudyCharts.prices(results), List.of(), "There is no price to show.");
    section(
        page,
        "Congestion",
        StudyCharts.lines(results),
        StudyTables.lines(results),
        "No limit was reached in a compared period.");
    section(
        page,
        "Redispatch",
        StudyCharts.units(results),
        StudyTables.units(results),
        "No unit was redispatched in a compared period.");
    section(
        page,
        "Failed periods",
        List.of(),
        List.of(FailedPeriods.of(results).table()),
        "Every scheme solved every period.");
    page.section("Assumptions");
    notes(results).forEach(page::paragraph);
    return page;
  }

  private static void section(
      HtmlPage page, String heading, List<Chart> charts, List<Table> tables, String ifEmpty) {
    page.section(heading).charts(charts);
    List<Table> filled = tables.stream().filter(table -> table.rowCount() > 0).toList();
    filled.forEach(page::table);
    if (charts.isEmpty() && filled.isEmpty()) {
      page.paragraph(ifEmpty);
    }
  }
}
