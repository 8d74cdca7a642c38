package org.flowgate.io;

import static org.flowgate.testing.Samples.assertNoted;
import static org.flowgate.testing.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.flowgate.conformance.RandomCases;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.Voltages;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.model.file.CaseException;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"case.flowgate", "case.xlsx", "CASE.XLSX", "case"})
  void everyFeatureSurvives(String name) throws Exception {
    assertEquals(List.of(), Cases.write(Samples.frozen(), folder.resolve(name)));
    Imported back = Cases.read(folder.resolve(name));
    assertEquals(Samples.frozenText(), Samples.xmi(back.model()));
    assertEquals(List.of(), back.notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"case.xlsx", "case"})
  void awkwardIdsAndNumbersSurviveTables(String name) throws Exception {
    String[] texts = {
      "007",
      "7",
      "7.0",
      "1,234",
      "1e5",
      "true",
      "TRUE",
      " padded ",
      "=1+1",
      "'=1+1",
      "'quoted'",
      "-",
      "a\"b",
      "a;b|c",
      "two\r\nlines",
      "tab\there",
      "_x0041_",
      "bus.7",
      "id",
      "```",
      "\u00dcber \u6771\u4eac \ud83d\udd0c",
      "a\u0001",
      "2020-01-31",
      "Total"
    };
    Random random = new Random(2);
    CaseBuilder builder = new CaseBuilder("awkward");
    for (int i = 0; i < texts.length; i++) {
      builder.zone(texts[i], i);
      builder.bus(i).setId(texts[i]);
      builder.bus(i).setName(texts[texts.length - 1 - i]);
      builder.bus(i).setNominalKv(1 + random.nextInt(9999) / 1000.0);
      double anySize = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      builder.generator(i, 1.234, CaseBuilder.price(anySize)).setId(texts[i]);
      builder.load(i, 5, CaseBuilder.steps(1.125, 12.345, 2, -1)).setId(texts[i]);
    }
    assertEquals(Samples.xmi(builder.model()), Samples.xmi(copy(builder.model(), name)));
  }

  @ParameterizedTest
  @EnumSource(RandomCases.Bids.class)
  void randomCasesKeepTheirResults(RandomCases.Bids bids) throws Exception {
    for (int seed = 0; seed < 6; seed++) {
      Case model = RandomCases.of(seed, 5 + 3 * seed, bids);
      assertEquals(Samples.xmi(model), Samples.xmi(copy(model, "case.xlsx")));
      assertEquals(Samples.xmi(model), Samples.xmi(copy(model, "case")));
      assertEquals(netCost(model), netCost(copy(model, "case.m")), 1e-5, model.getName());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"case.m", "case.raw"})
  void otherProgramsGetTheSamePowerFlow(String name) throws Exception {
    Case model = Samples.frozen();
    model.getLoads().get(0).setScheduledMw(6);
    Voltages before = PowerFlow.of(Runs.grid(model)).solve().voltages();
    Voltages after = PowerFlow.of(Runs.grid(copy(model, name))).solve().voltages();
    assertArrayEquals(before.magnitudes(), after.magnitudes(), 1e-9);
    assertArrayEquals(before.anglesDeg(), after.anglesDeg(), 1e-7);
  }

  @Test
  void matpowerGetsTheSameMarket() throws Exception {
    // The conductances of the transformer move to its buses, where a DC market counts them as load.
    double movedLoad = 50 * 1e-4 * 11.3 + 50 * 2e-4 * 30;
    assertEquals(
        netCost(Samples.frozen()) + movedLoad, netCost(copy(Samples.frozen(), "case.m")), 1e-6);
  }

  @Test
  void exportsListWhatTheyCannotHold() throws Exception {
    List<String> matpower = Cases.write(Samples.frozen(), folder.resolve("case.m"));
    assertNoted(matpower, "no place", "coordinators", "profiles", "diagram", "adjustment bid");
    assertNoted(matpower, "Zones whose id", "N is 1");
    assertNoted(matpower, "Limits in MW or amperes", "T1");
    List<String> raw = Cases.write(Samples.frozen(), folder.resolve("case.raw"));
    assertNoted(raw, "no place", "bid", "interfaces", "min angle");
    assertNoted(raw, "DC links", "DC1");
  }

  @Test
  void aSecondExportToAFolderLeavesNoOldRows() throws Exception {
    copy(Samples.frozen(), "case");
    Case smaller = RandomCases.of(1, 4, RandomCases.Bids.QUADRATIC);
    assertEquals(Samples.xmi(smaller), Samples.xmi(copy(smaller, "case")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"case.m", "case.raw"})
  void aLineWithoutABusIsNamed(String name) throws Exception {
    Case model = Samples.frozen();
    model.getBranches().get(0).setTo(null);
    assertRefused(() -> copy(model, name), name, "Transformer T1", "not set");
  }

  @Test
  void anUnknownExtensionListsTheKnownOnes() {
    assertRefused(() -> copy(Samples.frozen(), "case.odt"), "unknown format", ".raw", ".xlsx");
    assertRefused(() -> copy(Samples.frozen(), "case.mat"), "read but not written", ".raw");
  }

  private Case copy(Case model, String name) throws CaseException {
    Cases.write(model, folder.resolve(name));
    return Cases.read(folder.resolve(name)).model();
  }

  private static double netCost(Case model) {
    StageResult result = Runs.solve(Runs.grid(model), "nodal");
    return result.metric(Metric.PRODUCTION_COST) - result.metric(Metric.DEMAND_BENEFIT);
  }
}
