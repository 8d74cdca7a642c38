package org.flowgate.ui.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.flowgate.study.StudyException;
import org.flowgate.study.results.StudyResults;
import org.flowgate.study.store.StudyFolder;
import org.flowgate.ui.internal.comparison.run.RunProgress;
import org.flowgate.ui.internal.comparison.setup.SetupPanel;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.files.CaseInputs;
import org.flowgate.ui.internal.files.CaseOrigin;
import org.flowgate.ui.internal.files.ImportNotes;
import org.flowgate.ui.internal.study.StudyJob.Consent;
import org.flowgate.ui.internal.study.StudyJob.Ending;
import org.flowgate.ui.internal.study.StudyJob.Outcome;
import org.flowgate.ui.internal.variants.VariantActions;
import org.flowgate.ui.internal.widgets.Background;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Dialogs;
import org.flowgate.ui.internal.widgets.LiveJob;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** The controls of the Study page. What it shows is always what the chosen folder holds. */
public final class StudyPanel extends Composite {
  private static final int SETUP_WIDTH = 300;
  private static final long UNKNOWN_REVISION = -1;

  private final CaseContext context;
  private final StudyBar bar;
  private final StudyForm form;
  private final Label banner;
  private final Composite side;
  private final SetupPanel setups;
  private final StudyTabs tabs;
  private final LiveJob reader = new LiveJob("Reading the study", this);
  private final LiveJob runner = new LiveJob("Running the study", this);
  private Optional<RunProgress> running = Optional.empty();
  private Optional<Stored> stored = Optional.empty();
  private String trouble = "";

  /** The revision of the case for which the folder's study is known to be. */
  private long studiedRevision = UNKNOWN_REVISION;

  private record Reading(Optional<Stored> stored, List<Path> files, String trouble) {}

  StudyPanel(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    bar = new StudyBar(this);
    Controls.rule(this, true);
    form =
        Controls.across(
            new StudyForm(
                this, context.session().model(), Choices.recall(origin()), this::folderChosen));
    Controls.rule(this, true);

    banner =
        Controls.paragraph(Controls.bar(this, 1, Look.tint(Look.warning(), 0.16)), "", Look.ink());
    Composite body = Controls.fill(Controls.box(this, 2, Look.paper()));
    side = Controls.box(body, 2, Look.panel());
    GridDataFactory.fillDefaults().grab(false, true).hint(SETUP_WIDTH, 100).applyTo(side);
    setups = Controls.fill(new SetupPanel(side, context));
    Controls.rule(side, false);
    tabs = Controls.fill(new StudyTabs(body, context));
    bar.inputs.addListener(SWT.Selection, event -> showInputs(bar.inputs.getSelection()));
    bar.schemes.addListener(SWT.Selection, event -> showSetups(bar.schemes.getSelection()));
    bar.run.addListener(SWT.Selection, event -> run());
    bar.cancel.addListener(SWT.Selection, event -> running.ifPresent(RunProgress::cancel));
    bar.report.addListener(SWT.Selection, event -> openReport());
    addListener(SWT.Dispose, event -> running.ifPresent(RunProgress::cancel));
    Controls.whileAlive(this, context.session().addListener(change -> refresh()));
    showInputs(true);
    showSetups(true);
    folderChosen();
  }

  public StudyForm form() {
    return form;
  }

  /** The study on show. */
  public Optional<Stored> stored() {
    return stored;
  }

  public boolean isRunning() {
    return running.isPresent();
  }

  void cameToFront() {
    form.refresh();
    showSetups(bar.schemes.getSelection());
  }

  private void showInputs(boolean visible) {
    bar.inputs.setSelection(visible);
    Controls.include(form, visible);
    layout(true, true);
  }

  private void showSetups(boolean visible) {
    bar.schemes.setSelection(visible);
    Controls.include(side, visible);
    layout(true, true);
    if (visible) {
      setups.refresh();
    }
  }

  private CaseOrigin origin() {
    return context.shared(CaseOrigin.class).get().orElseThrow();
  }

  private void folderChosen() {
    studiedRevision = UNKNOWN_REVISION;
    readFolder(found -> form.setSettings(found.results().plan().settings()));
  }

  private void readFolder(Consumer<Stored> then) {
    Optional<StudyFolder> folder = form.choices().studyFolder();
    show(new Reading(Optional.empty(), List.of(), ""));
    reader.request(
        0,
        () -> read(folder),
        reading -> {
          show(reading);
          reading.stored().ifPresent(then);
        });
  }

  private static Reading read(Optional<StudyFolder> folder) {
    try {
      return folder.isPresent()
          ? new Reading(Stored.read(folder.get()), folder.get().files(), "")
          : new Reading(Optional.empty(), List.of(), "");
    } catch (StudyException | IOException e) {
      return new Reading(Optional.empty(), List.of(), String.valueOf(e.getMessage()));
    }
  }

  private void show(Reading reading) {
    stored = reading.stored();
    CaseInputs.add(context, reading.files());
    trouble = reading.trouble();
    tabs.show(stored);
    if (stored.isPresent()) {
      showSetups(false);
    }
    refresh();
  }

  private void run() {
    PendingEdits.store();
    // Whoever resumes has already answered the question about minimum outputs.
    start(new Consent(stored.filter(shown -> !shown.results().isFinished()).isPresent(), false));
  }

  private void start(Consent consent) {
    Choices choices = form.choices();
    Optional<StudyFolder> folder = choices.studyFolder();
    if (folder.isEmpty()) {
      Dialogs.error("The Study Cannot Run", "Choose a folder for its results first.");
      return;
    }
    choices.remember(origin());
    CaseInputs.add(context, choices.profiles());
    StudyJob job =
        new StudyJob(
            context.session().storedCopy(),
            VariantActions.swept(context),
            ImportNotes.of(context),
            choices,
            folder.get(),
            consent);
    long revision = context.session().electricalRevision();
    RunProgress progress = new RunProgress();
    running = Optional.of(progress);
    refresh();
    Display display = getDisplay();
    Supplier<Outcome> work =
        () -> {
          try {
            return job.run(progress);
          } finally {
            Background.later(display, this::stopped);
          }
        };
    runner.request(0, work, outcome -> ended(outcome, consent, revision));
  }

  private void stopped() {
    running = Optional.empty();
    if (!isDisposed()) {
      refresh();
    }
  }

  private void ended(Outcome outcome, Consent consent, long revision) {
    if (outcome.ending() == Ending.MINIMUMS_EXCEED_LOAD) {
      int answer =
          Dialogs.ask(
              "Minimum Outputs Exceed the Load",
              outcome.message(),
              "Run Down to Zero",
              "Keep the Minimums",
              "Cancel");
      if (answer == 0 || answer == 1) {
        form.setRunningDown(answer == 0);
        start(new Consent(true, consent.restart()));
      }
    } else if (outcome.ending() == Ending.FOLDER_TAKEN) {
      String question =
          outcome.message()
              + "\n\nStart over, and replace those files? To keep them, cancel and choose another folder.";
      if (Dialogs.ask("The Folder Is Taken", question, "Start Over", "Cancel") == 0) {
        start(new Consent(consent.keepMinimums(), true));
      }
    } else {
      readFolder(
          found -> {
            studiedRevision = outcome.ending() == Ending.FINISHED ? revision : UNKNOWN_REVISION;
            showInputs(outcome.ending() != Ending.FINISHED);
            refresh();
          });
      if (outcome.ending() == Ending.FAILED) {
        Dialogs.error("The Study Cannot Run", outcome.message());
      }
    }
  }

  private void refresh() {
    bar.update(running, stored.map(Stored::results));
    form.setEnabled(running.isEmpty());
    String warning =
        running.isPresent() ? "" : stored.map(shown -> warning(shown.results())).orElse(trouble);
    banner.setText(Controls.literal(warning));
    if (Controls.include(banner.getParent(), !warning.isEmpty()) || !warning.isEmpty()) {
      layout(true, true);
    }
  }

  private String warning(StudyResults results) {
    if (!results.isFinished()) {
      return "This study is unfinished, so the totals cover only part of it. Press Resume to go on.";
    }
    if (studiedRevision == UNKNOWN_REVISION) {
      return "This is the study that the folder holds. Press Run to check it against the case and the profiles as they are now.";
    }
    return studiedRevision == context.session().electricalRevision()
        ? ""
        : "These results are stale: the case has changed since. Press Run to bring them up to date.";
  }

  private void openReport() {
    stored
        .map(shown -> shown.results().folder().report())
        .filter(report -> !Files.exists(report) || !Program.launch(report.toString()))
        .ifPresent(
            report ->
                Dialogs.inform(
                    "The Report Did Not Open",
                    Files.exists(report)
                        ? "No browser was found. The report is " + report + "."
                        : report + " is missing. Press Run to write it again."));
  }
}
