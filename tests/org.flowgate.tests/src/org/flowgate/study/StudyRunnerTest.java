package org.flowgate.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.flowgate.io.Cases;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.study.run.StudyRunner;
import org.flowgate.testing.Ran;
import org.flowgate.testing.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyRunnerTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("flowgate.root"), "examples");

  @Test
  void writesWhatTheCommandWritesAndKeepsAnotherStudy(@TempDir Path folder) throws Exception {
    Path file = EXAMPLES.resolve("coast-and-city.flowgate");
    Path week = EXAMPLES.resolve("coast-and-city-week.csv");
    Path byCommand = folder.resolve("command");
    assertEquals(
        0,
        Ran.command(
                "study",
                file,
                "--profiles",
                week,
                "--schemes",
                "nodal",
                "--no-element-tables",
                "-o",
                byCommand)
            .status());

    Case model = Cases.read(file).model();
    List<Setup> nodal = List.of(Setup.of("nodal"));
    Path byRunner = folder.resolve("runner");
    StudyRunner runner = new StudyRunner(Runs.SCHEMES).withElementTables(false);
    assertTrue(runner.run(model, List.of(week), nodal, byRunner, Progress.NONE));
    assertThrows(
        IOException.class,
        () ->
            runner
                .runningDownToZero(true)
                .run(model, List.of(week), nodal, byRunner, Progress.NONE));
    Studies.assertSameFiles(byCommand, byRunner);
  }
}
