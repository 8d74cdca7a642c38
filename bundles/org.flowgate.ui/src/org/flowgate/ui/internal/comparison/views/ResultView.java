package org.flowgate.ui.internal.comparison.views;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.ui.internal.comparison.run.Latest;
import org.flowgate.ui.internal.widgets.Look;

/** One tab of results. It builds its tables and charts in a job, and only while it is on show. */
public abstract class ResultView extends Composite {
  private final Latest latest = new Latest(this);
  private Optional<Shown> shown = Optional.empty();

  ResultView(Composite parent) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
  }

  /** Shows results, unless these very ones are on show already. */
  public final void show(Shown wanted) {
    if (shown.filter(current -> current == wanted).isEmpty()) {
      shown = Optional.of(wanted);
      refresh();
    }
  }

  /** Shows the same results again, after the user has chosen something within the view. */
  final void refresh() {
    shown.ifPresent(this::present);
  }

  /** Runs the work in a job and hands its answer over on the UI thread. */
  final <T> void compute(Supplier<T> work, Consumer<T> done) {
    latest.compute(work, done);
  }

  abstract void present(Shown results);
}
