package org.flowgate.cli.internal;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flowgate.io.Cases;
import org.flowgate.model.Generator;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.file.CaseException;
import org.flowgate.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On one lossless line of 0.5 p.u., 60 MW leave the far bus at the square root of 0.9 p.u. */
class PowerFlowCommandTest {
  @TempDir private Path folder;

  private final CaseBuilder builder = new CaseBuilder("<feeder>");
  private Ran ran = Ran.NOTHING;

  PowerFlowCommandTest() {
    builder.line(1, 2, 0.5, 50);
    builder.bus(1).setReference(true);
    builder.generator(1, 500, price(10)).setScheduledMw(30);
    builder.load(2, 60);
  }

  @Test
  void writesTheContractedJson() throws CaseException {
    assertEquals(0, run("--format", "json"));
    assertTrue(json().get("converged").getAsBoolean());
    assertEquals(0, json().get("lossesMw").getAsDouble(), 1e-6);
    assertEquals("2", field("buses", 1, "id").getAsString());
    assertEquals(Math.sqrt(0.9), field("buses", 1, "vm").getAsDouble(), 1e-7);
    assertEquals(
        -Math.toDegrees(Math.atan(1.0 / 3)), field("buses", 1, "vaDeg").getAsDouble(), 1e-5);
    assertEquals(60, field("branches", 0, "mw").getAsDouble(), 1e-5);
    assertEquals(20, field("branches", 0, "mvar").getAsDouble(), 1e-5);
    assertEquals(30, field("islands", 0, "slackMw").getAsDouble(), 1e-5);
  }

  @Test
  void theDcModelHasNoReactivePower() throws CaseException {
    assertEquals(0, run("--dc", "--format", "json"));
    assertEquals(1, field("buses", 1, "vm").getAsDouble(), 0);
    assertEquals(-Math.toDegrees(0.3), field("buses", 1, "vaDeg").getAsDouble(), 1e-9);
    assertEquals(1.2, field("branches", 0, "loading").getAsDouble(), 1e-9);
    assertTrue(field("branches", 0, "mvar").isJsonNull());
    assertEquals(0, run("--dc"));
    assertFalse(ran.out().contains("MVAr"), ran.out());
  }

  @Test
  void reactiveLimitsAndDistributedSlackApplyOnlyWhenAsked() throws CaseException {
    Generator local = builder.generator(2, 100, price(20));
    local.setScheduledMw(10);
    local.setMinMvar(-1);
    local.setMaxMvar(1);
    run("--format", "json", "--flat-start");
    assertEquals("holding", field("buses", 1, "control").getAsString());
    assertEquals(10, field("generators", 1, "mw").getAsDouble(), 1e-5);
    run("--format", "json", "--reactive-limits", "--unlimited-reference", "--distributed-slack");
    assertEquals("at-max", field("buses", 1, "control").getAsString());
    assertEquals(15, field("generators", 1, "mw").getAsDouble(), 1e-5);
  }

  @Test
  void theTextNamesOverloadsAndUnservedLoad() throws CaseException {
    builder.load(3, 7);
    assertEquals(0, run());
    assertTrue(ran.out().contains("1 branch is overloaded: 1-2 (126.5 %)"), ran.out());
    assertTrue(
        ran.out().contains("7.00 MW of load has no source") && ran.out().contains("no supply"),
        ran.out());
  }

  @Test
  void writesFilesByTheirExtension() throws CaseException, IOException {
    Path page = folder.resolve("flow.html");
    assertEquals(0, run("-o", page.toString(), "--tables", folder.resolve("tables").toString()));
    assertEquals("", ran.out());
    String html = Files.readString(page);
    assertTrue(
        html.contains("<svg") && html.contains("&lt;feeder&gt;") && !html.contains("<feeder>"));
    assertTrue(Files.readAllLines(folder.resolve("tables/branches.csv")).get(1).startsWith("1-2,"));
    assertEquals(0, run("--format", "csv"));
    assertTrue(ran.out().lines().toList().get(2).startsWith("2,0.94868"), ran.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "json", "html"})
  void aFailureExitsWithOneAndSaysWhatToTry(String format) throws CaseException {
    builder.load(2, 100.1);
    assertEquals(1, run("--format", format));
    assertTrue(
        (ran.out() + ran.err()).contains("62.4") && ran.err().contains("--distributed-slack"),
        ran.out() + ran.err());
    if ("json".equals(format)) {
      assertFalse(json().get("converged").getAsBoolean());
      assertTrue(json().get("lossesMw").isJsonNull() && field("buses", 1, "vm").isJsonNull());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--dc --reactive-limits", "--unlimited-reference", "--format pdf"})
  void badUsageExitsWithTwo(String arguments) throws CaseException {
    assertEquals(2, run(arguments.split(" ")));
    assertTrue(ran.out().isEmpty() && ran.err().startsWith("error: "), ran.err());
  }

  @Test
  void reactancesThatCancelAreBadInputForTheDcModel() throws CaseException {
    builder.line(1, 2, -0.5, 50);
    assertEquals(2, run("--dc"));
    assertEquals(1, run());
    assertFalse(ran.err().contains("Exception"), ran.err());
  }

  private int run(String... options) throws CaseException {
    Path file = folder.resolve("feeder.flowgate");
    Cases.write(builder.model(), file);
    List<String> arguments = new ArrayList<>(List.of("powerflow", file.toString()));
    arguments.addAll(List.of(options));
    ran = Ran.command(arguments.toArray());
    return ran.status();
  }

  private JsonObject json() {
    return JsonParser.parseString(ran.out()).getAsJsonObject();
  }

  private JsonElement field(String list, int index, String name) {
    return json().getAsJsonArray(list).get(index).getAsJsonObject().get(name);
  }
}
