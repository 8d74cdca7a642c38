package org.flowgate.report.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Wording;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.market.analysis.AnalysisRun;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.report.content.SchemeDetails;
import org.flowgate.report.html.HtmlPage;
import org.flowgate.report.powerflow.NetworkReport.Remark;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.TextTable;
import org.flowgate.report.table.Tone;

/** What one analysis has found in the outcomes of several set-ups, side by side. */
public final class AnalysisSection {
  private final String title;
  private final Map<String, AnalysisResult> bySetup = new LinkedHashMap<>();

  private AnalysisSection(String title) {
    this.title = title;
  }

  /** Runs the analyses that apply to a grid on one of its results, if that is solved. */
  public static Map<Analysis, AnalysisResult> analyse(Grid grid, SchemeResult result) {
    Map<Analysis, AnalysisResult> found = new LinkedHashMap<>();
    if (result.isSolved()) {
      for (AnalysisRun run : AnalysisRun.on(grid, result.options().forAnalyses())) {
        run.of(result, Progress.NONE).ifPresent(one -> found.put(run.analysis(), one));
      }
    }
    return found;
  }

  /** One section for each analysis that applies to a comparison or to its variants. */
  public static List<AnalysisSection> of(Comparison comparison) {
    Map<String, Map<Analysis, AnalysisResult>> found = new LinkedHashMap<>();
    comparison
        .results()
        .forEach(result -> found.put(result.label(), analyse(comparison.grid(), result)));
    comparison
        .variants()
        .forEach(
            varied ->
                varied
                    .comparison()
                    .results()
                    .forEach(
                        result ->
                            found.put(
                                name(result.label(), varied.variant().name()),
                                analyse(varied.comparison().grid(), result))));
    return of(found);
  }

  /** Takes what was found by the name of each set-up, in their order. */
  public static List<AnalysisSection> of(Map<String, Map<Analysis, AnalysisResult>> found) {
    Map<String, AnalysisSection> sections = new LinkedHashMap<>();
    found.forEach(
        (setup, results) ->
            results.forEach(
                (analysis, result) ->
                    sections
                        .computeIfAbsent(analysis.id(), id -> new AnalysisSection(analysis.name()))
                        .bySetup
                        .put(setup, result)));
    return List.copyOf(sections.values());
  }

  /** The name of a set-up in a variant. */
  public static String name(String label, String variant) {
    return label + " [" + variant + "]";
  }

  public String title() {
    return title;
  }

  /** Each sentence once, after the set-ups that it holds for unless it holds for all. */
  public List<Remark> remarks() {
    Map<AnalysisResult.Message, List<String>> sayers = new LinkedHashMap<>();
    bySetup.forEach(
        (setup, result) ->
            result
                .messages()
                .forEach(
                    message ->
                        sayers.computeIfAbsent(message, key -> new ArrayList<>()).add(setup)));
    // Among the others, a sentence for all would seem to go on about the set-up before it.
    List<Remark> forAll = new ArrayList<>();
    List<Remark> forSome = new ArrayList<>();
    sayers.forEach(
        (message, setups) -> {
          Tone tone = message.isWarning() ? Tone.NOTICE : Tone.PLAIN;
          if (setups.size() == bySetup.size()) {
            forAll.add(new Remark(message.text(), tone));
          } else {
            forSome.add(new Remark(Wording.list(setups) + ": " + message.text(), tone));
          }
        });
    return Stream.concat(forAll.stream(), forSome.stream()).toList();
  }

  /** The figures with a row for each set-up, then each table with the rows of all set-ups. */
  public List<Table> tables() {
    Details joined = new Details();
    Map<String, DetailTable> byId = new LinkedHashMap<>();
    bySetup.forEach(
        (setup, result) -> {
          List<DetailTable> own = new ArrayList<>(result.details().tables());
          own.add(0, asTable(result.details().figures()));
          for (DetailTable table : own) {
            if (!table.columns().isEmpty()) {
              DetailTable all =
                  byId.computeIfAbsent(table.id() + table.columns(), id -> headed(joined, table));
              table
                  .rows()
                  .forEach(row -> all.row(Stream.concat(Stream.of(setup), row.stream()).toArray()));
            }
          }
        });
    return SchemeDetails.ownTables(joined);
  }

  private DetailTable asTable(List<Details.Figure> figures) {
    DetailTable table = new Details().table("", title);
    figures.forEach(figure -> table.field(figure.id(), figure.label(), figure.unit()));
    return table.row(figures.stream().map(Details.Figure::value).toArray());
  }

  private static DetailTable headed(Details into, DetailTable like) {
    DetailTable table = into.table(like.id(), like.title()).column("Set-up");
    like.columns().forEach(column -> table.column(column.label(), column.unit()));
    return table;
  }

  /** The tables for a workbook or a folder, each named after the analysis. */
  public Stream<Table> exported() {
    return tables().stream()
        .map(
            table ->
                table.title().equals(title)
                    ? table
                    : table.withTitle(title + " - " + table.title()));
  }

  public String text() {
    StringBuilder text = new StringBuilder("\n" + title + "\n");
    remarks().forEach(remark -> text.append(TextTable.paragraph("- ", remark.text())));
    for (Table table : tables()) {
      Table head = table.head();
      if (table.rowCount() > 0) {
        text.append('\n').append(table.title().equals(title) ? "" : table.title() + "\n");
        text.append(TextTable.format(head));
        text.append(head.note().isEmpty() ? "" : TextTable.paragraph("", head.note()));
      }
    }
    return text.toString();
  }

  public void addTo(HtmlPage page) {
    page.section(title);
    remarks().forEach(remark -> page.callout(remark.text(), remark.tone()));
    for (Table table : tables()) {
      if (table.title().equals(title)) {
        page.table(table.withTitle(""));
      } else if (table.rowCount() > table.head().rowCount()) {
        page.folded(table);
      } else if (table.rowCount() > 0) {
        page.table(table);
      }
    }
    bySetup.forEach(
        (setup, result) ->
            page.charts(
                SchemeDetails.charts(result.details()).stream()
                    .map(chart -> chart.withTitle(setup + ": " + chart.title()))
                    .toList()));
  }
}
