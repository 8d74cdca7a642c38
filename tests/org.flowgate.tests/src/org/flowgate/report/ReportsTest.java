package org.flowgate.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipInputStream;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.plugins.Product;
import org.flowgate.testing.PublicCases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  private static final double EXACT = 1e-6;

  private final Case model = Triangle.withLimit(80);

  private static byte[] bytes(Comparison comparison, Case model, ReportFormat format)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Reports.write(comparison, model, format, out);
    return out.toByteArray();
  }

  private static String report(Case model, ReportFormat format, String... schemes)
      throws IOException {
    return new String(
        bytes(Triangle.compare(model, schemes), model, format), StandardCharsets.UTF_8);
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s+", " ");
  }

  private static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), "No '" + part + "' in\n" + text);
    }
  }

  private static JsonObject at(JsonObject parent, String array, int index) {
    return parent.getAsJsonArray(array).get(index).getAsJsonObject();
  }

  private static JsonObject json(Comparison comparison, Case model) throws IOException {
    return JsonParser.parseString(
            new String(bytes(comparison, model, ReportFormat.JSON), StandardCharsets.UTF_8))
        .getAsJsonObject();
  }

  @Test
  void textHasAColumnPerSchemeWithUnitsAndTheCongestedLine() throws IOException {
    assertHas(
        squeezed(report(model, ReportFormat.TEXT, "nodal", "sweden")),
        "Triangle: 3 buses, 3 branches, 2 generators, 1 load",
        "Metric Unit nodal sweden",
        "Congestion cost $/h 1,200 1,200",
        "Consumers pay $/h 7,500 1,500",
        "1-3 80.0 60.00 60.00",
        "Least cost: nodal and sweden, at a congestion cost of 1,200 $/h.",
        "Consumers pay, net $/h 2,700 2,700",
        "Consumers end equal");
  }

  @Test
  void equalColumnsAreExplainedAsNoCongestion() throws IOException {
    Case free = Triangle.withLimit(500);
    for (ReportFormat format : List.of(ReportFormat.TEXT, ReportFormat.HTML)) {
      assertHas(report(free, format, "nodal", "sweden"), "No congestion");
    }
  }

  @Test
  void textSaysWhySchemesFailedBesideThoseThatSolved() throws IOException {
    assertHas(
        squeezed(report(model, ReportFormat.TEXT, "nodal", "absent")),
        "Status solved failed",
        "Congestion cost $/h 1,200 -",
        "The scheme 'absent' is not installed.");
    assertHas(
        squeezed(report(Triangle.withLimit(40), ReportFormat.TEXT, "nodal")),
        "infeasible",
        "1-3",
        "10");
  }

  @Test
  void anOverloadThatIsLeftIsNamedAndNeverWins() throws IOException {
    assertHas(
        squeezed(report(model, ReportFormat.TEXT, "nodal", "california")),
        "Congestion cost: 1,200 $/h under nodal.",
        "california leaves an overload of 20.0 MW on 1-3. It is not ranked");
  }

  @Test
  void whatASchemeSaysOfItselfStandsBesideTheSummary() throws IOException {
    for (ReportFormat format : List.of(ReportFormat.TEXT, ReportFormat.HTML)) {
      assertHas(report(model, format, "sweden", "norway"), "norway: The case has one zone");
    }
  }

  @Test
  void jsonKeepsTheContract() throws IOException {
    JsonObject document = json(Triangle.compare(model, "nodal"), model);
    assertEquals(1, document.get("formatVersion").getAsInt());
    assertEquals("Triangle", document.get("case").getAsString());
    JsonObject result = at(document, "results", 0);
    assertTrue(
        result
            .keySet()
            .containsAll(
                List.of(
                    "scheme",
                    "label",
                    "options",
                    "status",
                    "messages",
                    "seconds",
                    "stages",
                    "details")));
    JsonObject stage = at(result, "stages", 0);
    assertEquals(2700, stage.getAsJsonObject("metrics").get("productionCost").getAsDouble(), EXACT);
    assertTrue(stage.getAsJsonObject("metrics").get("socialSurplus").isJsonNull());
    assertHas(at(stage, "buses", 2).toString(), "{\"id\":\"3\",\"price\":50,");
    assertHas(
        at(stage, "generators", 1).toString(),
        "{\"id\":\"G2\",\"bus\":\"2\",\"mw\":60,\"payment\":1800,");
    assertHas(
        at(stage, "loads", 0).toString(),
        "{\"id\":\"D3\",\"bus\":\"3\",\"mw\":150,\"payment\":7500,");
    assertHas(
        at(stage, "branches", 1).toString(),
        "{\"id\":\"1-3\",\"from\":\"1\",\"to\":\"3\",\"mw\":80,\"limitMw\":80,\"shadowPrice\":60,");
    assertTrue(at(stage, "branches", 0).get("limitMw").isJsonNull());
    assertEquals(4800, at(stage, "limits", 0).get("rent").getAsDouble(), EXACT);
    assertEquals(
        "{\"energy\":10,\"losses\":0,\"parts\":[{\"limit\":\"1-3\",\"amount\":40}],\"rest\":0}",
        at(stage, "buses", 2).get("explanation").toString());
  }

  @Test
  void jsonNamesTheOutageBehindALimitAndKeepsStagesOfAnInfeasibleScheme() throws IOException {
    Case secured = Triangle.withLimit(500);
    secured.getBranches().get(0).setRatingMva(100);
    Setup setup = Setup.of("nodal").with("security", "n-1");
    JsonObject limit =
        at(
            at(
                at(json(Triangle.compare(secured, List.of(setup)), secured), "results", 0),
                "stages",
                0),
            "limits",
            0);
    assertHas(limit.toString(), "\"element\":\"1-2\",\"outage\":\"1-3\"", "\"shadowPrice\":20,");
    Case tight = Triangle.withLimit(40);
    JsonObject result = at(json(Triangle.compare(tight, "sweden"), tight), "results", 0);
    assertEquals("infeasible", result.get("status").getAsString());
    assertEquals("market", at(result, "stages", 0).get("id").getAsString());
    assertEquals(10, at(result, "causes", 0).get("mw").getAsDouble(), EXACT);
  }

  @Test
  void partsOfEveryPriceAddUpOnARealGrid() throws IOException {
    Case real = PublicCases.load("pglib/pglib_opf_case118_ieee__api.m");
    JsonObject stage =
        at(at(json(Triangle.compare(real, "nodal"), real), "results", 0), "stages", 0);
    assertTrue(stage.getAsJsonArray("limits").size() > 3);
    for (int bus = 0; bus < 118; bus++) {
      JsonObject explanation = at(stage, "buses", bus).getAsJsonObject("explanation");
      double sum = explanation.get("energy").getAsDouble();
      for (JsonElement part : explanation.getAsJsonArray("parts")) {
        sum += part.getAsJsonObject().get("amount").getAsDouble();
      }
      assertEquals(at(stage, "buses", bus).get("price").getAsDouble(), sum, EXACT);
    }
  }

  @Test
  void csvHasARowPerStageAndLeavesUnknownsEmpty() throws IOException {
    List<String> lines = report(model, ReportFormat.CSV, "sweden", "absent").lines().toList();
    assertHas(lines.get(0), "scheme,label,status,stage,outcome,consumptionMw,productionCost,");
    assertHas(lines.get(1), "sweden,sweden,solved,market,false,150,1500,0,1500,1500,0,,0,,0,");
    assertHas(lines.get(2), "sweden,sweden,solved,redispatch,true,150,2700,");
    assertHas(lines.get(3), "absent,absent,failed,,false,,,");
  }

  @Test
  void namesStayTextEverywhere(@TempDir Path folder) throws IOException {
    String markup = "</template><script>alert(1)</script>";
    model.setName(markup);
    model.getBranches().get(1).setId(markup);
    model.getGenerators().get(0).setId("=1+2");
    Comparison comparison =
        Triangle.compare(
            model,
            List.of(new Setup(markup, "nodal", Map.of()), new Setup("=1+2", "sweden", Map.of())));
    String html = new String(bytes(comparison, model, ReportFormat.HTML), StandardCharsets.UTF_8);
    assertEquals(1, html.split("<script", -1).length - 1);
    assertHas(html, "&lt;script&gt;alert(1)");
    for (Path file : Reports.writeTables(comparison, folder)) {
      assertEquals(folder, file.getParent());
      assertFalse(
          Pattern.compile("(?m)(^|,)\"?=").matcher(Files.readString(file)).find(), file.toString());
    }
    assertHas(
        Files.readString(folder.resolve("payment-by-participant.csv")),
        "\"'=1+2\",generator,1,900,900");
    try (var zip =
        new ZipInputStream(new ByteArrayInputStream(bytes(comparison, model, ReportFormat.XLSX)))) {
      StringBuilder xml = new StringBuilder();
      while (zip.getNextEntry() != null) {
        xml.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
      assertHas(xml.toString(), ">=1+2</t>", "<v>4800</v>");
      assertFalse(xml.toString().contains("<f>"));
    }
  }

  @Test
  void htmlIsSelfContainedAndSaysHowItWasMade() throws IOException {
    String html = report(model, ReportFormat.HTML, "nodal", "sweden");
    assertHas(
        html,
        "Flowgate " + Product.version(),
        "nodal.security",
        "Supply and demand",
        "<figcaption>sweden");
    String withoutNamespace = html.replace("xmlns=\"http://www.w3.org/2000/svg\"", "");
    for (String reference : List.of("://", " src=", "url(", "@import", "<link")) {
      assertFalse(withoutNamespace.contains(reference), reference);
    }
  }

  @Test
  void htmlDiagramsShareOneFrameAndLongTablesArePaged() throws IOException {
    Case real = PublicCases.load("pglib/pglib_opf_case118_ieee__api.m");
    String html = report(real, ReportFormat.HTML, "nodal", "california");
    List<String> frames =
        Pattern.compile("</figcaption><svg[^>]* viewBox=\"([^\"]*)")
            .matcher(html)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertEquals(2, frames.size());
    assertEquals(frames.get(0), frames.get(1));
    String flows = html.substring(html.indexOf("<summary>Flows</summary>"));
    flows = flows.substring(0, flows.indexOf("</template>"));
    assertEquals(1 + 20, flows.split("<tr", -1).length - 1);
    assertEquals(186, flows.substring(flows.indexOf("<template>")).lines().count());
  }

  @Test
  void outputIgnoresTheLocale() throws IOException {
    Comparison comparison = Triangle.compare(model, "nodal", "sweden", "california");
    Locale before = Locale.getDefault();
    for (ReportFormat format : ReportFormat.values()) {
      byte[] expected = bytes(comparison, model, format);
      try {
        Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
        assertArrayEquals(expected, bytes(comparison, model, format), format.id());
      } finally {
        Locale.setDefault(before);
      }
    }
  }

  @Test
  void everyFormatCopesWithNoOutcomeAtAll() throws IOException {
    Case tight = Triangle.withLimit(40);
    for (ReportFormat format : ReportFormat.values()) {
      assertTrue(
          bytes(Triangle.compare(tight, "nodal", "sweden", "absent"), tight, format).length > 0);
      assertTrue(bytes(Triangle.compare(tight, List.of()), tight, format).length > 0);
    }
  }
}
