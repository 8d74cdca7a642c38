package org.flowgate.report.powerflow;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.Grid;
import org.flowgate.model.Case;
import org.flowgate.plugins.Product;
import org.flowgate.report.ReportFormat;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.html.HtmlPage;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.TableFiles;
import org.flowgate.report.table.TableFolder;
import org.flowgate.report.table.TextTable;
import org.flowgate.report.table.Tone;

/** An analysis of one state of a grid, as sentences, tables and marks on the diagram. Immutable. */
public abstract class NetworkReport {
  private static final double DIAGRAM_WIDTH = 1100;

  private final Grid grid;
  private final String command;

  /** A sentence about the result. */
  public record Remark(String text, Tone tone) {}

  /** The diagram that goes with one row of a table, and a line that says what it shows. */
  public record RowDiagram(String caption, Overlay overlay) {}

  /** The command, such as {@code powerflow}, marks the folders of tables that it writes. */
  protected NetworkReport(Grid grid, String command) {
    this.grid = grid;
    this.command = command;
  }

  /** A few words, such as "AC power flow". */
  public abstract String title();

  /** The findings, the chief one first. */
  public abstract List<Remark> remarks();

  /** The chief table first. */
  public abstract List<LinkedTable> tables();

  /** The result as marks for the diagram. */
  public abstract Overlay overlay();

  protected abstract void writeJson(OutputStream out) throws IOException;

  /** Whether there is a solution to show. */
  public boolean converged() {
    return true;
  }

  /** Works out the diagram for a row of one of the {@link #tables}, if rows have their own. */
  public Optional<RowDiagram> diagramOf(int table, int row) {
    return Optional.empty();
  }

  /** The tables that a terminal shows. */
  protected List<Table> textTables() {
    return filledTables();
  }

  /**
   * Writes it as UTF-8, flushes the stream and leaves it open. CSV is the chief table.
   *
   * @param model the case that was solved, which the HTML format draws
   */
  public final void write(Case model, ReportFormat format, OutputStream out) throws IOException {
    switch (format) {
      case TEXT -> out.write(text().getBytes(StandardCharsets.UTF_8));
      case CSV -> TableFiles.csv(plainTables().get(0), out);
      case JSON -> writeJson(out);
      case HTML -> page(model).write(out);
      case XLSX -> TableFiles.workbook(plainTables(), out);
    }
    out.flush();
  }

  /** Writes every table as a CSV file into a folder, which is made if need be. */
  public final void writeTables(Path folder) throws IOException {
    new TableFolder(folder, command).write(plainTables());
  }

  private List<Table> plainTables() {
    return tables().stream().map(LinkedTable::table).toList();
  }

  private List<Table> filledTables() {
    return plainTables().stream().filter(table -> table.rowCount() > 0).toList();
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    String heading = title() + " of " + grid.name() + ": " + Headings.size(grid);
    text.append(TextTable.paragraph("", heading)).append('\n');
    remarks().forEach(remark -> text.append(TextTable.paragraph("- ", remark.text())));
    for (Table table : textTables()) {
      text.append('\n').append(table.title()).append('\n').append(TextTable.format(table));
      if (!table.note().isEmpty()) {
        text.append(TextTable.paragraph("", table.note()));
      }
    }
    return text.toString();
  }

  private HtmlPage page(Case model) {
    String subtitle =
        String.join(" \u00b7 ", title(), Headings.size(grid), "Flowgate " + Product.version());
    HtmlPage page = new HtmlPage(grid.name(), subtitle).section("Summary");
    remarks().forEach(remark -> page.callout(remark.text(), remark.tone()));
    if (converged()) {
      page.section("Diagram").figure(OneLine.of(model).drawing(overlay(), DIAGRAM_WIDTH));
    }
    filledTables().forEach(table -> page.section(table.title()).table(table.withTitle("")));
    return page;
  }
}
