package org.flowgate.study;

import static org.flowgate.study.Studies.assertSameFiles;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.SchemeException;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.study.profile.Period;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.FolderConflict;
import org.flowgate.study.store.Settings;
import org.flowgate.study.store.SolvedPeriod;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.testing.Examples;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a study is split, ordered or interrupted, it ends with the same files. */
class ResumeTest {
  private static final List<Setup> SETUPS = List.of(Setup.of("nodal"), Setup.of("norway"));

  @TempDir static Path reference;
  @TempDir Path folder;

  private interface Staffing {
    Workers hire(Study study, int done) throws StudyException;
  }

  @BeforeAll
  static void runInOneGo() throws StudyException {
    run(reference, List.of(), (study, done) -> study.localWorkers(1), Progress.NONE);
  }

  private static StudyResults run(
      Path folder, List<Path> files, Staffing staffing, Progress progress) throws StudyException {
    Case model = Examples.load("coast-and-city");
    try (Profiles profiles = Profiles.read(model, files)) {
      Study study =
          Study.plan(model, profiles, SETUPS, Settings.DEFAULT, Runs.SCHEMES, Progress.NONE);
      return study.run(
          new StudyFolder(folder), false, done -> staffing.hire(study, done), progress);
    }
  }

  /** Returns how many periods it found done, or -1 if it had nothing to do. */
  private int resume() throws StudyException {
    AtomicInteger found = new AtomicInteger(-1);
    run(
        folder,
        List.of(),
        (study, done) -> {
          found.set(done);
          return study.localWorkers(3);
        },
        Progress.NONE);
    return found.get();
  }

  @Test
  void resumesAfterACancellation() throws Exception {
    AtomicBoolean stop = new AtomicBoolean();
    Progress halfway =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return stop.get();
          }

          @Override
          public void report(double fraction, String step) {
            stop.set(fraction > 0.3);
          }
        };
    assertThrows(
        CancellationException.class,
        () -> run(folder, List.of(), (study, done) -> study.localWorkers(2), halfway));
    assertFalse(Files.exists(folder.resolve("summary.json")));
    int kept = StudyResults.read(new StudyFolder(folder)).donePeriods();
    assertTrue(kept > 50 && kept < 168, "kept " + kept);
    assertEquals(kept, resume());
    assertSameFiles(reference, folder);
    assertEquals(-1, resume());
    assertSameFiles(reference, folder);
  }

  @Test
  void mendsFilesThatWereCutExtendedOrChanged() throws Exception {
    resume();
    Random random = new Random(10);
    for (String name :
        List.of("state/journal", "periods.csv", "norway/redispatch.csv", "nodal/flows.csv")) {
      Path file = folder.resolve(name);
      byte[] bytes = Files.readAllBytes(file);
      int place = bytes.length - 1 - random.nextInt(bytes.length / 8);
      Files.write(file, Arrays.copyOf(bytes, place));
      assertTrue(resume() > 84, name);
      assertSameFiles(reference, folder);
      Files.write(file, Arrays.copyOf(bytes, bytes.length + 20));
      assertEquals(-1, resume());
      bytes[place] ^= 1;
      Files.write(file, bytes);
      assertTrue(resume() > 84, name);
      assertSameFiles(reference, folder);
    }
    Files.writeString(folder.resolve("totals/.flowgate-1-a.tmp"), "left by a killed run");
    Files.delete(folder.resolve("nodal/prices.csv"));
    assertEquals(0, resume());
    assertSameFiles(reference, folder);
  }

  @Test
  void aFreshSolverGivesTheSameBytesForPeriodsInAnyOrder() throws Exception {
    StudyFolder stored = new StudyFolder(reference);
    List<Period> periods = new ArrayList<>();
    try (Profiles profiles = stored.profiles(stored.plan())) {
      for (int i = 0; i < profiles.size(); i += 4) {
        periods.add(profiles.period(i));
      }
    }
    List<SolvedPeriod> forwards =
        PeriodSolver.remote(stored.plan().encode()).solve(new Batch(periods, null), Progress.NONE);
    PeriodSolver other = PeriodSolver.remote(stored.plan().encode());
    for (int i = periods.size() - 1; i >= 0; i--) {
      assertArrayEquals(
          forwards.get(i).entry(),
          other.solve(new Batch(List.of(periods.get(i)), null), Progress.NONE).get(0).entry());
    }
  }

  @Test
  void theExamplesFileAndItsOwnProfilesAreTheSameStudy() throws Exception {
    resume();
    Path week = Examples.path("coast-and-city").resolveSibling("coast-and-city-week.csv");
    StudyResults results =
        run(
            folder,
            List.of(week),
            (study, done) -> {
              throw new AssertionError("nothing is left to solve");
            },
            Progress.NONE);
    assertEquals(168, results.comparedPeriods());
    assertTrue(results.schemes().get(0).congestedHours() > 0);
  }

  @Test
  void refusesASecondRunInTheSameFolder() throws Exception {
    StudyException refusal =
        assertThrows(
            StudyException.class,
            () ->
                run(
                    folder,
                    List.of(),
                    (study, done) -> {
                      resume();
                      return study.localWorkers(1);
                    },
                    Progress.NONE));
    assertTrue(refusal.getMessage().startsWith("Another study is running"), refusal.getMessage());
  }

  @Test
  void noticesThatASchemeComesFromAnotherPlugIn() throws Exception {
    resume();
    Scheme nodal = Runs.SCHEMES.find("nodal").orElseThrow();
    Schemes replaced =
        Schemes.of(List.of(new StandIn(nodal), Runs.SCHEMES.find("norway").orElseThrow()));
    Case model = Examples.load("coast-and-city");
    try (Profiles profiles = Profiles.read(model, List.of())) {
      Study study = Study.plan(model, profiles, SETUPS, Settings.DEFAULT, replaced, Progress.NONE);
      String conflict =
          assertThrows(
                  FolderConflict.class,
                  () ->
                      study.run(
                          new StudyFolder(folder),
                          false,
                          done -> study.localWorkers(1),
                          Progress.NONE))
              .getMessage();
      assertTrue(conflict.endsWith("a change in the plug-in of nodal."), conflict);
      String onWorker =
          assertThrows(StudyException.class, () -> PeriodSolver.remote(study.plan().encode()))
              .getMessage();
      assertTrue(onWorker.contains("the plug-in of nodal"), onWorker);
    }
  }

  private record StandIn(String id, String name, String description, Scheme original)
      implements Scheme {
    StandIn(Scheme original) {
      this(original.id(), original.name(), original.description(), original);
    }

    @Override
    public void run(SchemeContext context) throws SchemeException {
      original.run(context);
    }
  }
}
