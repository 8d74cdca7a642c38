package org.flowgate.report.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.flowgate.market.analysis.Analysis;
import org.flowgate.market.analysis.AnalysisResult;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;
import org.flowgate.report.json.JsonWriter;

/** Writes figures as fields, and tables as arrays of records. */
public final class AnalysisJson {
  private AnalysisJson() {}

  /**
   * Adds to a set-up's result the chief table of each analysis, under the id of the analysis, and
   * all else under {@code analyses}.
   */
  public static void write(JsonWriter json, Map<Analysis, AnalysisResult> found)
      throws IOException {
    if (found.isEmpty()) {
      return;
    }
    for (Map.Entry<Analysis, AnalysisResult> one : found.entrySet()) {
      List<DetailTable> tables = one.getValue().details().tables();
      if (!tables.isEmpty()) {
        writeRecords(json.name(one.getKey().id()), tables.get(0));
      }
    }
    json.name("analyses").beginObject();
    for (Map.Entry<Analysis, AnalysisResult> one : found.entrySet()) {
      writeFields(json.name(one.getKey().id()).beginObject(), one.getValue(), 1);
      json.end();
    }
    json.end();
  }

  static void writeFields(JsonWriter json, AnalysisResult result, int firstTable)
      throws IOException {
    json.field("status", result.status().id());
    json.field("messages", result.messages().stream().map(AnalysisResult.Message::text).toList());
    for (Details.Figure figure : result.details().figures()) {
      field(json, figure.id(), figure.value());
    }
    for (DetailTable table : result.details().tables().stream().skip(firstTable).toList()) {
      writeRecords(json.name(table.id()), table);
    }
  }

  private static void writeRecords(JsonWriter json, DetailTable table) throws IOException {
    List<String> keys = table.keys();
    json.beginArray();
    for (List<Object> row : table.rows()) {
      json.beginRow();
      for (int column = 0; column < keys.size(); column++) {
        field(json, keys.get(column), row.get(column));
      }
      json.end();
    }
    json.end();
  }

  private static void field(JsonWriter json, String key, Object value) throws IOException {
    if (value instanceof Number number) {
      json.field(key, number.doubleValue());
    } else {
      json.field(key, value.toString());
    }
  }
}
