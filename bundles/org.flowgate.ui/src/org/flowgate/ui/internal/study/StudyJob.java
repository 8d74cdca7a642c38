package org.flowgate.ui.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.flowgate.market.Progress;
import org.flowgate.market.run.Schemes;
import org.flowgate.market.run.Setup;
import org.flowgate.model.Case;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.study.Study;
import org.flowgate.study.StudyException;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.store.FolderConflict;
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
  private final List<String> warnings;
  private final Choices choices;
  private final StudyFolder folder;
  private final Consent consent;

  /** The case must be a copy that nobody edits. */
  StudyJob(
      Case model, List<String> warnings, Choices choices, StudyFolder folder, Consent consent) {
    this.model = model;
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
    progress.report(0, "Reading the profiles");
    try (Profiles profiles = Profiles.read(model, choices.profiles(), choices.reading())) {
      Schemes schemes = Schemes.installed();
      Study study =
          Study.plan(
              model,
              warnings,
              profiles,
              Setup.savedOrDefault(model, schemes),
              choices.settings(),
              schemes,
              progress);
      Optional<String> oversupply = study.oversupply();
      if (oversupply.isPresent() && !consent.keepMinimums()) {
        return new Outcome(Ending.MINIMUMS_EXCEED_LOAD, oversupply.get());
      }
      int cores = Runtime.getRuntime().availableProcessors();
      study.run(folder, consent.restart(), done -> study.localWorkers(cores), progress);
      return new Outcome(Ending.FINISHED, "");
    } catch (CancellationException e) {
      return new Outcome(Ending.CANCELLED, "");
    } catch (FolderConflict e) {
      return new Outcome(Ending.FOLDER_TAKEN, String.valueOf(e.getMessage()));
    } catch (StudyException e) {
      return new Outcome(Ending.FAILED, String.valueOf(e.getMessage()));
    }
  }
}
