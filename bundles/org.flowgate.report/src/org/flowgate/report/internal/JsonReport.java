package org.flowgate.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.Cause;
import org.flowgate.market.Status;
import org.flowgate.market.details.DetailChart;
import org.flowgate.market.details.DetailTable;
import org.flowgate.market.details.Details;
import org.flowgate.market.details.Quantity;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.VariantResult;
import org.flowgate.plugins.Product;
import org.flowgate.report.analysis.AnalysisJson;
import org.flowgate.report.analysis.AnalysisSection;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.AnswersJson;
import org.flowgate.report.content.AuditTables;
import org.flowgate.report.json.JsonWriter;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.report.variants.VariantJson;

/** Writes the result JSON. Its names are a contract: add fields, but never rename or drop one. */
public final class JsonReport {
  private static final int FORMAT_VERSION = 1;

  private JsonReport() {}

  /** Writes the document and flushes the stream. */
  public static void write(Comparison comparison, OutputStream out) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.beginObject().field("formatVersion", FORMAT_VERSION);
    json.field("case", comparison.grid().name()).field("productVersion", Product.version());
    json.field("notes", comparison.grid().notes());
    Answers answers = Answers.of(comparison);
    json.field("warnings", AuditTables.warnings(comparison, answers));
    VariantAnswers variants = VariantAnswers.of(comparison);
    AnswersJson.writeVerdicts(json, variants.answers());
    VariantJson.write(json, variants);
    json.name("results").beginArray();
    writeResults(json, comparison, null);
    for (VariantResult variant : comparison.variants()) {
      writeResults(json, variant.comparison(), variant.variant().name());
    }
    json.end().end().flush();
  }

  private static void writeResults(JsonWriter json, Comparison comparison, @Nullable String variant)
      throws IOException {
    JsonStages stages = new JsonStages(json, comparison.grid());
    for (SchemeResult result : comparison.results()) {
      json.beginObject().field("scheme", result.schemeId()).field("label", result.label());
      json.field("variant", variant).field("ac", result.isAc()).name("options").beginRow();
      for (Map.Entry<String, Object> option : result.options().values().entrySet()) {
        value(json.name(option.getKey()), option.getValue());
      }
      json.end().field("status", status(result)).field("messages", result.messages());
      json.name("causes").beginArray();
      for (Cause cause : result.causes()) {
        json.beginRow().field("message", cause.message()).field("mw", cause.mw());
        stages.writeElements(cause.elements());
        json.end();
      }
      json.end().field("seconds", Math.rint(result.seconds() * 1e6) / 1e6);
      json.name("stages").beginArray();
      for (int count = 1; count <= result.stages().size(); count++) {
        stages.write(result.stages().subList(0, count));
      }
      writeDetails(json.end().name("details"), result.details());
      AnalysisJson.write(json, AnalysisSection.analyse(comparison.grid(), result));
      json.end();
    }
  }

  /** The contract has no word for a cancelled run; its first message says so. */
  private static String status(SchemeResult result) {
    return (result.status() == Status.CANCELLED ? Status.FAILED : result.status()).id();
  }

  private static void writeDetails(JsonWriter json, Details details) throws IOException {
    json.beginObject().name("figures").beginArray();
    for (Details.Figure figure : details.figures()) {
      json.beginRow().field("id", figure.id()).field("label", figure.label());
      value(json.name("value"), figure.value());
      json.field("unit", figure.unit()).end();
    }
    json.end().name("tables").beginArray();
    for (DetailTable table : details.tables()) {
      writeTable(json, table);
    }
    json.end().name("charts").beginArray();
    for (DetailChart chart : details.charts()) {
      writeChart(json, chart);
    }
    json.end().end();
  }

  private static void writeTable(JsonWriter json, DetailTable table) throws IOException {
    json.beginObject().field("id", table.id()).field("title", table.title());
    json.name("columns").beginArray();
    for (Quantity column : table.columns()) {
      writeQuantity(json, column);
    }
    json.end().name("rows").beginArray();
    for (List<Object> row : table.rows()) {
      list(json, row);
    }
    json.end().end();
  }

  private static void writeChart(JsonWriter json, DetailChart chart) throws IOException {
    json.beginObject().field("id", chart.id()).field("title", chart.title());
    json.field("kind", JsonStages.word(chart.kind()));
    writeQuantity(json.name("x"), chart.x());
    writeQuantity(json.name("y"), chart.y());
    list(json.name("categories"), chart.categories());
    json.name("series").beginArray();
    for (DetailChart.Series series : chart.series()) {
      json.beginRow().field("name", series.name());
      list(json.name("x"), series.x());
      list(json.name("y"), series.y());
      json.end();
    }
    json.end().end();
  }

  private static void writeQuantity(JsonWriter json, Quantity quantity) throws IOException {
    json.beginRow().field("label", quantity.label()).field("unit", quantity.unit()).end();
  }

  private static void list(JsonWriter json, List<? extends Object> values) throws IOException {
    json.beginList();
    for (Object value : values) {
      value(json, value);
    }
    json.end();
  }

  private static void value(JsonWriter json, @Nullable Object value) throws IOException {
    if (value instanceof Number number) {
      json.value(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      json.value(truth.booleanValue());
    } else {
      json.value(String.valueOf(value));
    }
  }
}
