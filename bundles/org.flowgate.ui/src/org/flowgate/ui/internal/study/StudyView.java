package org.flowgate.ui.internal.study;

import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.widgets.Look;

/** One tab of a study's results. */
abstract class StudyView extends Composite {
  private Optional<Stored> shown = Optional.empty();

  StudyView(Composite parent) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
  }

  /** Shows a study, unless this very one is on show already. */
  final void show(Stored study) {
    if (shown.filter(known -> known == study).isEmpty()) {
      shown = Optional.of(study);
      present(study);
      layout(true, true);
    }
  }

  final Optional<Stored> shown() {
    return shown;
  }

  abstract void present(Stored study);
}
