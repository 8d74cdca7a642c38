package org.flowgate.study;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Schemes;
import org.flowgate.model.Case;
import org.flowgate.model.change.Variant;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.profile.VariedProfiles;
import org.flowgate.study.results.StudyReports;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.Plan;
import org.flowgate.study.store.Settings;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.study.store.VariantList;

/** Runs a study again on variants of its case, and writes reports that show them all. */
public final class VariantStudies {
  /** Provides the workers for one variant's study. */
  public interface Staffing {
    Workers hire(Variant variant, Study study, int done) throws StudyException;
  }

  private final Case model;
  private final VariedProfiles profiles;
  private final Settings settings;
  private final Schemes schemes;

  /**
   * Takes the base case as it is studied, which is only read, and the settings that were asked for.
   */
  public VariantStudies(Case model, VariedProfiles profiles, Settings settings, Schemes schemes) {
    this.settings = settings;
    this.model = model;
    this.profiles = profiles;
    this.schemes = schemes;
  }

  /**
   * Tries each variant on the case, so that a fault shows before hours are spent.
   *
   * @throws ChangeException naming the first that does not fit
   */
  public void check(List<Variant> variants) {
    variants.forEach(variant -> variant.requireValid(() -> variant.deriveForOnePeriod(model)));
  }

  /**
   * Solves what the variants' folders do not hold yet. A variant that has been changed since an
   * earlier run starts anew, and the others are kept.
   *
   * @param base the finished study of the base case
   * @return the same with its variants
   */
  public StudyResults run(
      StudyResults base, List<Variant> variants, Staffing staffing, Progress progress)
      throws StudyException {
    if (variants.isEmpty()) {
      return base;
    }
    StudyFolder top = base.folder();
    List<StudyFolder> folders = VariantList.folders(top, variants);
    try {
      // Its presence shows that all is done.
      Files.deleteIfExists(top.summary());
      for (int i = 0; i < variants.size(); i++) {
        runOne(variants.get(i), base.plan(), folders.get(i), staffing, progress);
      }
      VariantList.write(top, variants);
      StudyResults results = StudyResults.read(top);
      StudyReports.write(results, schemes);
      return results;
    } catch (IOException e) {
      throw StudyException.unwritable(top.path(), e);
    }
  }

  private void runOne(
      Variant variant, Plan base, StudyFolder folder, Staffing staffing, Progress progress)
      throws StudyException {
    VariedProfiles.Amended amended = profiles.of(variant, model);
    amended.model().setName(base.caseName() + ", " + variant.name());
    try (Profiles own = amended.profiles()) {
      Study study =
          Study.plan(
              amended.model(),
              amended.warnings(),
              own,
              base.setups(),
              settings,
              schemes,
              progress::isCancelled);
      boolean outdated =
          folder.holdsStudy() && !folder.plan().identity().equals(study.plan().identity());
      study.run(
          folder, outdated, done -> staffing.hire(variant, study, done), named(variant, progress));
    }
  }

  private static Progress named(Variant variant, Progress progress) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }

      @Override
      public void report(double fraction, String step) {
        progress.report(fraction, variant.name() + ": " + step);
      }
    };
  }
}
