package org.flowgate.study.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.market.result.Metric;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.SetupOptions;
import org.flowgate.report.analysis.AnalysisJson;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.AnswersJson;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.json.JsonWriter;
import org.flowgate.report.variants.VariantAnswers;
import org.flowgate.report.variants.VariantJson;
import org.flowgate.study.store.PeriodTables;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.SchemeDigest;

/**
 * Writes {@code summary.json}. It holds no time of day and no path, so that reruns compare equal.
 */
final class SummaryJson {
  private static final int FORMAT_VERSION = 1;

  private final StudyResults results;
  private final Schemes schemes;
  private final JsonWriter json;

  SummaryJson(StudyResults results, Schemes schemes, OutputStream out) {
    this.results = results;
    this.schemes = schemes;
    json = new JsonWriter(out);
  }

  void write() throws IOException {
    Plan plan = results.plan();
    json.beginObject().field("formatVersion", FORMAT_VERSION).field("case", plan.caseName());
    json.field("periods", plan.periods()).field("periodHours", plan.periodHours());
    json.field("firstPeriod", results.firstPeriod()).field("lastPeriod", results.lastPeriod());
    json.field("comparedPeriods", results.comparedPeriods());
    json.field("runDownToZero", plan.settings().runDownToZero());
    Answers answers = results.answers();
    json.field(
        "warnings",
        Stream.of(plan.notes(), answers.caveats(), results.variantNotes())
            .flatMap(List::stream)
            .toList());
    VariantAnswers variants = results.variantAnswers();
    AnswersJson.writeVerdicts(json, variants.answers());
    VariantJson.write(json, variants);
    json.name("results").beginArray();
    for (int i = 0; i < results.schemes().size(); i++) {
      scheme(results, i, null);
    }
    for (int v = 0; v < variants.variants().size(); v++) {
      for (int i = 0; i < results.schemes().size(); i++) {
        scheme(results.variants().get(v), i, variants.variants().get(v).name());
      }
    }
    json.end().end().flush();
  }

  private void scheme(StudyResults own, int index, @Nullable String variant) throws IOException {
    SchemeTotals scheme = own.schemes().get(index);
    json.beginObject().field("scheme", scheme.setup().schemeId()).field("label", scheme.label());
    json.field("variant", variant);
    options(scheme.setup());
    Path folder = own.folder().path().resolve(PeriodTables.folders(own.plan()).get(index));
    json.field("folder", results.folder().path().relativize(folder).toString().replace('\\', '/'));
    json.field("periods", own.plan().periods()).field("solvedPeriods", scheme.solvedPeriods());
    json.field("failedPeriods", scheme.failedPeriods())
        .field("congestedHours", scheme.congestedHours());
    json.field("overloadedHours", scheme.hours(Sum.OVERLOADED_HOURS));
    json.field("insecureHours", scheme.hours(Sum.INSECURE_HOURS));
    if (!Double.isNaN(scheme.total(Metric.COST_GAP))) {
      json.field(
          "gap", scheme.total(Metric.COST_GAP) / Math.abs(scheme.total(Metric.PRODUCTION_COST)));
    }
    totals("totals", scheme::total);
    totals("totalsOverSolvedPeriods", scheme::ownTotal);
    AnswersJson.writeBreakdowns(json, scheme.tally());
    AnalysisJson.write(json, scheme.analysed());
    json.field(
        "messages",
        Stream.concat(scheme.standingMessages().stream(), scheme.occasionalMessages().stream())
            .toList());
    json.name("failures").beginArray();
    own.folder()
        .forEachPeriod(
            scheme.failedPeriods() == 0 ? 0 : own.donePeriods(),
            period -> {
              SchemeDigest digest = period.schemes().get(index);
              if (!digest.isSolved()) {
                json.beginRow()
                    .field("period", period.label())
                    .field("status", digest.status().id())
                    .end();
              }
            });
    json.end().end();
  }

  private void options(Setup setup) throws IOException {
    json.name("options").beginRow();
    Scheme scheme = schemes.find(setup.schemeId()).orElseThrow();
    for (Map.Entry<String, Object> option :
        Options.of(SetupOptions.of(scheme), setup.options()).values().entrySet()) {
      if (option.getValue() instanceof Number number) {
        json.field(option.getKey(), number.doubleValue());
      } else if (option.getValue() instanceof Boolean truth) {
        json.field(option.getKey(), truth.booleanValue());
      } else {
        json.field(option.getKey(), option.getValue().toString());
      }
    }
    json.end();
  }

  private void totals(String name, ToDoubleFunction<Metric> total) throws IOException {
    json.name(name).beginObject();
    for (Metric metric : Metric.values()) {
      if (metric.isAdditive()) {
        json.field(metric.id(), total.applyAsDouble(metric));
      }
    }
    json.end();
  }
}
