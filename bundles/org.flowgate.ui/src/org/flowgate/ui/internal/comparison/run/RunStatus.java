package org.flowgate.ui.internal.comparison.run;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** A progress bar and the present step while a run is under way, and otherwise a line of text. */
public final class RunStatus {
  private static final int POLL_MS = 100;
  private static final int STEPS = 1000;

  private final ProgressBar progress;
  private final Label status;
  private final Runnable poll = this::update;
  private Optional<RunProgress> running = Optional.empty();
  private String resting = "";

  /** Takes two cells of a bar, and its spare width. */
  public RunStatus(Composite bar) {
    progress = new ProgressBar(bar, SWT.SMOOTH);
    progress.setMaximum(STEPS);
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(progress);
    status = Controls.label(bar, "", Look.muted());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(status);
  }

  /** Follows a run or, if there is none, shows the text. */
  public void show(Optional<RunProgress> current, String text) {
    running = current;
    resting = text;
    Controls.include(progress, current.isPresent());
    status.getParent().layout(true, true);
    update();
  }

  private void update() {
    if (!status.isDisposed()) {
      status.setText(Controls.literal(running.map(RunProgress::step).orElse(resting)));
      progress.setSelection((int) (STEPS * running.map(RunProgress::fraction).orElse(0.0)));
      status.getDisplay().timerExec(running.isPresent() ? POLL_MS : -1, poll);
    }
  }
}
