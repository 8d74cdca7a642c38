package org.flowgate.study;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.grid.Grid;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.SetupOptions;
import org.flowgate.market.window.Horizon;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseFiles;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.results.StudyReports;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.FolderClaim;
import org.flowgate.study.store.Journal;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.Settings;
import org.flowgate.study.store.StoredOperation;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.study.store.Windows;

/**
 * Schemes to be run on a case over the periods of its profiles.
 *
 * <pre>{@code
 * try (Profiles profiles = Profiles.read(model, files)) {
 *   Study study = Study.plan(model, profiles, setups, Settings.DEFAULT, schemes, progress);
 *   StudyResults results = study.run(folder, false, done -> study.localWorkers(cores), progress);
 * }
 * }</pre>
 */
public final class Study {
  /** Its multiples spread more evenly over an interval than those of any other number. */
  private static final double GOLDEN_SHARE = 0.6180339887498949;

  private final Plan plan;
  private final Profiles profiles;
  private final PeriodGrids grids;
  private final Schemes schemes;
  private final Preflight preflight;
  private final Optional<Blocks> blocks;

  /** Provides the workers. It is asked only if there is something left to solve. */
  public interface Hiring {
    /** Takes the number of periods that earlier runs have done. */
    Workers hire(int done) throws StudyException;
  }

  private Study(Plan draft, Profiles profiles, Schemes schemes, Progress progress)
      throws StudyException {
    this.profiles = profiles;
    this.schemes = schemes;
    grids = new PeriodGrids(draft);
    Windows windows = draft.settings().windows();
    preflight = Preflight.of(grids, profiles, windows.areCoupled(), progress);
    blocks =
        windows.areCoupled()
            ? Optional.of(new Blocks(profiles, windows, grids.base()))
            : Optional.empty();
    plan =
        draft.withNotes(
            Stream.of(
                    draft.notes(),
                    profiles.notes(),
                    preflight.notes(),
                    blocks.map(Blocks::notes).orElse(List.of()))
                .flatMap(List::stream)
                .toList());
  }

  /** Checks the input and writes nothing. The case must be valid, and is only read. */
  public static Study plan(
      Case model,
      Profiles profiles,
      List<Setup> setups,
      Settings settings,
      Schemes schemes,
      Progress progress)
      throws StudyException {
    return plan(model, List.of(), profiles, setups, settings, schemes, progress);
  }

  /** The same, for a case that came with warnings, such as those of its import. */
  public static Study plan(
      Case model,
      List<String> warnings,
      Profiles profiles,
      List<Setup> setups,
      Settings settings,
      Schemes schemes,
      Progress progress)
      throws StudyException {
    List<Setup> labelled = new ComparisonRunner(schemes).labelled(setups);
    for (Setup setup : labelled) {
      check(setup, schemes);
    }
    Case copy = EcoreUtil.copy(model);
    copy.getProfiles().clear();
    copy.getSetups().clear();
    copy.getVariants().clear();
    String name = Objects.toString(model.getName(), "");
    Settings used = isCoupled(copy, profiles) ? settings : settings.with(Windows.INDEPENDENT);
    try {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      CaseFiles.save(copy, file);
      Plan draft =
          new Plan(
              name.isBlank() ? "Unnamed case" : name,
              file.toByteArray(),
              profiles.targets(),
              profiles.periodMinutes(),
              profiles.size(),
              labelled,
              used,
              warnings,
              Identity.of(copy, profiles, labelled, used, schemes));
      return new Study(draft, profiles, schemes, progress);
    } catch (IOException e) {
      throw new StudyException("The study cannot be planned: " + e.getMessage() + ".");
    }
  }

  /**
   * Whether the case has anything that ties periods together. A profile puts its generator in
   * service.
   */
  private static boolean isCoupled(Case model, Profiles profiles) {
    Case profiled = EcoreUtil.copy(model);
    PeriodGrids.putInService(profiled, profiles.targets());
    return Horizon.isNeededFor(Grid.of(profiled));
  }

  /** One period of the study in a folder, counted from 0, as a case with the study's set-ups. */
  public static Case periodCase(StudyFolder folder, int index) throws StudyException {
    Plan plan = folder.plan();
    try (Profiles stored = folder.profiles(plan)) {
      PeriodGrids grids = new PeriodGrids(plan);
      Case model = grids.toCase(plan, stored.period(index));
      if (plan.settings().windows().areCoupled()) {
        StoredOperation.applyTo(model, folder, plan, grids.base(), index);
      }
      return model;
    }
  }

  /** One period, counted from 0, as a case with the study's set-ups. */
  public Case periodCase(int index) throws StudyException {
    return grids.toCase(plan, profiles.period(index));
  }

  /**
   * At most so many periods, spread over the whole study. They step through the hours of the day,
   * whatever their distance.
   */
  public List<Grid> sample(int most) throws StudyException {
    int count = Math.min(most, profiles.size());
    List<Grid> sample = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int first = (int) ((long) i * profiles.size() / count);
      int next = (int) ((i + 1L) * profiles.size() / count);
      sample.add(
          grids.grid(profiles.period(first + (int) (i * GOLDEN_SHARE % 1 * (next - first)))));
    }
    return sample;
  }

  public Plan plan() {
    return plan;
  }

  /** The note on periods that must fail unless units may run down to zero, if there are any. */
  public Optional<String> oversupply() {
    return preflight.oversupply();
  }

  /** Workers on so many threads of this process. */
  public Workers localWorkers(int threads) {
    return new LocalWorkers(new PeriodSolver(plan, grids, schemes), threads);
  }

  /**
   * Solves the periods that the folder does not hold yet, and then writes the reports.
   *
   * @param restart whether to discard what the folder holds
   * @throws FolderConflict if it holds another study, and this is no restart
   * @throws CancellationException if the progress says so; the periods done so far are kept
   */
  public StudyResults run(StudyFolder folder, boolean restart, Hiring hiring, Progress progress)
      throws StudyException {
    try (FolderClaim claim = new FolderClaim(folder)) {
      try (Journal journal = claim.begin(plan, profiles, grids.base(), restart)) {
        if (journal.size() < plan.periods()) {
          try (Workers workers = hiring.hire(journal.size())) {
            if (blocks.isPresent()) {
              new WindowDispatcher(blocks.get(), plan.periods(), journal, workers, progress).run();
            } else {
              new Dispatcher(profiles, journal, workers, progress).run();
            }
          }
        }
      }
      progress.report(1, "Writing the report");
      StudyResults results = StudyResults.read(folder);
      StudyReports.write(results, schemes);
      return results;
    } catch (IOException e) {
      throw StudyException.unwritable(folder.path(), e);
    }
  }

  /** A missing scheme or a bad option would fail every period, which is better known at once. */
  private static void check(Setup setup, Schemes schemes) throws StudyException {
    Scheme scheme =
        schemes
            .find(setup.schemeId())
            .orElseThrow(
                () ->
                    new StudyException(
                        "The scheme '"
                            + setup.schemeId()
                            + "' is not installed. Install its plug-in, or leave it out."));
    try {
      Options.of(SetupOptions.of(scheme), setup.options());
    } catch (IllegalArgumentException e) {
      throw new StudyException(setup.label() + ": " + e.getMessage());
    }
  }
}
