package org.flowgate.report.powerflow;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.flowgate.drawing.oneline.OneLine;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.PowerFlowOverlay;
import org.flowgate.grid.ac.DcPowerFlowResult;
import org.flowgate.grid.ac.PowerFlowResult;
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

/** An AC or DC power flow, ready for a view or a file. Immutable. */
public final class PowerFlowReport {
  private static final double DIAGRAM_WIDTH = 1100;

  private final FlowValues values;
  private final Supplier<Overlay> overlay;

  /** A sentence about the result. */
  public record Remark(String text, Tone tone) {}

  private PowerFlowReport(FlowValues values, Supplier<Overlay> overlay) {
    this.values = values;
    this.overlay = overlay;
  }

  /** Reports an AC power flow, converged or not. */
  public static PowerFlowReport of(PowerFlowResult result) {
    return new PowerFlowReport(new FlowValues(result), () -> PowerFlowOverlay.of(result));
  }

  /** Reports a DC power flow. */
  public static PowerFlowReport of(DcPowerFlowResult result) {
    return new PowerFlowReport(
        new FlowValues(result),
        () ->
            PowerFlowOverlay.ofDc(
                result.grid(),
                result.anglesDeg(),
                result.branchMw(),
                result.linkMw(),
                result.unitMw()));
  }

  /** "AC power flow" or "DC power flow". */
  public String title() {
    return values.isAc ? "AC power flow" : "DC power flow";
  }

  /** Whether there is a solution to show. */
  public boolean converged() {
    return values.converged();
  }

  /** The balance, then whatever is outside a limit; or only why it has not converged. */
  public List<Remark> remarks() {
    return FlowRemarks.of(values);
  }

  /** Buses, branches, generators, loads and any DC links. They have no rows without a solution. */
  public List<LinkedTable> tables() {
    List<LinkedTable> tables = new FlowTables(values).all();
    return converged()
        ? tables
        : tables.stream().map(linked -> LinkedTable.unlinked(linked.table().select())).toList();
  }

  /** The result as marks for the diagram. */
  public Overlay overlay() {
    return overlay.get();
  }

  /**
   * Writes it as UTF-8, flushes the stream and leaves it open. CSV is the table of buses.
   *
   * @param model the case that was solved, which the HTML format draws
   */
  public void write(Case model, ReportFormat format, OutputStream out) throws IOException {
    switch (format) {
      case TEXT -> out.write(text().getBytes(StandardCharsets.UTF_8));
      case CSV -> TableFiles.csv(plainTables().get(0), out);
      case JSON -> FlowJson.write(values, remarks().stream().map(Remark::text).toList(), out);
      case HTML -> page(model).write(out);
      case XLSX -> TableFiles.workbook(plainTables(), out);
    }
    out.flush();
  }

  /** Writes every table as a CSV file into a folder, which is made if need be. */
  public void writeTables(Path folder) throws IOException {
    new TableFolder(folder, "powerflow").write(plainTables());
  }

  private List<Table> plainTables() {
    return tables().stream().map(LinkedTable::table).toList();
  }

  private List<Table> filledTables() {
    return plainTables().stream().filter(table -> table.rowCount() > 0).toList();
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    String heading = title() + " of " + values.grid.name() + ": " + Headings.size(values.grid);
    text.append(TextTable.paragraph("", heading)).append('\n');
    remarks().forEach(remark -> text.append(TextTable.paragraph("- ", remark.text())));
    for (Table table : filledTables()) {
      text.append('\n').append(table.title()).append('\n').append(TextTable.format(table));
      if (!table.note().isEmpty()) {
        text.append(TextTable.paragraph("", table.note()));
      }
    }
    return text.toString();
  }

  private HtmlPage page(Case model) {
    String subtitle =
        String.join(
            " \u00b7 ", title(), Headings.size(values.grid), "Flowgate " + Product.version());
    HtmlPage page = new HtmlPage(values.grid.name(), subtitle).section("Summary");
    remarks().forEach(remark -> page.callout(remark.text(), remark.tone()));
    if (converged()) {
      page.section("Diagram").figure(OneLine.of(model).drawing(overlay(), DIAGRAM_WIDTH));
    }
    filledTables().forEach(table -> page.section(table.title()).table(table.withTitle("")));
    return page;
  }
}
