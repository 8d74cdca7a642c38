package org.flowgate.study.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.study.Study;
import org.flowgate.study.StudyException;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.store.Settings;
import org.flowgate.study.store.StudyFolder;

/** Runs schemes over the periods of profiles on all cores, into a folder. It is immutable. */
public final class StudyRunner {
  private final Schemes schemes;
  private final Settings settings;

  /** A runner that keeps minimum outputs and writes all tables. */
  public StudyRunner(Schemes schemes) {
    this(schemes, Settings.DEFAULT);
  }

  private StudyRunner(Schemes schemes, Settings settings) {
    this.schemes = schemes;
    this.settings = settings;
  }

  /** A runner under which generators may produce less than their minimum output. */
  public StudyRunner runningDownToZero(boolean allowed) {
    return new StudyRunner(schemes, new Settings(allowed, settings.elementTables()));
  }

  /**
   * A runner that writes, or leaves out, the tables with a column for every bus, unit or branch.
   */
  public StudyRunner withElementTables(boolean written) {
    return new StudyRunner(schemes, new Settings(settings.runDownToZero(), written));
  }

  /**
   * Solves the periods that the folder does not hold yet, and writes its tables, {@code
   * report.html} and {@code summary.json}.
   *
   * @param model a valid case, which is only read
   * @param profileFiles CSV or xlsx files; none for the case's own profiles
   * @return whether every scheme solved every period
   * @throws IOException with a message for the user, if the input is refused, the folder holds
   *     another study, or it cannot be written
   * @throws CancellationException if the progress says so; the periods done so far are kept
   */
  public boolean run(
      Case model, List<Path> profileFiles, List<Setup> setups, Path folder, Progress progress)
      throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    try (Profiles profiles = Profiles.read(model, profileFiles)) {
      Study study = Study.plan(model, profiles, setups, settings, schemes, progress);
      return study
          .run(new StudyFolder(folder), false, done -> study.localWorkers(cores), progress)
          .allSolved();
    } catch (StudyException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
