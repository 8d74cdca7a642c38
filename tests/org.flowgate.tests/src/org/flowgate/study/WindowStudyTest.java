package org.flowgate.study;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.flowgate.testing.CoupledCases.battery;
import static org.flowgate.testing.CoupledCases.commitment;
import static org.flowgate.testing.CoupledCases.profile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Metric;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.Storage;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.study.run.StudyOutcome;
import org.flowgate.study.run.StudyRunner;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.study.store.Windows;
import org.flowgate.testing.ChildJvm;
import org.flowgate.testing.Examples;
import org.flowgate.testing.PublicCases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Coupled studies as a whole: blocks, gaps, resuming, profile files and real cases. */
class WindowStudyTest {
  private static final Setup NODAL = Setup.of("nodal");
  private static final Schemes SCHEMES = Schemes.installed();

  @TempDir Path folder;

  /** Sixty days in periods of six hours, which makes two blocks. */
  private static Case twoMonths(double energyMwh) {
    CaseBuilder b = new CaseBuilder("Two months");
    b.generator(1, 100, price(10));
    b.generator(1, 200, price(50)).setRampUpMw(15);
    double[] loads =
        IntStream.range(0, 240).mapToDouble(t -> 100 + 60 * Math.sin(t * 1.3)).toArray();
    profile(b.model(), b.load(1, 0), loads).setPeriodMinutes(360);
    Storage store = b.storage(1, 20, energyMwh);
    store.setFinalMwh(energyMwh / 2);
    return b.model();
  }

  private CoupledStudy run(String name, Case model, int cores, Progress progress) throws Exception {
    return CoupledStudy.run(
        folder.resolve(name), model, Windows.DEFAULT, SCHEMES, cores, progress, NODAL);
  }

  @Test
  void coresCancellingAndDamageDoNotChangeAByte() throws Exception {
    Case model = twoMonths(300);
    CoupledStudy straight = run("straight", model, 1, Progress.NONE);
    assertEquals("", straight.failures());
    assertTrue(straight.text("summary.json").contains("seams at 2020-01-29T00:00"));
    assertEquals(150, straight.column("nodal/storage-levels.csv", 0)[239], 1e-6);

    double[] done = {0};
    Progress untilHalfway =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return done[0] > 0.5;
          }

          @Override
          public void report(double fraction, String step) {
            done[0] = fraction;
          }
        };
    assertThrows(CancellationException.class, () -> run("broken", model, 3, untilHalfway));
    run("broken", model, 2, Progress.NONE);
    Studies.assertSameFiles(straight.folder(), folder.resolve("broken"));

    try (RandomAccessFile table =
        new RandomAccessFile(folder.resolve("broken/nodal/prices.csv").toFile(), "rw")) {
      table.setLength(table.length() * 9 / 10);
    }
    run("broken", model, 2, Progress.NONE);
    Studies.assertSameFiles(straight.folder(), folder.resolve("broken"));
  }

  @Test
  void seasonalStorageHasNoSeamsAndReachesItsFinalLevel() throws Exception {
    CoupledStudy study = run("seasonal", twoMonths(6000), 2, Progress.NONE);
    assertFalse(study.text("summary.json").contains("seams at"));
    assertEquals("", study.failures());
    assertEquals(3000, study.column("nodal/storage-levels.csv", 0)[239], 1e-4);
  }

  private StudyOutcome study(StudyRunner runner, Case model, String csv) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "profiles", ".csv"), csv);
    return runner.study(
        model,
        List.of(file),
        List.of(NODAL),
        Files.createTempDirectory(folder, "study"),
        Progress.NONE);
  }

  @Test
  void aGapStartsAnewAndAClockChangeDoesNot() throws IOException {
    Case model = commitment().model();
    String load = model.getLoads().get(0).getId();
    String rows = "time,load %s\n%2$s 00:00,150\n%2$s 01:00,150\n%2$s 03:00,150\n%2$s 04:00,150\n";
    StudyOutcome gap = study(new StudyRunner(SCHEMES), model, rows.formatted(load, "2020-07-01"));
    assertEquals(1000, gap.total(gap.labels().get(0), Metric.START_COST), 1e-9);
    assertTrue(gap.warnings().toString().contains("start anew"));
    StudyOutcome spring =
        study(new StudyRunner(SCHEMES), model, rows.formatted(load, "2020-03-29"));
    assertEquals(500, spring.total(spring.labels().get(0), Metric.START_COST), 1e-9);
  }

  @Test
  void headersNameEveryQuantity() throws IOException {
    CaseBuilder b = new CaseBuilder("Headers");
    b.line(1, 2, 0.1, 100).setId("A");
    b.line(1, 2, 0.1, 100).setId("B");
    b.generator(1, 300, price(10)).setId("Cheap");
    b.generator(2, 300, price(50)).setTechnology("CCGT");
    b.load(2, 150);
    Storage lake = b.storage(2, 20, 10);
    lake.setId("Lake");
    lake.setDischargeEfficiency(1);
    b.reserve("Spin", 0);
    String csv =
        """
        time,A rating (MVA),B_in_service,Cheap price ($/MWh),gas price,Lake inflow (kW),Spin
        2020-01-01 00:00,100,yes,10,50,0,0
        2020-01-01 01:00,80,no,20,70,10000,5
        2020-01-01 02:00,80,no,20,70,10000,5
        """;
    StudyOutcome outcome =
        study(
            new StudyRunner(SCHEMES).between("2020-01-01 01:00", "2020-01-01 02:00"),
            b.model(),
            csv);
    assertEquals(1, outcome.periods());
    assertEquals(
        80 * 20 + 60 * 70, outcome.total(outcome.leastCost().get(0), Metric.PRODUCTION_COST), 1e-6);
    IOException refusal =
        assertThrows(
            IOException.class,
            () -> study(new StudyRunner(SCHEMES), b.model(), csv.replace("yes", "2")));
    assertTrue(refusal.getMessage().contains("write 1 for in service"), refusal.getMessage());
  }

  /**
   * Prints the cost of the battery case, and why the commitment case fails, on a machine without
   * HiGHS.
   */
  static final class WithoutHighs {
    public static void main(String[] args) throws Exception {
      System.setProperty("flowgate.highs", Path.of(args[0], "no-such-library").toString());
      for (Setup setup : List.of(NODAL, Setup.of("england-wales"))) {
        System.out.println(
            Math.round(
                CoupledStudy.run(Path.of(args[0]), battery().model(), Windows.DEFAULT, setup)
                    .total("productionCost")));
      }
      System.out.print(
          CoupledStudy.run(Path.of(args[0]), commitment().model(), Windows.DEFAULT, NODAL)
              .failures());
    }
  }

  @Test
  void withoutHighsOnlyCommitmentIsRefused() throws Exception {
    List<String> lines = ChildJvm.run(List.of(), WithoutHighs.class, folder);
    assertEquals(List.of("7312", "7312"), lines.subList(0, 2));
    assertTrue(
        lines
            .get(2)
            .contains("Committing units needs the solver HiGHS, which cannot be loaded here"),
        lines.get(2));
  }

  @Test
  void aPeriodOpensWithTheStudysCommitmentAndStorageSchedule() throws Exception {
    StudyFolder starts =
        new StudyFolder(run("starts", commitment().model(), 1, Progress.NONE).folder());
    assertFalse(Study.periodCase(starts, 0).getGenerators().get(1).isInService());
    assertTrue(Study.periodCase(starts, 1).getGenerators().get(1).isInService());
    StudyFolder stored =
        new StudyFolder(run("stored", battery().model(), 1, Progress.NONE).folder());
    assertEquals(-40, Study.periodCase(stored, 0).getStorage().get(0).getScheduledMw(), 1e-6);
  }

  @Test
  void aWindowMustBeWholePeriods() {
    StudyException refusal =
        assertThrows(
            StudyException.class,
            () -> CoupledStudy.run(folder, battery().model(), new Windows(1.5, 0, 1), NODAL));
    assertTrue(refusal.getMessage().contains("not a whole number of periods"));
  }

  @Test
  void theExamplesBatteryWorsensCongestionUnderOnePrice() throws IOException {
    Case model = Examples.load("battery-and-starts");
    StudyOutcome outcome =
        new StudyRunner(SCHEMES)
            .study(model, List.of(), Setup.savedOrDefault(model, SCHEMES), folder, Progress.NONE);
    assertTrue(outcome.allSolved());
    assertEquals(List.of("Nodal", "One price"), outcome.leastCost());
    model.getStorage().clear();
    StudyOutcome without =
        new StudyRunner(SCHEMES)
            .study(
                model,
                List.of(),
                List.of(Setup.savedOrDefault(model, SCHEMES).get(1)),
                folder.resolve("none"),
                Progress.NONE);
    assertTrue(
        outcome.total("One price, battery left alone", Metric.REDISPATCH_COST)
            > without.total("One price", Metric.REDISPATCH_COST));
  }

  @Test
  void theGermanDayHasPypsasCostsAndPrices() throws Exception {
    CoupledStudy study =
        CoupledStudy.run(folder, PublicCases.load("pypsa/scigrid-de"), CoupledStudy.WHOLE, NODAL);
    assertEquals(9_199_288.04, study.total("productionCost"), 0.05);
    assertEquals(9_199_288.04 - 4_640_542.60, study.total("congestionCost"), 0.05);
    CoupledStudy pypsa = new CoupledStudy(PublicCases.path("pypsa"));
    int equal = 0;
    for (int bus = 0; bus < 585; bus += 20) {
      double[] ours = study.column("nodal/prices.csv", bus);
      double[] theirs = pypsa.column("scigrid-de-prices.csv", bus);
      equal +=
          (int) IntStream.range(0, 24).filter(t -> Math.abs(ours[t] - theirs[t]) < 1e-3).count();
    }
    // The others are not unique.
    assertTrue(equal >= 0.99 * 30 * 24, equal + " prices agree");
  }
}
