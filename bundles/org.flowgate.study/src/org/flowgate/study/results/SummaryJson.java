package org.flowgate.study.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.market.Options;
import org.flowgate.market.Scheme;
import org.flowgate.market.result.Metric;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.report.answers.Answers;
import org.flowgate.report.answers.AnswersJson;
import org.flowgate.report.answers.Sum;
import org.flowgate.report.json.JsonWriter;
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
        "warnings", Stream.concat(plan.notes().stream(), answers.caveats().stream()).toList());
    AnswersJson.writeVerdicts(json, answers);
    json.name("results").beginArray();
    for (int i = 0; i < results.schemes().size(); i++) {
      scheme(i);
    }
    json.end().end().flush();
  }

  private void scheme(int index) throws IOException {
    SchemeTotals scheme = results.schemes().get(index);
    json.beginObject().field("scheme", scheme.setup().schemeId()).field("label", scheme.label());
    options(scheme.setup());
    json.field("folder", PeriodTables.folders(results.plan()).get(index));
    json.field("periods", results.plan().periods()).field("solvedPeriods", scheme.solvedPeriods());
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
    json.field(
        "messages",
        Stream.concat(scheme.standingMessages().stream(), scheme.occasionalMessages().stream())
            .toList());
    json.name("failures").beginArray();
    results
        .folder()
        .forEachPeriod(
            scheme.failedPeriods() == 0 ? 0 : results.donePeriods(),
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
        Options.of(scheme.options(), setup.options()).values().entrySet()) {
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
