package org.flowgate.ui.internal.comparison.views;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Menu;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.ImageFiles;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.report.ReportFormat;
import org.flowgate.report.Reports;
import org.flowgate.report.chart.Chart;
import org.flowgate.report.content.Headings;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.TableFiles;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.Run;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Dialogs;

/** Asks where to write a report, a table or a chart, and writes it in the background. */
public final class ResultExports {
  private static final double CHART_WIDTH = 900;
  private static final double CHART_HEIGHT = 520;

  private interface Writing {
    void to(Path path) throws IOException;
  }

  private ResultExports() {}

  /** Fills a menu with the forms that the report of a run can take. */
  public static void fill(Menu menu, Run run) {
    report(menu, run, "HTML Report", ReportFormat.HTML);
    report(menu, run, "Workbook of All Tables", ReportFormat.XLSX);
    Tools.item(
        menu,
        "Folder of CSV Tables…",
        () ->
            write(
                Dialogs.chooseFolder("Export CSV Tables"),
                folder -> Reports.writeTables(run.whole(), folder)));
    report(menu, run, "JSON", ReportFormat.JSON);
    report(menu, run, "Text Summary", ReportFormat.TEXT);
  }

  /** Exports one table as CSV or as a workbook. */
  public static void table(Table table) {
    write(
        choose(
            table.title(),
            new Dialogs.FileType("CSV", "csv"),
            new Dialogs.FileType("Workbook", "xlsx")),
        file -> {
          boolean workbook = ReportFormat.forFile(file).equals(Optional.of(ReportFormat.XLSX));
          SafeFiles.write(
              file,
              workbook
                  ? out -> TableFiles.workbook(List.of(table), out)
                  : out -> TableFiles.csv(table, out));
        });
  }

  static void chart(Chart chart) {
    picture(chart.title(), chart.drawing(CHART_WIDTH, CHART_HEIGHT));
  }

  static void picture(String title, Drawing drawing) {
    write(
        choose(title, new Dialogs.FileType("SVG", "svg"), new Dialogs.FileType("PNG", "png")),
        file -> ImageFiles.write(drawing, file));
  }

  private static void report(Menu menu, Run run, String name, ReportFormat format) {
    String title = Headings.caseName(run.comparison()) + " comparison";
    Writing writing =
        file ->
            SafeFiles.write(
                file,
                out ->
                    Reports.write(
                        run.whole(),
                        run.base().isPresent() ? run.source().stored() : run.source().model(),
                        format,
                        out));
    Tools.item(
        menu,
        name + "…",
        () -> write(choose(title, new Dialogs.FileType(name, format.extension())), writing));
  }

  private static Optional<Path> choose(String title, Dialogs.FileType... types) {
    Path proposal = Path.of(TableFiles.fileName(title) + "." + types[0].extensions().get(0));
    return Dialogs.chooseSave("Export", proposal, List.of(types));
  }

  private static void write(Optional<Path> chosen, Writing writing) {
    chosen.ifPresent(
        path ->
            Background.run(
                "Writing " + path.getFileName(),
                () -> {
                  writing.to(path);
                  return path;
                },
                ResultExports::offerToOpen));
  }

  private static void offerToOpen(Path written) {
    boolean wanted = Dialogs.ask("Export", "Wrote " + written + ".", "Open", "Close") == 0;
    if (wanted && !Program.launch(written.toString())) {
      Dialogs.inform("Export", "This system has no program that opens " + written + ".");
    }
  }
}
