package org.flowgate.ui.internal.study;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.flowgate.study.results.StudyReports;
import org.flowgate.ui.internal.widgets.Look;

/** What was assumed about the profiles, and how the schemes were set. */
final class AssumptionsView extends StudyView {
  private final Text text;

  AssumptionsView(Composite parent) {
    super(parent);
    GridLayoutFactory.fillDefaults().extendedMargins(12, 0, 10, 0).applyTo(this);
    text = new Text(this, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setBackground(Look.paper());
    text.setForeground(Look.ink());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(text);
  }

  @Override
  void present(Stored study) {
    text.setText(String.join("\n\n", StudyReports.notes(study.results())));
  }
}
