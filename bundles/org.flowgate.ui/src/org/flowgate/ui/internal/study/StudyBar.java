package org.flowgate.ui.internal.study;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.flowgate.study.results.StudyResults;
import org.flowgate.ui.internal.comparison.controls.Tools;
import org.flowgate.ui.internal.comparison.run.RunProgress;
import org.flowgate.ui.internal.comparison.run.RunStatus;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The tools above a study, and its progress. */
final class StudyBar {

  final ToolItem inputs;
  final ToolItem schemes;
  final ToolItem run;
  final ToolItem cancel;
  final ToolItem report;

  private final RunStatus status;

  StudyBar(Composite parent) {
    Composite bar = Controls.wrappingBar(parent, Look.panel());
    ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Look.panel());
    inputs = Tools.toggle(tools, "Inputs", "study", "Choose the profiles, the time and the folder");
    schemes = Tools.toggle(tools, "Schemes", "schemes", "Choose the schemes and set their options");
    Tools.separator(tools);
    run = Tools.button(tools, "Run", "run", "Solve every period that the folder does not hold yet");
    cancel = Tools.button(tools, "Cancel", "cancel-run", "Stop, keeping the periods that are done");
    ToolBar reading = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    reading.setBackground(Look.panel());
    report = Tools.button(reading, "Report", "export", "Open the HTML report in the browser");
    status = new RunStatus(bar);
  }

  void update(Optional<RunProgress> current, Optional<StudyResults> results) {
    String resting =
        results.map(shown -> shown.plan().caseName() + ": " + shown.extent()).orElse("");
    run.setText(results.filter(shown -> !shown.isFinished()).isPresent() ? "Resume" : "Run");
    run.setEnabled(current.isEmpty());
    cancel.setEnabled(current.isPresent());
    report.setEnabled(current.isEmpty() && results.filter(StudyResults::isFinished).isPresent());
    status.show(current, resting);
  }
}
