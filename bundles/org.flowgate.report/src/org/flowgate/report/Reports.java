package org.flowgate.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.market.result.Comparison;
import org.flowgate.model.Case;
import org.flowgate.report.analysis.AnalysisSection;
import org.flowgate.report.content.AllTables;
import org.flowgate.report.content.Summary;
import org.flowgate.report.internal.HtmlReport;
import org.flowgate.report.internal.JsonReport;
import org.flowgate.report.internal.TextReport;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.TableFiles;
import org.flowgate.report.table.TableFolder;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.report.variants.VariantDetails;
import org.flowgate.report.variants.VariantTables;

/** Writes comparisons. The output is UTF-8 and does not depend on the locale. */
public final class Reports {
  private Reports() {}

  /**
   * Writes a report, flushes the stream and leaves it open.
   *
   * @param model the case that was compared, which the HTML format draws; it must not change
   *     meanwhile
   */
  public static void write(Comparison comparison, Case model, ReportFormat format, OutputStream out)
      throws IOException {
    switch (format) {
      case TEXT -> out.write(TextReport.of(comparison).getBytes(StandardCharsets.UTF_8));
      case CSV -> TableFiles.csv(Summary.byStage(comparison), out);
      case JSON -> JsonReport.write(comparison, out);
      case HTML -> HtmlReport.write(comparison, model, out);
      case XLSX -> TableFiles.workbook(tables(comparison), out);
    }
    out.flush();
  }

  /**
   * Writes every table as a CSV file into a folder, which is made if need be. Returns the files.
   * Tables of an earlier comparison are replaced or removed; any other file that is in the way
   * stops it before it writes.
   */
  public static List<Path> writeTables(Comparison comparison, Path folder) throws IOException {
    return new TableFolder(folder, "compare").write(tables(comparison));
  }

  private static List<Table> tables(Comparison comparison) {
    List<Table> tables = new ArrayList<>(AllTables.of(comparison));
    tables.addAll(new VariantTables(VariantAnswers.of(comparison)).all());
    tables.addAll(VariantDetails.of(comparison));
    AnalysisSection.of(comparison).stream().flatMap(AnalysisSection::exported).forEach(tables::add);
    return tables;
  }
}
