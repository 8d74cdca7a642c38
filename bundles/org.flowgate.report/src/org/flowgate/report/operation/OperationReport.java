package org.flowgate.report.operation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.flowgate.grid.Grid;
import org.flowgate.report.content.LinkedTable;
import org.flowgate.report.json.JsonWriter;
import org.flowgate.report.powerflow.NetworkReport;
import org.flowgate.report.table.Cell;
import org.flowgate.report.table.Table;

/** A report about one {@link OperatingPoint}, whose JSON is its tables. */
abstract class OperationReport extends NetworkReport {

  private static final int FORMAT_VERSION = 1;
  private static final Map<String, String> SUFFIXES =
      Map.of("MW", "Mw", "MVA", "Mva", "%", "Percent", "p.u.", "Pu", "degrees", "Deg");

  final OperatingPoint point;
  final Grid grid;

  OperationReport(OperatingPoint point, String command) {
    super(point.grid(), command);
    this.point = point;
    grid = point.grid();
  }

  boolean isAc() {
    return false;
  }

  /** Writes what the report was asked, before its tables. */
  void writeQuestion(JsonWriter json) throws IOException {
    json.field("model", isAc() ? "ac" : "dc").field("dispatch", point.name());
  }

  /**
   * Each table is an array under its title, and each cell a field named by its heading and unit.
   */
  @Override
  protected final void writeJson(OutputStream out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.beginObject()
        .field("formatVersion", FORMAT_VERSION)
        .field("case", grid.name())
        .field("currency", grid.currency());
    writeQuestion(json);
    json.field("messages", remarks().stream().map(Remark::text).toList());
    for (LinkedTable linked : tables()) {
      Table table = linked.table();
      List<String> keys =
          table.columns().stream()
              .map(column -> camelCase(column.title()) + SUFFIXES.getOrDefault(column.unit(), ""))
              .toList();
      json.name(camelCase(table.title())).beginArray();
      for (int row = 0; row < table.rowCount(); row++) {
        json.beginRow();
        for (int column = 0; column < keys.size(); column++) {
          Cell cell = table.cell(row, column);
          if (table.columns().get(column).numeric()) {
            json.field(keys.get(column), cell.value());
          } else {
            json.field(keys.get(column), cell.text().isEmpty() ? null : cell.text());
          }
        }
        json.end();
      }
      json.end();
    }
    json.end().flush();
  }

  private static String camelCase(String words) {
    StringBuilder key = new StringBuilder();
    for (String word : words.toLowerCase(Locale.ROOT).split("[^a-z]+")) {
      key.append(
          key.isEmpty() ? word : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
    }
    return key.toString();
  }
}
