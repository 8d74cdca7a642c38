package org.flowgate.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.store.Settings;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.study.store.Windows;

/** A finished study of a case's own profiles, read from its files. */
record CoupledStudy(Path folder) {
  static final Windows WHOLE = new Windows(Double.POSITIVE_INFINITY, 0, 0);

  static CoupledStudy run(Path parent, Case model, Windows windows, Setup... setups)
      throws Exception {
    return run(
        Files.createTempDirectory(parent, "study"),
        model,
        windows,
        Schemes.installed(),
        1,
        Progress.NONE,
        setups);
  }

  static CoupledStudy run(
      Path folder,
      Case model,
      Windows windows,
      Schemes schemes,
      int cores,
      Progress progress,
      Setup... setups)
      throws Exception {
    try (Profiles profiles = Profiles.read(model, List.of())) {
      Study study =
          Study.plan(
              model,
              profiles,
              List.of(setups),
              Settings.DEFAULT.with(windows),
              schemes,
              Progress.NONE);
      study.run(new StudyFolder(folder), false, done -> study.localWorkers(cores), progress);
    }
    return new CoupledStudy(folder);
  }

  /** A total of the first set-up, which must have solved every period. */
  double total(String metric) throws IOException {
    assertEquals("", failures());
    return Studies.result(Studies.summary(folder), 0)
        .getAsJsonObject("totals")
        .get(metric)
        .getAsDouble();
  }

  /** The rows of the failed periods. */
  String failures() throws IOException {
    return Files.readString(folder.resolve("failed-periods.csv")).replaceFirst(".*\n", "");
  }

  String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  /** A column of a table, counted from the one after the period. */
  double[] column(String table, int index) throws IOException {
    return Files.readAllLines(folder.resolve(table)).stream()
        .skip(1)
        .map(line -> line.split(",", -1)[index + 1])
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  double[] metric(String id) throws IOException {
    return column(
        "periods.csv",
        Arrays.asList(text("periods.csv").lines().findFirst().orElseThrow().split(",")).indexOf(id)
            - 1);
  }
}
