package org.flowgate.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.report.Triangle;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Ran;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract of {@code compare}, {@code schemes}, {@code validate} and {@code check-scheme}. */
class CompareCommandTest {
  @TempDir Path folder;
  private Ran ran = Ran.NOTHING;

  @BeforeEach
  void writeCases() throws Exception {
    Files.copy(Examples.path("seven-bus"), folder.resolve("seven.flowgate"));
    Files.copy(Examples.path("seven-bus-as-published"), folder.resolve("published.flowgate"));
    Files.writeString(
        folder.resolve("cut.flowgate"),
        Files.readString(Examples.path("seven-bus")).substring(0, 1500));
    CaseBuilder builder = new CaseBuilder("Pocket");
    builder.line(1, 2, 0.1, 60);
    builder.generator(1, 200, CaseBuilder.price(10));
    builder.load(2, 100);
    CaseFiles.save(builder.model(), folder.resolve("pocket.flowgate"));
    builder.line(1, 2, -0.1, 60);
    CaseFiles.save(builder.model(), folder.resolve("cancelling.flowgate"));
    builder.line(2, 2, 0.1, 60);
    CaseFiles.save(builder.model(), folder.resolve("invalid.flowgate"));
  }

  /** A word that starts with @ is a file in the test's folder. */
  private int run(String line) {
    ran = Ran.line(folder, line);
    return ran.status();
  }

  private List<String> each(String field) {
    return results().stream().map(result -> result.get(field).getAsString()).toList();
  }

  @Test
  void labelsLetASchemeRunTwiceWithOptionsOfItsOwn() {
    assertEquals(
        0,
        run(
            "compare @pocket.flowgate --format json --schemes Low=nodal,v1.2=nodal,sweden --set all.shedPrice=500 --set v1.2.shedPrice=900"));
    assertEquals(List.of("Low", "v1.2", "Sweden"), each("label"));
    assertEquals(
        List.of(500.0, 900.0, 500.0),
        results().stream()
            .map(result -> result.getAsJsonObject("options").get("shedPrice").getAsDouble())
            .toList());
    // All shed the same 40 MW, so the price that they put on it ranks none above another.
    assertEquals(
        3,
        JsonParser.parseString(ran.out())
            .getAsJsonObject()
            .getAsJsonObject("verdicts")
            .getAsJsonArray("leastCost")
            .size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--schemes A=nodal,A=sweden|given twice",
        "--schemes =nodal|needs a label",
        "--schemes nodal --set all.downPrice=lowest|None of the schemes",
        "--schemes nodal --set all.security=storm|must be one of",
        "--schemes A=nodal --set B.security=n-1|A (nodal)",
        "--preset asia|europe"
      })
  void refusesChoicesThatMeanNothing(String options, String cause) {
    assertEquals(2, run("compare @seven.flowgate " + options));
    assertTrue(ran.err().contains(cause), ran.err());
  }

  @Test
  void aPresetProposesTheZonesThatItNeedsAndSaysSo() throws Exception {
    CaseFiles.save(Triangle.withLimit(80), folder.resolve("triangle.flowgate"));
    assertEquals(0, run("compare @triangle.flowgate --preset europe --format json"));
    assertEquals(List.of("Nodal", "One zone", "NTC", "Flow-based"), each("label"));
    assertEquals(
        3,
        results()
            .get(2)
            .getAsJsonArray("stages")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("zones")
            .size());
    assertTrue(ran.out().contains("the preset europe proposes 3"));
    assertEquals(0, run("schemes --presets"));
    assertTrue(ran.out().matches("(?s)europe .*classic .*ac .*"), ran.out());
  }

  private List<JsonObject> results() {
    return JsonParser.parseString(ran.out())
        .getAsJsonObject()
        .getAsJsonArray("results")
        .asList()
        .stream()
        .map(e -> e.getAsJsonObject())
        .toList();
  }

  private List<String> field(String name) {
    return results().stream().map(result -> result.get(name).getAsString()).toList();
  }

  private String option(String id) {
    return results().get(0).getAsJsonObject("options").get(id).getAsString();
  }

  @Test
  void unknownContingencyListIsBadUsage() {
    assertEquals(2, run("compare @seven.flowgate --set nodal.security=n-2"));
    assertTrue(ran.err().contains("must be one of none, n-1."), ran.err());
  }

  @Test
  void runsTheFiveSchemesUnlessToldOtherwise() {
    assertEquals(0, run("compare @pocket.flowgate --format json --schemes california"));
    assertEquals(List.of("california"), field("scheme"));
    assertEquals(0, run("compare @seven.flowgate --format json"));
    assertEquals(
        List.of("nodal", "england-wales", "sweden", "norway", "california"), field("scheme"));
    assertEquals("", ran.err());
  }

  @Test
  void namedSchemeTakesItsSavedOptionsAndSetOverridesThem() {
    run("compare @published.flowgate --schemes sweden --format json");
    assertEquals("highest", option("downPrice"));
    run("compare @published.flowgate --schemes sweden --set sweden.downPrice=lowest --format json");
    assertEquals("lowest", option("downPrice"));
  }

  @Test
  void unsolvedSchemeGivesStatusOneAndTheOthersAreReported() {
    assertEquals(
        1,
        run(
            "compare @pocket.flowgate --schemes nodal,sweden --set sweden.shedPrice=1000 --format json"));
    assertEquals(List.of("infeasible", "solved"), field("status"));
    assertTrue(ran.err().contains("40.00 MW"), ran.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compare @absent.flowgate | absent.flowgate",
        "compare @cut.flowgate | line",
        "compare @invalid.flowgate | 2-2",
        "validate @invalid.flowgate | both ends",
        "compare | CASE",
        "compare @seven.flowgate --colour | --colour",
        "compare @seven.flowgate --format pdf | pdf",
        "compare @seven.flowgate --schemes nodel | The schemes are: nodal",
        "compare @seven.flowgate --set sweden | SCHEME.OPTION=VALUE",
        "compare @seven.flowgate --set sweden.down=lowest | The options are: downPrice",
        "compare @seven.flowgate --set sweden.downPrice=low | one of lowest, highest",
        "compare @seven.flowgate --set bilateral.seed=2 | is not being run",
        "compare @seven.flowgate --zones 3 | auto:K",
        "compare @seven.flowgate --zones auto:8 | from 1 to 7",
        "compare @seven.flowgate -o @seven.flowgate | the case itself",
        "compare @seven.flowgate -o @seven.flowgate/out.txt | out.txt",
        "powerflow @cancelling.flowgate --dc | reactances cancel",
        "diagram @cancelling.flowgate --dc -o @out.svg | reactances cancel",
        "schemes nodel | nodel",
        "check-scheme nodel | nodel"
      })
  void badInputGivesStatusTwoAndItsCause(String line, String cause) {
    assertEquals(2, run(line));
    String message = ran.err();
    assertTrue(message.startsWith("error: ") && message.contains(cause), message);
    assertFalse(message.contains("Exception") || message.contains("\tat "), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "html"})
  void outputDoesNotDependOnTheLocale(String format) {
    Locale usual = Locale.getDefault();
    String line =
        "compare @seven.flowgate --schemes nodal,bilateral,price-signals --format " + format;
    run(line);
    String expected = ran.out();
    try {
      for (String tag : List.of("tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(0, run(line));
        assertEquals(expected, ran.out(), tag);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void proposedZonesReplaceThoseOfTheCase() {
    assertEquals(
        0, run("compare @seven.flowgate --zones auto:2 --schemes zonal-ntc --format json"));
    assertTrue(ran.out().contains("Z1 to Z2"));
  }

  @Test
  void describesSchemesAndChecksThem() {
    assertEquals(0, run("schemes"));
    Runs.SCHEMES.all().forEach(scheme -> assertTrue(ran.out().contains(scheme.id() + " ")));
    assertEquals(0, run("schemes flow-based"));
    assertTrue(ran.out().contains("reliabilityMargin [%]: a number from 0 to 100; default 10"));
    assertEquals(0, run("check-scheme sweden @seven.flowgate --set sweden.shedPrice=500"));
    assertTrue(ran.out().contains("pass  Supply meets demand"));
  }

  @Test
  void theReferencePageIsCurrent() throws IOException {
    assertEquals(0, run("schemes --markdown"));
    Path page = Path.of(System.getProperty("flowgate.root"), "docs", "scheme-options.md");
    assertEquals(
        ran.out(),
        Files.readString(page),
        "run ./flowgate schemes --markdown > docs/scheme-options.md");
  }
}
