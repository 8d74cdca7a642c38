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
import org.flowgate.study.store.Windows;

/** Runs schemes over the periods of profiles on all cores, into a folder. It is immutable. */
public final class StudyRunner {
  private final Schemes schemes;
  private final Settings settings;
  private final String from;
  private final String to;

  /** A runner that keeps minimum outputs and writes all tables. */
  public StudyRunner(Schemes schemes) {
    this(schemes, Settings.DEFAULT, "", "");
  }

  private StudyRunner(Schemes schemes, Settings settings, String from, String to) {
    this.from = from;
    this.to = to;
    this.schemes = schemes;
    this.settings = settings;
  }

  /** A runner under which generators may produce less than their minimum output. */
  public StudyRunner runningDownToZero(boolean allowed) {
    return with(
        new Settings(
            allowed, settings.elementTables(), settings.auditOutages(), settings.windows()));
  }

  /**
   * A runner that writes, or leaves out, the tables with a column for every bus, unit or branch.
   */
  public StudyRunner withElementTables(boolean written) {
    return with(
        new Settings(
            settings.runDownToZero(), written, settings.auditOutages(), settings.windows()));
  }

  /** A runner whose audit also checks each outcome against every single branch outage. */
  public StudyRunner auditingOutages(boolean audit) {
    return with(
        new Settings(
            settings.runDownToZero(), settings.elementTables(), audit, settings.windows()));
  }

  /**
   * A runner with other windows than 24 hours, a look-ahead of 24 and a gap of 1%.
   *
   * @param hours infinite for one window, and 0 for periods that are independent
   */
  public StudyRunner withWindows(double hours, double lookAheadHours, double gapPercent) {
    return with(
        settings.with(
            hours == 0 ? Windows.INDEPENDENT : new Windows(hours, lookAheadHours, gapPercent)));
  }

  /**
   * A runner for the periods from one time and before another, such as "2020-07-05"; blank for no
   * limit.
   */
  public StudyRunner between(String first, String end) {
    return new StudyRunner(schemes, settings, first, end);
  }

  private StudyRunner with(Settings others) {
    return new StudyRunner(schemes, others, from, to);
  }

  /** Like {@link #study}, but returns only whether every scheme solved every period. */
  public boolean run(
      Case model, List<Path> profileFiles, List<Setup> setups, Path folder, Progress progress)
      throws IOException {
    return study(model, profileFiles, setups, folder, progress).allSolved();
  }

  /**
   * Solves the periods that the folder does not hold yet, and writes its tables, {@code
   * report.html} and {@code summary.json}.
   *
   * @param model a valid case, which is only read
   * @param profileFiles CSV or xlsx files; none for the case's own profiles
   * @throws IOException with a message for the user, if the input is refused, the folder holds
   *     another study, or it cannot be written
   * @throws CancellationException if the progress says so; the periods done so far are kept
   */
  public StudyOutcome study(
      Case model, List<Path> profileFiles, List<Setup> setups, Path folder, Progress progress)
      throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    try (Profiles profiles = Profiles.read(model, profileFiles).between(from, to)) {
      Study study = Study.plan(model, profiles, setups, settings, schemes, progress);
      return new StudyOutcome(
          study.run(new StudyFolder(folder), false, done -> study.localWorkers(cores), progress));
    } catch (StudyException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
