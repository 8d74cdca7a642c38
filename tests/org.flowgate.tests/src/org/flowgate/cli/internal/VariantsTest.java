package org.flowgate.cli.internal;

import static org.flowgate.testing.Samples.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.testing.Ran;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * North has 300 MW of wind at 0 and South gas at 50, with a line of 100 MW between them. The zone
 * of both has loads of 50 MW in North and 150 MW in South, and a profile of 200 and then 400 MW.
 * The wind has 300 and then 150 MW. So gas makes 50 MW and then 250 MW, for 15,000 in all.
 */
class VariantsTest {
  @TempDir Path folder;

  private Ran run(String command, String... more) throws Exception {
    CaseBuilder builder = new CaseBuilder("Two buses");
    builder.line(1, 2, 0.1, 100);
    builder.generator(1, 300, CaseBuilder.price(0)).setTechnology("wind");
    builder.generator(2, 500, CaseBuilder.price(50)).setTechnology("gas");
    builder.load(1, 50);
    builder.load(2, 150);
    builder.zone("All", 1, 2);
    builder.variant("Stronger", "branch 1-2: ratingMva + 20");
    builder.variant("Split", "bus 2: zone = South");
    CaseFiles.save(builder.model(), folder.resolve("case.flowgate"));
    Files.writeString(
        folder.resolve("hours.csv"),
        "time,All,G1\n2030-01-01 00:00,200,300\n2030-01-01 01:00,400,150\n");
    List<Object> arguments =
        new ArrayList<>(List.of(command, folder.resolve("case.flowgate"), "--schemes", "nodal"));
    arguments.addAll(
        command.equals("study")
            ? List.of("--profiles", folder.resolve("hours.csv"), "-o", folder.resolve("out"))
            : List.of("--format", "json"));
    arguments.addAll(List.of(more));
    return Ran.command(arguments.toArray());
  }

  private static List<String> all(String field, String json) {
    return Pattern.compile("\"" + field + "\": ?(\"[^\"]*\"|[^,\\s}]+)")
        .matcher(json.substring(json.indexOf("\"results\"")))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  private String summary() throws IOException {
    return Files.readString(folder.resolve("out/summary.json"));
  }

  /** Each result has its totals twice, and the first are over the compared periods. */
  private List<Double> studyCosts() throws IOException {
    List<String> costs = all("productionCost", summary());
    return IntStream.range(0, costs.size() / 2)
        .mapToObj(i -> Math.rint(Double.parseDouble(costs.get(2 * i))))
        .toList();
  }

  @Test
  void theBaseCaseComesFirstThenVariantsThenSweeps() throws Exception {
    Ran ran =
        run(
            "compare",
            "--sweep",
            "load D2: fixedMw = 200..100 by 100",
            "--variants",
            "Split,Stronger");
    assertEquals(0, ran.status(), ran.err());
    assertEquals(
        List.of(
            "null",
            "\"Split\"",
            "\"Stronger\"",
            "\"load D2: fixedMw = 200\"",
            "\"load D2: fixedMw = 100\""),
        all("variant", ran.out()));
    assertEquals(
        List.of(2500.0, 2500.0, 1500.0, 5000.0, 0.0),
        all("productionCost", ran.out()).stream().map(Double::valueOf).toList());
  }

  @Test
  void variantsBuildOnTheChangesOfTheRun() throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("v.csv"),
            "variant,target,field,operation,value\nLink,dcLink NS,from,create,1\nLink,dcLink NS,to,set,2\nLink,dcLink NS,maxMw,,30\n");
    Ran ran =
        run(
            "compare",
            "--change",
            "generator technology=gas: price * 2",
            "--variants",
            table.toString());
    assertEquals(
        List.of(5000.0, 2000.0),
        all("productionCost", ran.out()).stream().map(Double::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "load *: fixedMw * 1.1 | 17750",
        "load D2: fixedMw + 10 | 16000",
        "load D2: fixedMw = 225 | 26250",
        "load D1: inService = false | 12500",
        "generator technology=wind: maxMw * 2 | 12500",
        "generator G1: installedMw = 600, installedMw * 2 | 12500",
        "generator G1: installedMw = 600, maxMw + 100 | 13750",
        "generator G1: inService = false | 30000",
        "remove generator G1 | 30000",
        "bus 2: zone = South | 15000",
        "create load New: bus = 2, fixedMw = 10 | 16000"
      })
  void profilesFollowAChange(String change, double cost) throws Exception {
    Ran ran = run("study", "--change", change);
    assertEquals(0, ran.status(), ran.err());
    assertEquals(List.of(cost), studyCosts());
  }

  @Test
  void aStudyKeepsTheVariantsThatHaveNotChanged() throws Exception {
    assertEquals(0, run("study", "--variants", "all").status());
    assertEquals(List.of(15000.0, 14000.0, 15000.0), studyCosts());
    assertEquals(List.of("null", "\"Stronger\"", "\"Split\""), all("variant", summary()));
    String first = summary();
    Ran again = run("study", "--variants", "all");
    assertFalse(again.err().contains("Running"), again.err());
    assertEquals(first, summary());
    assertMentions(
        Files.readString(folder.resolve("out/report.html")),
        "Stronger",
        "branch 1-2: ratingMva + 20");
    assertEquals(0, run("study", "--restart").status());
    assertEquals(List.of(15000.0), studyCosts());
    assertFalse(Files.exists(folder.resolve("out/variants")));
  }

  /**
   * The line is full in the first hour only, at a shadow price of 50, and 50 MW more relieve it.
   */
  @Test
  void aReinforcementIsConfirmedByRunningAgain() throws Exception {
    assertEquals(0, run("study", "--reinforce", "3", "--reinforce-mw", "80").status());
    assertMentions(
        Files.readString(folder.resolve("out/totals/variants/what-a-reinforcement-is-worth.csv")),
        "1-2,50,80,4000,2500");
  }

  /** With 200 MW of gas the second hour fails, so only the first can be compared. */
  @Test
  void totalsCoverThePeriodsThatEveryVariantSolved() throws Exception {
    Ran ran = run("study", "--sweep", "generator G2: maxMw = 200..300 by 100");
    assertEquals(1, ran.status());
    assertEquals(List.of(2500.0, 2500.0, 2500.0), studyCosts());
    assertMentions(ran.err(), "maxMw = 200: 1 period that the base case solved failed");
  }

  /** The stored case is not congested at all, so only the periods show where the border lies. */
  @Test
  void zonesAreProposedFromThePeriods() throws Exception {
    CaseBuilder builder = new CaseBuilder("Chain");
    for (int bus = 1; bus < 6; bus++) {
      builder.line(bus, bus + 1, 0.1, bus == 1 ? 100 : 1000);
    }
    builder.generator(1, 500, CaseBuilder.price(10));
    builder.generator(6, 500, CaseBuilder.price(50));
    builder.load(6, 1);
    CaseFiles.save(builder.model(), folder.resolve("chain.flowgate"));
    Files.writeString(
        folder.resolve("load.csv"), "time,D6\n2030-01-01 00:00,50\n2030-01-01 01:00,300\n");
    Ran ran =
        Ran.command(
            "study",
            folder.resolve("chain.flowgate"),
            "--profiles",
            folder.resolve("load.csv"),
            "--schemes",
            "zonal-ntc",
            "--zones",
            "auto:2",
            "-o",
            folder.resolve("out"));
    assertEquals(0, ran.status(), ran.err());
    assertMentions(
        Files.readString(folder.resolve("out/report.html")), "Zone Z1: 1 bus", "2, 3, 4, 5, 6");
  }

  @Test
  void aPriceProfileFollowsAChangeOfPrice() throws Exception {
    Files.writeString(
        folder.resolve("gas.csv"),
        "time,technology gas price\n2030-01-01 00:00,40\n2030-01-01 01:00,60\n");
    Ran ran =
        run(
            "study",
            "--profiles",
            folder.resolve("gas.csv").toString(),
            "--sweep",
            "generator G2: price + 0..10 by 10");
    assertEquals(0, ran.status(), ran.err());
    assertEquals(List.of(17000.0, 17000.0, 20000.0), studyCosts());
  }

  @Test
  void aWideTableOfTheReportIsCutIntoParts() throws Exception {
    Ran ran = run("study", "--schemes", "england-wales,sweden", "--variants", "all");
    assertEquals(0, ran.status(), ran.err());
    String report = Files.readString(folder.resolve("out/report.html"));
    assertMentions(report, "<h4>Key figures</h4>");
    assertMentions(report, "<h4>Key figures: Split</h4>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--variants | Weaker | 'Weaker' is neither a file nor a saved variant. The case has Stronger and Split",
        "--sweep | load *: fixedMw * 2 | write a change with a range",
        "--sweep | load D9: fixedMw * 1..2 by 1 | there is no load 'D9'",
        "--sweep | generator G2: minMw = 0..600 by 600 | leaves the case with an error: Generator G2",
        "--change | load D2: size = 1 | has no field 'size'"
      })
  void faultsStopTheRunBeforeItStarts(String flag, String value, String message) throws Exception {
    for (String command : List.of("compare", "study")) {
      Ran ran = run(command, flag, value);
      assertEquals(2, ran.status());
      assertMentions(ran.err(), message);
      assertFalse(Files.exists(folder.resolve("out")));
    }
  }
}
