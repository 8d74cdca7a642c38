package org.flowgate.report.answers;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.flowgate.report.content.Verdicts;
import org.flowgate.report.content.Verdicts.Verdict;
import org.flowgate.report.json.JsonWriter;

/** Writes the answers in the result JSON and in a study's summary, the same in both. */
public final class AnswersJson {
  private AnswersJson() {}

  /** Writes the members {@code currency} and {@code verdicts} of a document. */
  public static void writeVerdicts(JsonWriter json, Answers answers) throws IOException {
    json.field("currency", answers.units().currency()).name("verdicts").beginObject();
    for (Ranking largest : answers.rankings().stream().limit(1).toList()) {
      writeRanking(json, largest);
    }
    json.name("groups").beginArray();
    for (Ranking group : answers.rankings()) {
      json.beginObject().field("variant", group.variant().isEmpty() ? null : group.variant());
      json.field("ac", group.isAc()).field("security", group.security());
      writeLabels(json, "labels", group.members());
      writeRanking(json, group);
      json.end();
    }
    json.end().name("sentences").beginArray();
    for (Verdict verdict : Verdicts.of(answers)) {
      json.beginRow().field("topic", verdict.topic()).field("text", verdict.text()).end();
    }
    json.end().end();
  }

  /** Writes the members {@code zones}, {@code borders}, {@code technologies} and {@code owners}. */
  public static void writeBreakdowns(JsonWriter json, Tally tally) throws IOException {
    for (Breakdown by : Breakdown.SHOWN) {
      json.name(by.plural()).beginArray();
      for (String name : tally.names(by)) {
        json.beginRow().field("id", name);
        for (Indicator indicator : Indicator.of(by)) {
          json.field(indicator.id(), indicator.value(tally, by, name));
        }
        json.end();
      }
      json.end();
    }
  }

  private static void writeRanking(JsonWriter json, Ranking group) throws IOException {
    writeLabels(json, "leastCost", group.leastCost());
    writeLabels(json, "bestForConsumers", group.bestForConsumers());
    writeLabels(json, "bestForProducers", group.bestForProducers());
    json.name("unranked").beginArray();
    for (Contender one : group.members()) {
      Optional<String> reason = group.whyUnranked(one);
      if (reason.isPresent()) {
        json.beginRow().field("label", one.label()).field("reason", reason.get()).end();
      }
    }
    json.end();
  }

  private static void writeLabels(JsonWriter json, String name, List<Contender> some)
      throws IOException {
    json.name(name).beginList();
    for (Contender one : some) {
      json.value(one.label());
    }
    json.end();
  }
}
