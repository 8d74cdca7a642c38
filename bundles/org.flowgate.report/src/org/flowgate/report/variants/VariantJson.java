package org.flowgate.report.variants;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.Sweep;
import org.flowgate.model.change.Variant;
import org.flowgate.report.answers.Gain;
import org.flowgate.report.json.JsonWriter;

/** Writes the variants in the result JSON and in a study's summary, the same in both. */
public final class VariantJson {
  private VariantJson() {}

  /** Writes the member {@code variants}: what makes each, and what each set-up gains by it. */
  public static void write(JsonWriter json, VariantAnswers source) throws IOException {
    Map<String, List<Gain>> gains =
        source.answers().variantGains().stream()
            .collect(Collectors.groupingBy(gain -> gain.after().variant()));
    json.name("variants").beginArray();
    for (Variant variant : source.variants()) {
      json.beginObject().field("name", variant.name());
      json.field("changes", variant.changes().stream().map(Amendment::toString).toList());
      json.field("sweptValue", variant.swept().map(Sweep.Point::value).orElse(Double.NaN));
      json.name("gains").beginArray();
      for (Gain gain : gains.getOrDefault(variant.name(), List.of())) {
        json.beginRow().field("label", gain.after().label()).field("saving", gain.saving());
        json.field("consumers", gain.consumers()).field("producers", gain.producers()).end();
      }
      json.end().end();
    }
    json.end();
  }
}
