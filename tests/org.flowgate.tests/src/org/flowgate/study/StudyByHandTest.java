package org.flowgate.study;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.study.Studies.number;
import static org.flowgate.study.Studies.result;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.model.FlowgateFactory;
import org.flowgate.model.Generator;
import org.flowgate.model.QuadraticBid;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.report.chart.Series;
import org.flowgate.study.results.OverTime;
import org.flowgate.study.results.StudyCharts;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.testing.Ran;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Studies small enough to work out by hand, through the command line.
 *
 * <pre>
 * G1 200 MW at 10 $/MWh -- (1) ---- 100 MW ---- (2) -- G2 200 MW at 30 $/MWh
 *                       zone A                  zone B: D2 30 MW, D2_2 10 MW
 * </pre>
 */
class StudyByHandTest {
  private static final double EXACT = 1e-6;

  @TempDir Path work;
  private final CaseBuilder builder = new CaseBuilder("Two <buses>");
  private final Generator cheap = builder.generator(1, 200, price(10));
  private final Generator dear = builder.generator(2, 200, price(30));
  private Path out;

  @BeforeEach
  void build() {
    builder.line(1, 2, 0.1, 100);
    builder.zone("A", 1);
    builder.zone("B", 2);
    builder.load(2, 30);
    builder.load(2, 10);
    out = work.resolve("out");
  }

  /** Takes the header after the time, and then one line of values for each period. */
  private Ran study(int minutes, String table, String... options) throws Exception {
    String[] lines = table.split("\\|");
    StringBuilder text = new StringBuilder("time," + lines[0] + "\n");
    for (int i = 1; i < lines.length; i++) {
      text.append(LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes((i - 1L) * minutes))
          .append(',')
          .append(lines[i])
          .append('\n');
    }
    CaseFiles.save(builder.model(), work.resolve("case.flowgate"));
    Stream<Object> fixed =
        Stream.of(
            "study",
            work.resolve("case.flowgate"),
            "--profiles",
            Files.writeString(work.resolve("p.csv"), text),
            "-o",
            out);
    return Ran.command(Stream.concat(fixed, Stream.of(options)).toArray());
  }

  private double total(int scheme, String totals, String metric) throws IOException {
    return result(Studies.summary(out), scheme).getAsJsonObject(totals).get(metric).getAsDouble();
  }

  @Test
  void schemeWithoutShadowPricesCountsTheHoursThatItRelieved() throws Exception {
    assertEquals(0, study(60, "B|80|160|170", "--schemes", "bilateral").status());
    assertEquals(2, result(Studies.summary(out), 0).get("congestedHours").getAsDouble());
    assertEquals(0, total(0, "totals", "overloadMw"));
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 15, 240})
  void moneyScalesWithThePeriodAndPricesDoNot(int minutes) throws Exception {
    assertEquals(0, study(minutes, "B|80|160", "--schemes", "nodal,england-wales").status());
    double hours = minutes / 60.0;
    assertEquals(hours * (800 + 1000 + 60 * 30), total(0, "totals", "productionCost"), EXACT);
    assertEquals(hours * (800 + 160 * 30), total(0, "totals", "consumerPayment"), EXACT);
    assertEquals(hours * 240, total(0, "totals", "consumptionMw"), EXACT);
    assertEquals(hours * 60 * 20, total(1, "totals", "congestionCost"), EXACT);
    assertEquals(10, number(out.resolve("nodal/prices.csv"), "2020-01-01T00:00", "2"), EXACT);
    assertEquals(hours, number(out.resolve("totals/congestion.csv"), "nodal", "hours"), EXACT);
    assertEquals(
        hours * 100 * 20,
        number(out.resolve("totals/congestion.csv"), "nodal", "marketRent"),
        EXACT);
    assertEquals(0, number(out.resolve("totals/congestion.csv"), "england", "marketRent"), EXACT);
    String constrainedOn = "england-wales,England and Wales,G2";
    assertEquals(
        hours * 60, number(out.resolve("totals/redispatch.csv"), constrainedOn, "upMwh"), EXACT);
    assertEquals(
        hours * 60 * 30,
        number(out.resolve("totals/redispatch.csv"), constrainedOn, "paid"),
        EXACT);
    JsonObject totals = result(Studies.summary(out), 0).getAsJsonObject("totals");
    assertTrue(totals.get("socialSurplus").isJsonNull());
    assertFalse(totals.has("maxPrice"));
  }

  @Test
  void drawsDurationCurvesFromTheHighestPriceDown() throws Exception {
    study(30, "B|80|160|90", "--schemes", "nodal");
    Series curve =
        StudyCharts.prices(StudyResults.read(new StudyFolder(out))).get(0).series().get(0);
    assertArrayEquals(
        new double[] {0, 0.5, 1.5},
        IntStream.range(0, curve.size()).mapToDouble(curve::x).toArray());
    assertArrayEquals(
        new double[] {(100 * 10 + 60 * 30) / 160.0, 10, 10},
        IntStream.range(0, curve.size()).mapToDouble(curve::y).toArray());
  }

  @Test
  void saysWhatAComparisonWouldOfInsecureHours() throws Exception {
    builder.line(1, 2, 0.1, 100);
    dear.setMaxMw(20);
    Ran ran =
        study(
            60,
            "B|80|160",
            "--schemes",
            "nodal",
            "--set",
            "all.security=n-1",
            "--set",
            "all.securityPenalty=1000");
    assertTrue(ran.out().contains("not secure"), ran.out());
    JsonObject summary = Studies.summary(out);
    assertEquals(1, result(summary, 0).get("insecureHours").getAsDouble());
    assertEquals(40, total(0, "totals", "securityExcessMw") / 2, EXACT);
    assertEquals(1, summary.getAsJsonObject("verdicts").getAsJsonArray("unranked").size());

    study(60, "B|80|160", "--schemes", "nodal", "--audit", "n-1", "--restart");
    assertEquals(2 * 60, total(0, "totals", "outageOverloadMw"), EXACT);
  }

  @Test
  void aUnitThatIsNotAvailablePaysNoConstantAndOneAboveItsCapacityIsNamed() throws Exception {
    ((QuadraticBid) dear.getBid()).setConstant(1000);
    Ran ran = study(60, "G1,G2|350,0|200,200", "--schemes", "nodal");
    assertEquals(400 + 400 + 1000, total(0, "totals", "productionCost"), EXACT);
    assertTrue(ran.err().contains("G1 (up to 350.00 MW of 200.00 MW)"), ran.err());
  }

  @Test
  void chartsAnyRangeOfPricesAndFlows() throws Exception {
    study(60, "B|80|160|90|170", "--schemes", "nodal,One price=england-wales");
    Path table = work.resolve("chart.csv");
    assertEquals(
        0,
        Ran.command(
                "chart",
                out,
                "prices",
                "A",
                "2",
                "--from",
                "2020-01-01 01:00",
                "--to",
                "2020-01-01T03:00",
                "-o",
                table)
            .status());
    assertEquals(
        List.of(
            "Series,Period,$/MWh",
            "Zone A,2020-01-01T01:00,10",
            "Zone A,2020-01-01T02:00,10",
            "Bus 2,2020-01-01T01:00,30",
            "Bus 2,2020-01-01T02:00,10"),
        Files.readAllLines(table));
    OverTime time = new OverTime(StudyResults.read(new StudyFolder(out)));
    List<Series> flow = time.chart(OverTime.Subject.FLOW, 0, List.of(), time.whole()).series();
    assertArrayEquals(
        new double[] {80, 100, 90, 100},
        IntStream.range(0, 4).mapToDouble(flow.get(0)::y).toArray(),
        EXACT);
    assertEquals(100, flow.get(1).y(0), EXACT);
    // After a redispatch the bus still pays the market's price.
    assertEquals(
        10,
        time.chart(OverTime.Subject.PRICES, 1, List.of("2"), time.whole()).series().get(0).y(1),
        EXACT);
    for (List<String> wrong :
        List.of(
            List.of("prices", "Z"),
            List.of("flow", "--from=soon"),
            List.of("flow", "--from=2021"),
            List.of("storage", "--scheme=nodal"))) {
      assertEquals(
          2,
          Ran.command("chart", out, wrong.get(0), wrong.get(1), "-o", table).status(),
          wrong::toString);
    }
  }

  @Test
  void sumsByZoneBorderAndTechnology() throws Exception {
    cheap.setTechnology("wind");
    dear.setTechnology("gas");
    dear.setCo2PerMwh(0.4);
    builder.model().setCurrency("EUR");
    Ran ran = study(30, "B|80|160", "--schemes", "nodal");
    assertFalse(ran.out().contains("$"), ran.out());
    assertFalse(Files.readString(out.resolve("report.html")).contains("$/"));
    // Of 200 MW of wind, the market leaves 120 and 40 MW unused, and the line another 60.
    assertEquals((120 + 100) / 2.0, total(0, "totals", "curtailedMw"), EXACT);
    assertEquals(60 / 2.0, total(0, "totals", "networkCurtailedMw"), EXACT);
    assertEquals(0.4 * 60 / 2, total(0, "totals", "emissionsTonnes"), EXACT);
    JsonObject nodal = result(Studies.summary(out), 0);
    JsonObject south = nodal.getAsJsonArray("zones").get(1).getAsJsonObject();
    assertEquals((80 * 10 + 160 * 30) / 240.0, south.get("price").getAsDouble(), EXACT);
    assertEquals(-(80 + 100) / 2.0, south.get("netPositionMw").getAsDouble(), EXACT);
    JsonObject border = nodal.getAsJsonArray("borders").get(0).getAsJsonObject();
    assertEquals(100 * 20 / 2.0, border.get("rent").getAsDouble(), EXACT);
    assertEquals(0.5, border.get("congestedHours").getAsDouble(), EXACT);
    assertEquals(0.5, border.get("onePriceHours").getAsDouble(), EXACT);
  }

  @Test
  void spreadsAZoneOverTheLoadsThatHaveNoProfile() throws Exception {
    builder.load(2, 5).setId("Mill");
    study(60, "B,Mill|100,20", "--schemes", "nodal");
    assertEquals(
        Map.of("period", "2020-01-01T00:00", "D2", "60", "D2_2", "20", "Mill", "20"),
        Studies.row(out.resolve("nodal/consumption.csv"), "2020"));
  }

  @Test
  void resolvesZoneProfilesBeforeNewZonesAreDrawn() throws Exception {
    assertEquals(0, study(60, "B|160", "--schemes", "norway", "--zones", "auto:1").status());
    assertEquals(160, total(0, "totals", "consumptionMw"), EXACT);
    assertEquals(60, total(0, "totals", "redispatchMw"), EXACT);
  }

  @Test
  void refusesToSpreadLoadOverAZoneWithoutAny() throws Exception {
    Ran ran = study(60, "A|50");
    assertEquals(2, ran.status());
    assertTrue(ran.err().contains("zone A cannot be spread"), ran.err());
    assertFalse(Files.exists(out));
  }

  @Test
  void aProfilePutsAGeneratorInServiceAndLimitsIt() throws Exception {
    cheap.setInService(false);
    cheap.setMinMw(20);
    Generator mustTake = builder.generator(2, 0, null);
    mustTake.setId("Roof");
    assertEquals(0, study(60, "G1,Roof|25,4|5,0", "--schemes", "nodal").status());
    assertEquals((25 + 5) * 10 + (11 + 35) * 30, total(0, "totals", "productionCost"), EXACT);
  }

  @Test
  void saysHowToSolvePeriodsBelowTheMinimumOutputs() throws Exception {
    dear.setMinMw(50);
    Ran kept = study(60, "B|40|80", "--schemes", "nodal");
    assertEquals(1, kept.status());
    assertTrue(
        kept.err().contains("In 1 of 2 periods, the generators' minimum outputs exceed"),
        kept.err());
    assertTrue(kept.err().contains("--run-down-to-zero --restart"), kept.err());
    assertEquals(50 * 30 + 30 * 10, total(0, "totals", "productionCost"), EXACT);

    assertEquals(
        0, study(60, "B|40|80", "--schemes", "nodal", "--run-down-to-zero", "--restart").status());
    assertEquals(120 * 10, total(0, "totals", "productionCost"), EXACT);
  }

  @Test
  void comparesOnlyThePeriodsThatAllSolved() throws Exception {
    Ran ran =
        study(
            60,
            "B|80|350",
            "--schemes",
            "nodal,sweden,norway",
            "--set",
            "nodal.shedPrice=1000",
            "--set",
            "norway.tieReactances=no-such-line=1");
    assertEquals(1, ran.status());
    JsonObject summary = Studies.summary(out);
    assertEquals(1, summary.get("comparedPeriods").getAsInt());
    assertEquals(
        List.of(2, 1, 0),
        IntStream.range(0, 3)
            .mapToObj(i -> result(summary, i).get("solvedPeriods").getAsInt())
            .toList());
    assertEquals(800, total(0, "totals", "productionCost"), EXACT);
    assertEquals(800, total(1, "totals", "productionCost"), EXACT);
    assertEquals(800 + 1000 + 6000, total(0, "totalsOverSolvedPeriods", "productionCost"), EXACT);
    assertTrue(result(summary, 2).getAsJsonObject("totals").get("productionCost").isJsonNull());
    assertEquals(
        "[{\"period\":\"2020-01-01T01:00\",\"status\":\"infeasible\"}]",
        result(summary, 1).get("failures").toString());
    assertTrue(
        Files.readString(out.resolve("failed-periods.csv"))
            .contains("2020-01-01T01:00,sweden,Sweden,infeasible,"));
    assertEquals("", Studies.row(out.resolve("sweden/flows.csv"), "2020-01-01T01:00").get("1-2"));
  }

  @Test
  void keepsUsersTextAsText() throws Exception {
    dear.setId("=1+1");
    study(60, "B,<script>|160,1", "--schemes", "sweden");
    String html = Files.readString(out.resolve("report.html"));
    assertTrue(html.contains("Two &lt;buses&gt;") && html.contains("&lt;script&gt;"));
    assertTrue(
        Files.readString(out.resolve("sweden/generation.csv")).startsWith("period,G1,\"'=1+1\""));
  }

  @Test
  void noticesEveryChangeAndThenKeepsTheOldStudy() throws Exception {
    study(60, "B|80", "--schemes", "nodal");
    String before = Files.readString(out.resolve("summary.json"));
    assertChanged("the profiles", study(60, "B|81", "--schemes", "nodal"));
    assertChanged("the list of schemes", study(60, "B|80", "--schemes", "sweden"));
    assertChanged(
        "the option shedPrice of Nodal",
        study(60, "B|80", "--schemes", "nodal", "--set", "nodal.shedPrice=9"));
    assertChanged(
        "whether units run down to zero",
        study(60, "B|80", "--schemes", "nodal", "--run-down-to-zero"));
    cheap.setMaxMw(199);
    assertChanged("the case", study(60, "B|80", "--schemes", "nodal"));
    assertEquals(before, Files.readString(out.resolve("summary.json")));

    cheap.setMaxMw(200);
    builder.model().setDiagram(FlowgateFactory.eINSTANCE.createDiagram());
    assertEquals(
        0,
        study(60, "zone B (MW)|80.0", "--schemes", "nodal", "--set", "nodal.security=none")
            .status());
  }

  private static void assertChanged(String what, Ran ran) {
    assertEquals(2, ran.status());
    assertTrue(
        ran.err().contains("a change in " + what) && ran.err().contains("--restart"), ran.err());
  }

  @Test
  void overwritesAndDeletesOnlyItsOwnFiles() throws Exception {
    Path foreign = Files.writeString(Files.createDirectories(out).resolve("periods.csv"), "mine");
    assertEquals(2, study(60, "B|80", "--schemes", "nodal").status());
    assertEquals("mine", Files.readString(foreign));
    Files.delete(foreign);

    study(60, "B|80", "--schemes", "nodal,norway");
    Path notes = Files.writeString(out.resolve("nodal/notes.txt"), "mine");
    assertEquals(
        0, study(60, "B|80", "--schemes", "sweden", "--restart", "--no-element-tables").status());
    assertTrue(Files.exists(notes) && Files.exists(out.resolve("sweden/limits.csv")));
    assertFalse(
        Files.exists(out.resolve("norway")) || Files.exists(out.resolve("nodal/prices.csv")));
    assertFalse(Files.exists(out.resolve("sweden/prices.csv")));
  }
}
