package org.flowgate.study.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowgate.io.output.OutputGuard;
import org.flowgate.model.file.CaseException;
import org.flowgate.study.StudyException;

/** Tells the files that a study wrote from the other files in its folder. */
final class StudyFiles {
  private static final int HEAD_BYTES = 2048;

  /** A spreadsheet that saves a table again may add a mark and quotes, and change the delimiter. */
  private static final Pattern BY_SCHEME = Pattern.compile("\\W*period\\W+scheme\\W+label\\W");

  private static final Pattern BY_PERIOD = Pattern.compile("\\W*period\\b");
  private static final Pattern TOTALS = Pattern.compile("\\W*(scheme\\W+label|Metric\\W+Unit)\\W");
  private static final Pattern SUMMARY = Pattern.compile("(?s)\\{.*\"periodHours\"");
  private static final Pattern REPORT = Pattern.compile("(?s)<!DOCTYPE html>.*<title>Study of ");

  private final StudyFolder folder;

  StudyFiles(StudyFolder folder) {
    this.folder = folder;
  }

  /** The per-period tables of a plan. */
  List<Path> tables(Plan plan) {
    return PeriodTables.files(plan).stream().map(folder.path()::resolve).toList();
  }

  /** The files that a finished study has beside its per-period tables. */
  List<Path> reports() {
    List<Path> files = new ArrayList<>(List.of(folder.summary(), folder.report()));
    for (TotalsFile file : TotalsFile.values()) {
      files.add(file.in(folder));
    }
    return files;
  }

  /** The plan of the study that is there, if it can be read. */
  Optional<Plan> earlier() throws IOException {
    return folder.holdsStudy()
        ? Plan.decode(Files.readAllBytes(folder.planFile()))
        : Optional.empty();
  }

  /** What the study that is there has written, with its variants. */
  List<Path> written() throws IOException {
    if (!folder.holdsStudy()) {
      return List.of();
    }
    List<Path> files = reports();
    earlier().ifPresent(plan -> files.addAll(tables(plan)));
    for (Path directory :
        List.of(folder.state(""), folder.analyses(), VariantList.tables(folder))) {
      if (Files.isDirectory(directory)) {
        try (Stream<Path> entries = Files.walk(directory)) {
          entries.filter(Files::isRegularFile).forEach(files::add);
        }
      }
    }
    for (StudyFolder variant : VariantList.present(folder)) {
      files.addAll(variant.files());
    }
    return files;
  }

  /** Refuses a run that would replace or remove an input, or a file that no study wrote. */
  void requireHarmless(Plan plan, OutputGuard inputs) throws IOException, StudyException {
    List<Path> files = new ArrayList<>(tables(plan));
    files.addAll(reports());
    earlier().ifPresent(old -> files.addAll(tables(old)));
    try {
      inputs.check(folder.path());
      for (Path file : files) {
        inputs.check(file);
      }
    } catch (CaseException e) {
      throw new StudyException(String.valueOf(e.getMessage()));
    }
    boolean begun =
        Files.exists(folder.state("lock"))
            || begins(folder.path().resolve(PeriodTables.PERIODS), BY_SCHEME);
    for (Path file : files) {
      if (Files.exists(file) && !(begun && isOwn(file))) {
        throw inTheWay(file);
      }
    }
    for (Path file : List.of(folder.planFile(), folder.profilesFile(), folder.journalFile())) {
      if (Files.exists(file) && !begun && earlier().isEmpty()) {
        throw inTheWay(file);
      }
    }
  }

  private static StudyException inTheWay(Path file) {
    return new StudyException(
        file + " would be lost, and is no file that a study wrote. Name another folder.");
  }

  private boolean isOwn(Path file) throws IOException {
    Pattern start = BY_PERIOD;
    if (file.equals(folder.summary())) {
      start = SUMMARY;
    } else if (file.equals(folder.report())) {
      start = REPORT;
    } else if (file.startsWith(folder.totals())) {
      start = TOTALS;
    } else if (folder.path().relativize(file).getNameCount() == 1) {
      start = BY_SCHEME;
    }
    // A crash may leave a file that is empty, or holds zeros.
    return begins(file, start) || Files.isRegularFile(file) && head(file).matches("\0*");
  }

  private static boolean begins(Path file, Pattern start) throws IOException {
    return Files.isRegularFile(file) && start.matcher(head(file)).lookingAt();
  }

  private static String head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
    }
  }
}
