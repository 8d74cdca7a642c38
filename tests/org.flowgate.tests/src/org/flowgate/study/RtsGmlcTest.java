package org.flowgate.study;

import static org.flowgate.study.Studies.number;
import static org.flowgate.study.Studies.result;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Zone;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.testing.PublicCases;
import org.flowgate.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hours of the RTS-GMLC year, against single runs of {@code compare} on cases made here. */
class RtsGmlcTest {
  private static final String CASE = "rts-gmlc/RTS_GMLC.m";
  private static final String SCHEMES = "nodal,england-wales,sweden,norway,california,flow-based";
  private static final List<String> PROFILES = List.of("regional_Load", "wind", "pv", "hydro");
  private static final int[] HOURS = {0, 1, 2, 1500, 2772, 4961, 7000, 8783};
  private static final double WRITTEN = 2e-6;

  @TempDir Path work;

  @Test
  void sampledHoursEqualSingleComparisons() throws Exception {
    List<Path> files = new ArrayList<>();
    for (String name : PROFILES) {
      List<String> lines =
          Files.readAllLines(PublicCases.path("rts-gmlc/DAY_AHEAD_" + name + ".csv"));
      Stream<String> sample = Arrays.stream(HOURS).mapToObj(hour -> lines.get(hour + 1));
      files.add(
          Files.write(
              work.resolve(name + ".csv"),
              Stream.concat(Stream.of(lines.get(0)), sample).toList()));
    }
    List<Object> command = new ArrayList<>(List.of("study", PublicCases.path(CASE), "--profiles"));
    command.addAll(files);
    command.addAll(List.of("--schemes", SCHEMES, "--run-down-to-zero", "-o", work.resolve("out")));
    Ran ran = Ran.command(command.toArray());
    assertEquals(0, ran.status(), ran.err());

    for (int i = 0; i < HOURS.length; i++) {
      String period = LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(HOURS[i]).toString();
      CaseFiles.save(hour(files, i), work.resolve("hour.flowgate"));
      assertSameAsCompare(period, work.resolve("hour.flowgate"));
    }
    JsonObject summary = Studies.summary(work.resolve("out"));
    assertTrue(result(summary, 0).get("congestedHours").getAsDouble() >= 2);

    command.set(command.size() - 1, work.resolve("extracted.flowgate"));
    command.addAll(List.of("--extract", "2020-01-01 01:00"));
    assertEquals(0, Ran.command(command.toArray()).status());
    assertSameAsCompare("2020-01-01T01:00", work.resolve("extracted.flowgate"));
  }

  /** Edits the case as a user would, with none of the study's code. */
  private static Case hour(List<Path> files, int row) throws IOException {
    Map<String, Double> mw = new HashMap<>();
    for (Path file : files) {
      List<String> lines = Files.readAllLines(file);
      String[] names = lines.get(0).split(",");
      String[] values = lines.get(row + 1).split(",");
      IntStream.range(4, names.length)
          .forEach(c -> mw.put(names[c], Double.parseDouble(values[c])));
    }
    Case model = PublicCases.load(CASE);
    Map<Zone, Double> base = new HashMap<>();
    model
        .getLoads()
        .forEach(load -> base.merge(load.getBus().getZone(), load.getFixedMw(), Double::sum));
    for (Load load : model.getLoads()) {
      Zone zone = load.getBus().getZone();
      load.setFixedMw(load.getFixedMw() / base.get(zone) * mw.get(zone.getId()));
    }
    for (Generator generator : model.getGenerators()) {
      generator.setMinMw(0);
      if (mw.containsKey(generator.getId())) {
        generator.setInService(true);
        generator.setMaxMw(mw.get(generator.getId()));
      }
    }
    return model;
  }

  private void assertSameAsCompare(String period, Path file) throws IOException {
    Ran ran = Ran.command("compare", file, "--schemes", SCHEMES, "--format", "json");
    assertEquals(0, ran.status(), ran.err());
    for (JsonElement element :
        JsonParser.parseString(ran.out()).getAsJsonObject().getAsJsonArray("results")) {
      String scheme = element.getAsJsonObject().get("scheme").getAsString();
      JsonArray stages = element.getAsJsonObject().getAsJsonArray("stages");
      JsonObject outcome = stages.get(stages.size() - 1).getAsJsonObject();
      for (Map.Entry<String, JsonElement> metric : outcome.getAsJsonObject("metrics").entrySet()) {
        if (!metric.getValue().isJsonNull()) {
          double studied =
              number(work.resolve("out/periods.csv"), period + "," + scheme + ",", metric.getKey());
          assertEquals(
              metric.getValue().getAsDouble(),
              studied,
              WRITTEN,
              period + " " + scheme + " " + metric.getKey());
        }
      }
      assertSameElements(outcome.getAsJsonArray("buses"), "price", scheme + "/prices.csv", period);
      assertSameElements(
          outcome.getAsJsonArray("generators"), "mw", scheme + "/generation.csv", period);
      assertSameElements(outcome.getAsJsonArray("branches"), "mw", scheme + "/flows.csv", period);
    }
  }

  private void assertSameElements(JsonArray elements, String field, String table, String period)
      throws IOException {
    Map<String, String> row = Studies.row(work.resolve("out").resolve(table), period);
    assertEquals(elements.size() + 1, row.size());
    for (JsonElement element : elements) {
      String id = element.getAsJsonObject().get("id").getAsString();
      assertEquals(
          element.getAsJsonObject().get(field).getAsDouble(),
          Double.parseDouble(row.get(id)),
          WRITTEN,
          period + " " + table + " " + id);
    }
  }
}
