package org.flowgate.study.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flowgate.study.StudyException;
import org.flowgate.study.profile.Profiles;

/** Where the files of a study are, and how to read them. */
public record StudyFolder(Path path) {
  static final String STATE = "state";
  static final String TOTALS = "totals";

  public Path summary() {
    return path.resolve("summary.json");
  }

  public Path report() {
    return path.resolve("report.html");
  }

  /** The tables of analyses, which have no fixed names. */
  public Path analyses() {
    return totals().resolve("analyses");
  }

  /** The folder of the report's tables as CSV. */
  public Path totals() {
    return path.resolve(TOTALS);
  }

  public Path failedPeriods() {
    return path.resolve(PeriodTables.FAILED);
  }

  Path state(String name) {
    return path.resolve(STATE).resolve(name);
  }

  Path planFile() {
    return state("plan");
  }

  Path profilesFile() {
    return state("profiles");
  }

  Path journalFile() {
    return state("journal");
  }

  /** Whether a study was started here. */
  public boolean holdsStudy() {
    return Files.isRegularFile(planFile());
  }

  /** The files that the study here and its variants have written; none without a study. */
  public List<Path> files() throws IOException {
    return new StudyFiles(this).written();
  }

  public Plan plan() throws StudyException {
    try {
      return Plan.decode(Files.readAllBytes(planFile()))
          .orElseThrow(
              () ->
                  new FolderConflict(
                      path + " holds a study that is damaged, or from another release."));
    } catch (IOException e) {
      throw StudyException.unreadable(planFile(), e);
    }
  }

  /** The profiles as the study read them, whatever has become of their files. */
  public Profiles profiles(Plan plan) throws StudyException {
    return Profiles.open(profilesFile(), plan.targets(), plan.periodMinutes());
  }

  /** Takes the periods of a study one at a time. */
  public interface Visitor {
    void visit(PeriodDigest period) throws IOException;
  }

  /** Goes through the periods that are done, in the order of time, but no further than a limit. */
  public void forEachPeriod(int limit, Visitor visitor) throws IOException {
    try (InputStream in = Journal.input(journalFile())) {
      for (int done = 0; done < limit; done++) {
        Optional<byte[]> entry = Bytes.readChecked(in);
        if (entry.isEmpty()) {
          return;
        }
        visitor.visit(SolvedPeriod.digestOf(entry.get()));
      }
    }
  }
}
