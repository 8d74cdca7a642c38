package org.flowgate.rights;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flowgate.market.Progress;
import org.flowgate.market.analysis.AnalysisRun;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Ran;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The triangle of docs/rights.md, whose values follow by hand from its sensitivities of thirds. */
class RightsTest {
  private static final String EXAMPLE = "transmission-rights";
  private static final String LINE_OUT = "branch 1-2: inService = false";

  @TempDir Path folder;

  @Test
  void auctionsAtTheShadowPriceOfTheOneBindingRow() {
    JsonObject sale = json("rights", Examples.path(EXAMPLE));
    assertColumn(sale.get("awards"), "mw", 105, 90, 30, 30, 10, 30);
    assertColumn(sale.get("awards"), "price", 24, 12, 12, -24, 36, 0);
    assertEquals(3600, sale.get("revenue").getAsDouble(), 0.01);
  }

  @Test
  void auctionsAgainstEveryOutage() {
    JsonObject sale = json("rights", Examples.path(EXAMPLE), "--set", "rights.security=n-1");
    assertColumn(sale.get("awards"), "mw", 105, 15, 15, 30, 10, 30);
    assertColumn(sale.get("awards"), "price", 27, 12, 15, -27, 27, 0);
    assertColumn(sale.get("limits"), "shadowPrice", 15, 12);
    assertEquals(2700, sale.get("revenue").getAsDouble(), 0.01);
  }

  @Test
  void namesTheRowsThatHeldRightsBreak() throws Exception {
    JsonObject test = json("rights", awarded("none"), "--security", "n-1");
    assertEquals("infeasible", test.get("status").getAsString());
    assertColumn(test.get("broken"), "excessMw", 75, 15);
    assertEquals(4.0 / 7, test.get("feasibleFactor").getAsDouble(), 1e-9);
  }

  @Test
  void paysInFullUnderNodalPrices() throws Exception {
    JsonObject nodal = settled(awarded("none"), "nodal");
    assertColumn(nodal.get("rights"), "target", 4200, 1800, 600, -1200, 600, 0);
    assertColumn(nodal.get("rights"), "payout", 4200, 1800, 600, -1200, 600, 0);
  }

  @Test
  void sharesAShortfallAndNamesItsCause() throws Exception {
    JsonObject nodal = settled(awarded("none"), "nodal", "--change", LINE_OUT);
    assertColumn(nodal.get("rights"), "target", 2100, 0, 600, -600, 200, 0);
    assertColumn(nodal.get("rights"), "payout", 1882.76, 0, 537.93, -600, 179.31, 0);
    assertTrue(figures(nodal).toString().contains("1-3 (from 1 to 3) by 15.00 MW"));
    JsonObject secure = settled(awarded("n-1"), "nodal", "--change", LINE_OUT);
    assertColumn(secure.get("rights"), "payout", 2100, 0, 300, -600, 200, 0);
  }

  @Test
  void fundsFromTheMarketOrFromTheOutcome() {
    JsonObject market = settled(Examples.path(EXAMPLE), "zonal-ntc");
    assertColumn(market.get("rights"), "payout", 2100, 0, 600, -600, 0, 0);
    assertEquals(4200, figures(market).get("fund").getAsDouble(), 0.01);
    JsonObject outcome =
        figures(settled(Examples.path(EXAMPLE), "zonal-ntc", "--set", "rights.fund=outcome"));
    assertEquals(900, outcome.get("shortfall").getAsDouble(), 0.01);
    assertTrue(outcome.toString().contains("paid for the redispatch"));
  }

  @Test
  void blamesCuresForAShortfallOfRightsThatPassUnderEmergencyRatings() throws Exception {
    CaseBuilder pair = new CaseBuilder("Two lines");
    pair.line(1, 2, 0.1, 100).setEmergencyRatingMva(120.0);
    pair.line(1, 2, 0.1, 100).setEmergencyRatingMva(120.0);
    pair.generator(1, 300, CaseBuilder.price(10));
    pair.generator(2, 300, CaseBuilder.price(30));
    pair.load(2, 200);
    pair.right("Firm", 1, 2, 120);
    JsonObject cured =
        figures(
            settled(
                saved(pair.model()),
                "nodal",
                "--set=rights.security=n-1",
                "--set=nodal.security=n-1",
                "--set=nodal.curative=true"));
    assertEquals(20 * 20, cured.get("shortfall").getAsDouble(), 0.01);
    assertTrue(cured.toString().contains("back within normal ratings"), cured.toString());
  }

  @Test
  void measuresTheHedgeOverAStudy() throws Exception {
    assertHedge("rights.funding=period", -2574.31, 94.07, -2737.24, 0.9971);
    assertHedge("rights.funding=study", -2565.52, 30.19, -2592.83, 0.9997);
    assertHedge("rights.security=n-1", -2835, 0, -2835, 1);
  }

  @Test
  void sharesTiedBidsBySizeAndWeighsAZoneByItsLoads() throws Exception {
    CaseBuilder chain = new CaseBuilder("Chain");
    chain.line(1, 2, 0.1, CaseBuilder.UNLIMITED);
    chain.line(2, 3, 0.1, 30);
    chain.load(2, 75);
    chain.load(3, 25);
    chain.zone("Town", 2, 3);
    chain.rightBid("Small", 1, 2, 100, 5).setSink("zone Town");
    chain.rightBid("Large", 1, 2, 300, 5).setSink("zone Town");
    // A quarter of each MW crosses 2-3, so 120 MW fit.
    assertColumn(json("rights", saved(chain.model())).get("awards"), "mw", 30, 90);
  }

  @Test
  void namesARightBetweenIslandsOrAtAnUnknownBus() throws Exception {
    CaseBuilder islands = new CaseBuilder("Islands");
    islands.line(1, 2, 0.1, 50);
    islands.line(3, 4, 0.1, 50);
    islands.rightBid("Across", 1, 3, 10, 5);
    islands.right("Lost", 1, 2, 10).setSink("99");
    Ran ran = Ran.command("rights", saved(islands.model()));
    assertEquals(2, ran.status());
    assertTrue(
        ran.err().contains("Bid Across runs from 1 to 3, which lie on different islands"),
        ran.err());
    assertTrue(ran.err().contains("Right Lost names '99'"), ran.err());
  }

  private void assertHedge(
      String option, double mean, double deviation, double worst, double removed) throws Exception {
    Path out = folder.resolve("study");
    Ran ran =
        Ran.command(
            "study",
            Examples.path(EXAMPLE),
            "--schemes",
            "nodal",
            "--set",
            option,
            "-o",
            out,
            "--restart");
    assertEquals(0, ran.status(), ran.err());
    JsonObject summary =
        JsonParser.parseString(Files.readString(out.resolve("summary.json"))).getAsJsonObject();
    JsonObject supplier =
        figures(summary.getAsJsonArray("results").get(0).getAsJsonObject())
            .getAsJsonArray("hedges")
            .get(0)
            .getAsJsonObject();
    assertEquals(1741.23, supplier.get("deviation").getAsDouble(), 0.01);
    assertEquals(mean, supplier.get("hedgedMean").getAsDouble(), 0.01);
    assertEquals(deviation, supplier.get("hedgedDeviation").getAsDouble(), 0.01);
    assertEquals(worst, supplier.get("hedgedWorst").getAsDouble(), 0.01);
    assertEquals(removed, supplier.get("effectiveness").getAsDouble(), 0.0001);
  }

  /** The example after its awards have been taken into the case. */
  private Path awarded(String security) throws Exception {
    Case model = Examples.load(EXAMPLE);
    AnalysisRun.on(Runs.grid(model), Map.of("rights.security", security))
        .get(0)
        .examine(Progress.NONE)
        .edit()
        .orElseThrow()
        .change()
        .accept(model);
    assertEquals(List.of(), model.getRightBids());
    return saved(model);
  }

  private Path saved(Case model) throws Exception {
    Path file = folder.resolve("case.flowgate");
    CaseFiles.save(model, file);
    return file;
  }

  private static JsonObject settled(Path file, String scheme, String... more) {
    List<Object> words = new ArrayList<>(List.of("compare", file, "--schemes", scheme));
    words.addAll(List.of(more));
    return json(words.toArray()).getAsJsonArray("results").get(0).getAsJsonObject();
  }

  private static JsonObject figures(JsonObject result) {
    return result.getAsJsonObject("analyses").getAsJsonObject("rights");
  }

  private static JsonObject json(Object... words) {
    List<Object> all = new ArrayList<>(List.of(words));
    all.addAll(List.of("--format", "json"));
    Ran ran = Ran.command(all.toArray());
    assertTrue(ran.status() < 2, ran.err());
    return JsonParser.parseString(ran.out()).getAsJsonObject();
  }

  private static void assertColumn(JsonElement rows, String key, double... expected) {
    double[] found =
        rows.getAsJsonArray().asList().stream()
            .mapToDouble(row -> row.getAsJsonObject().get(key).getAsDouble())
            .toArray();
    assertArrayEquals(expected, found, 0.01, key);
  }
}
