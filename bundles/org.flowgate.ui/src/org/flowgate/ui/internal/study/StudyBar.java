package org.flowgate.ui.internal.study;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.study.results.StudyResults;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.RunProgress;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The tools above a study, and its progress. */
final class StudyBar {
  private static final int POLL_MS = 200;
  private static final int PROGRESS_STEPS = 1000;

  final ToolItem schemes;
  final ToolItem run;
  final ToolItem cancel;
  final ToolItem report;

  private final Composite bar;
  private final ProgressBar progress;
  private final Label status;
  private final Runnable poll = this::showProgress;
  private Optional<RunProgress> running = Optional.empty();
  private String resting = "";

  StudyBar(Composite parent) {
    bar = Controls.bar(parent, 3, Look.panel());
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Look.panel());
    schemes = Tools.toggle(tools, "Schemes", "schemes", "Choose the schemes and set their options");
    Tools.separator(tools);
    run = Tools.button(tools, "Run", "run", "Solve every period that the folder does not hold yet");
    cancel = Tools.button(tools, "Cancel", "cancel-run", "Stop, keeping the periods that are done");
    Tools.separator(tools);
    report = Tools.button(tools, "Report", "export", "Open the HTML report in the browser");
    progress = new ProgressBar(bar, SWT.SMOOTH);
    progress.setMaximum(PROGRESS_STEPS);
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(progress);
    status = Controls.label(bar, "", Look.muted());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(status);
  }

  void update(Optional<RunProgress> current, Optional<StudyResults> results) {
    running = current;
    resting = results.map(shown -> shown.plan().caseName() + ": " + shown.extent()).orElse("");
    run.setText(results.filter(shown -> !shown.isFinished()).isPresent() ? "Resume" : "Run");
    run.setEnabled(current.isEmpty());
    cancel.setEnabled(current.isPresent());
    report.setEnabled(current.isEmpty() && results.filter(StudyResults::isFinished).isPresent());
    Controls.include(progress, current.isPresent());
    bar.layout(true, true);
    showProgress();
  }

  private void showProgress() {
    if (!bar.isDisposed()) {
      status.setText(Controls.literal(running.map(RunProgress::step).orElse(resting)));
      progress.setSelection(
          (int) (PROGRESS_STEPS * running.map(RunProgress::fraction).orElse(0.0)));
      bar.getDisplay().timerExec(running.isPresent() ? POLL_MS : -1, poll);
    }
  }
}
