package org.flowgate.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Variant;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.study.Study;
import org.flowgate.study.StudyException;
import org.flowgate.study.VariantStudies;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.profile.VariedProfiles;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.FolderConflict;
import org.flowgate.study.store.Settings;
import org.flowgate.study.store.StudyFolder;

/** One attempt to run a study, off the UI thread. */
final class StudyJob {
  /** How an attempt ended. Two of the endings are questions for the user. */
  enum Ending {
    FINISHED,
    CANCELLED,
    FAILED,
    MINIMUMS_EXCEED_LOAD,
    FOLDER_TAKEN
  }

  record Outcome(Ending ending, String message) {}

  /**
   * What the user has already agreed to.
   *
   * @param keepMinimums to run although the minimum outputs make periods fail
   */
  record Consent(boolean keepMinimums, boolean restart) {}

  private final Case model;
  private final List<Variant> swept;
  private final List<String> warnings;
  private final Choices choices;
  private final StudyFolder folder;
  private final Consent consent;

  /** The case must be a copy that nobody edits. */
  StudyJob(
      Case model,
      List<Variant> swept,
      List<String> warnings,
      Choices choices,
      StudyFolder folder,
      Consent consent) {
    this.model = model;
    this.swept = swept;
    this.warnings = warnings;
    this.choices = choices;
    this.folder = folder;
    this.consent = consent;
  }

  Outcome run(Progress progress) {
    Optional<Problem> error =
        CaseValidator.validate(model).stream().filter(Problem::isError).findFirst();
    if (error.isPresent()) {
      return new Outcome(Ending.FAILED, "The case has an error. " + error.get().message());
    }
    Settings settings;
    try {
      settings = choices.settings().with(choices.time().windows());
    } catch (IllegalArgumentException e) {
      return new Outcome(Ending.FAILED, String.valueOf(e.getMessage()));
    }
    return run(settings, progress);
  }

  private Outcome run(Settings settings, Progress progress) {
    progress.report(0, "Reading the profiles");
    List<Variant> variants = new ArrayList<>(Variant.of(model.getVariants()));
    variants.removeIf(variant -> variant.name().isEmpty());
    variants.addAll(swept);
    try (VariedProfiles all =
        new VariedProfiles(
            model,
            new Variant("", List.of()),
            variants,
            of ->
                Profiles.read(of, choices.profiles(), choices.reading())
                    .between(choices.time().from(), choices.time().to()))) {
      Profiles profiles = all.base();
      Schemes schemes = Schemes.installed();
      Study study =
          Study.plan(
              model,
              warnings,
              profiles,
              Setup.savedOrDefault(model, schemes),
              settings,
              schemes,
              progress);
      Optional<String> oversupply = study.oversupply();
      if (oversupply.isPresent() && !consent.keepMinimums()) {
        return new Outcome(Ending.MINIMUMS_EXCEED_LOAD, oversupply.get());
      }
      int cores = Runtime.getRuntime().availableProcessors();
      VariantStudies further = new VariantStudies(model, all, settings, schemes);
      further.check(variants);
      StudyResults base =
          study.run(folder, consent.restart(), done -> study.localWorkers(cores), progress);
      further.run(base, variants, (variant, own, done) -> own.localWorkers(cores), progress);
      return new Outcome(Ending.FINISHED, "");
    } catch (CancellationException e) {
      return new Outcome(Ending.CANCELLED, "");
    } catch (ChangeException e) {
      return new Outcome(Ending.FAILED, "The study cannot run the " + e.reason() + ".");
    } catch (FolderConflict e) {
      return new Outcome(Ending.FOLDER_TAKEN, String.valueOf(e.getMessage()));
    } catch (StudyException e) {
      return new Outcome(Ending.FAILED, String.valueOf(e.getMessage()));
    }
  }
}
