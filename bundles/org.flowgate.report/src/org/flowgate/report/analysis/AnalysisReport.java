package org.flowgate.report.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.Grid;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.content.SchemeDetails;
import org.flowgate.report.json.JsonWriter;
import org.flowgate.report.powerflow.NetworkReport;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.Tone;

/** An analysis of a case itself, with no scheme run. */
public final class AnalysisReport extends NetworkReport {
  private static final int FORMAT_VERSION = 1;

  private final Analysis analysis;
  private final Grid grid;
  private final AnalysisResult result;

  public AnalysisReport(Analysis analysis, Grid grid, AnalysisResult result) {
    super(grid, analysis.id());
    this.analysis = analysis;
    this.grid = grid;
    this.result = result;
  }

  @Override
  public String title() {
    return analysis.name();
  }

  @Override
  public List<Remark> remarks() {
    return result.messages().stream()
        .map(message -> new Remark(message.text(), message.isWarning() ? Tone.BAD : Tone.PLAIN))
        .toList();
  }

  @Override
  public List<LinkedTable> tables() {
    List<Table> tables = new ArrayList<>(SchemeDetails.ownTables(result.details()));
    tables.add(SchemeDetails.figures(result.details()));
    return tables.stream().map(LinkedTable::unlinked).toList();
  }

  @Override
  protected List<Table> textTables() {
    return SchemeDetails.ownTables(result.details()).stream()
        .filter(table -> table.rowCount() > 0)
        .map(Table::head)
        .toList();
  }

  @Override
  public Overlay overlay() {
    return Overlay.NONE;
  }

  @Override
  protected void writeJson(OutputStream out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.beginObject().field("formatVersion", FORMAT_VERSION);
    json.field("case", grid.name()).field("currency", grid.currency());
    AnalysisJson.writeFields(json, result, 0);
    json.end().flush();
  }
}
