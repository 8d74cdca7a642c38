package org.flowgate.schemes.unified;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.Stage;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Numbers;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The seven-bus example of Bompard, Correia, Gross and Amelin. */
class SevenBusTest {
  private static final List<Metric> COLUMNS =
      List.of(
          Metric.CONSUMPTION,
          Metric.PRODUCER_SURPLUS,
          Metric.CONSUMER_SURPLUS,
          Metric.MERCHANDISE_SURPLUS,
          Metric.SOCIAL_SURPLUS,
          Metric.MIN_PRICE,
          Metric.MAX_PRICE);
  private static final Comparison AS_PUBLISHED =
      Runs.compare(Examples.load("seven-bus-as-published"));
  private static final Comparison BY_THE_RULES = Runs.compare(Examples.load("seven-bus"));

  /** The paper prints California's consumer surplus as 9319.9, which does not fit its own sum. */
  @ParameterizedTest
  @CsvSource({
    "england-wales, 0, 1073.3 15544 18036 0 33580 44.32 44.32",
    "sweden,        0, 1073.3 15544 18036 0 33580 44.32 44.32",
    "nodal,         0, 1027.5 14336 16185 2138 32659 37.82 53.69",
    "norway,        0, 1033.7 14555 16277 1576 32408 38.97 51.23",
    "california,    0, 1044.2 22979 9318.9 0 32298 52.05 52.05",
    "england-wales, 1, 1073.2 18017 18036 -4947 31106 30.14 72.78",
    "norway,        1, 1027.6 14872 16498 1289 32659 50.51 53.69",
    "sweden,        1, 1027.6 15846 18608 -1795 32659 42.56 53.69",
    "california,    1, 1034.0 22831 9622 -310 32143 46.55 52.90"
  })
  void givesTablesThreeAndFour(String scheme, int stage, String printed) {
    double[] tolerances = {0.1, 0.5, 0.5, 0.5, 0.5, 0.01, 0.01};
    StageResult result = of(AS_PUBLISHED, scheme).stages().get(stage);
    for (int i = 0; i < tolerances.length; i++) {
      assertEquals(
          Numbers.of(printed)[i],
          result.metric(COLUMNS.get(i)),
          tolerances[i],
          COLUMNS.get(i).id());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "nodal,         0, 1027.55 14335.69 16185.12 2138.32 32659.14 37.816 53.687",
    "norway,        0, 1041.85 14667.40 16525.42 1586.59 32779.41 39.37 49.81",
    "california,    0, 1044.23 14912.24 17385.95 0 32298.19 39.60 52.05",
    "england-wales, 1, 1073.27 15543.66 18036.18 -2473.56 31106.29 30.14 72.78",
    "sweden,        1, 1027.55 16316.04 18903.93 -2560.83 32659.14 37.82 53.69",
    "norway,        1, 1027.55 15461.07 17114.60 83.47 32659.14 37.82 53.69",
    "california,    1, 1034.12 14673.91 16811.09 753.58 32238.57 38.28 53.75"
  })
  void followsTheRulesAsWordedByDefault(String scheme, int stage, String expected) {
    StageResult result = of(BY_THE_RULES, scheme).stages().get(stage);
    assertArrayEquals(
        Numbers.of(expected), COLUMNS.stream().mapToDouble(result::metric).toArray(), 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "sweden,        0, 313.19 202.28 252.66 164.49 140.66 107.01 106.47 139.46 84.58 178.41 248.01 209.34",
    "sweden,        1, 275.27 155.83 238.01 183.41 175.03 122.80 117.17 169.02 90.85 163.27 189.46 174.97",
    "england-wales, 1, 244.27 101.02 240.77 235.91 251.30 107.01 106.47 139.46 84.58 178.41 248.01 209.34",
    "norway,        0, 259.71 179.18 208.10 207.69 179.06 129.29 127.03 154.16 103.67 143.85 204.81 170.94",
    "california,    0, 265.96 168.55 213.30 212.81 183.61 126.68 124.63 160.93 56.97 139.75 199.69 235.58",
    "california,    1, 254.94 168.49 204.11 218.13 188.34 131.28 128.87 160.96 76.60 135.50 194.37 206.43"
  })
  void dispatches(String scheme, int stage, String mw) {
    assertArrayEquals(
        Numbers.of(mw), of(AS_PUBLISHED, scheme).stages().get(stage).stage().mw(), 0.01);
  }

  @Test
  void onlyOneLineSetsTheNodalPrices() {
    Stage nodal = Runs.outcome(of(BY_THE_RULES, "nodal")).stage();
    assertArrayEquals(
        Numbers.of("40.527 41.535 37.816 42.561 47.346 53.687 50.505"), nodal.prices(), 0.001);
    assertEquals(List.of("3-6"), nodal.limits().stream().map(BindingLimit::label).toList());
    assertEquals(21.383, nodal.limits().get(0).shadowPrice(), 0.001);
  }

  @Test
  void coordinatorsPayForTheTies() {
    SchemeResult published = of(AS_PUBLISHED, "california");
    assertArrayEquals(
        Numbers.of("1302.48 -486.39"),
        Runs.column(published, "usageCharges", "Usage charge"),
        0.01);
    assertArrayEquals(
        Numbers.of("38.494 39.588 44.843 46.551 47.646 52.901"),
        Runs.column(published, "zonePrices", "Price"),
        0.001);
    assertArrayEquals(
        Numbers.of("631.35 -190.96"),
        Runs.column(california("rules=tables"), "usageCharges", "Usage charge"),
        0.01);
  }

  @Test
  void overloadsAreThoseOfTheFullNetwork() {
    assertEquals(
        86.1 + 44.5, of(AS_PUBLISHED, "sweden").stages().get(0).metric(Metric.OVERLOAD), 0.1);
    assertEquals(1.1, of(AS_PUBLISHED, "norway").stages().get(0).metric(Metric.OVERLOAD), 0.05);
    assertEquals(8.41, Runs.outcome(california("rules=tables")).metric(Metric.OVERLOAD), 0.01);
  }

  @Test
  void californiaRelievesItsTiesAndKeepsTheUsageCharges() {
    SchemeResult result = california();
    StageResult outcome = Runs.outcome(result);
    assertEquals(List.of(), outcome.findings());
    assertEquals(
        List.of("3-6"), outcome.stage().limits().stream().map(BindingLimit::label).toList());
    assertEquals(7.536, outcome.stage().limits().get(0).shadowPrice(), 0.001);
    assertEquals(
        753.58, Arrays.stream(Runs.column(result, "usageCharges", "Usage charge")).sum(), 0.01);
  }

  @Test
  void californiaKeepsTheRulesOfTheTablesAsAnOption() {
    assertArrayEquals(
        Numbers.of("1039.77 22889.19 9443.06 -68.12 32264.13 49.54 52.44"),
        COLUMNS.stream().mapToDouble(Runs.outcome(california("rules=tables"))::metric).toArray(),
        0.01);
    assertEquals(
        0, Runs.outcome(california("rules=tables", "intraZonal=true")).metric(Metric.OVERLOAD));
  }

  @Test
  void theLastStageLeavesCoordinatorsApartWhereNothingIsOverloaded() {
    assertArrayEquals(
        Runs.outcome(california()).stage().payments(),
        Runs.outcome(california("intraZonal=true")).stage().payments(),
        1e-4);
  }

  private static SchemeResult california(String... options) {
    return Runs.run(Runs.grid(Examples.load("seven-bus")), "california", options);
  }

  private static SchemeResult of(Comparison comparison, String scheme) {
    return comparison.results().stream()
        .filter(r -> r.schemeId().equals(scheme))
        .findFirst()
        .orElseThrow();
  }
}
