package org.flowgate.ui.internal.comparison;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.comparison.run.Run;
import org.flowgate.ui.internal.comparison.setup.PresetBar;
import org.flowgate.ui.internal.comparison.setup.SetupPanel;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The controls of the Compare page: tools, a banner for stale results, set-ups and the tabs. */
public final class ComparePanel extends Composite {
  private static final int SETUP_WIDTH = 300;

  private final Comparer comparer;
  private final CompareBar bar;
  private final Label banner;
  private final Composite side;
  private final SetupPanel setups;
  private final ResultTabs tabs;

  /** The run that the tabs have been given. */
  private Optional<Run> presented = Optional.empty();

  ComparePanel(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    comparer = Comparer.of(context);
    bar = new CompareBar(this, context, this::showSetups, this::present);
    Controls.rule(this, true);
    PresetBar.create(this, context);
    banner =
        Controls.paragraph(Controls.bar(this, 1, Look.tint(Look.warning(), 0.16)), "", Look.ink());
    Composite body = Controls.fill(Controls.box(this, 2, Look.paper()));
    side = Controls.box(body, 2, Look.panel());
    GridDataFactory.fillDefaults().grab(false, true).hint(SETUP_WIDTH, SWT.DEFAULT).applyTo(side);
    setups = Controls.fill(new SetupPanel(side, context));
    Controls.rule(side, false);
    Controls.include(side, false);
    tabs = Controls.fill(new ResultTabs(body, context));
    Controls.whileAlive(
        this,
        comparer.watch(this::stateChanged),
        context
            .session()
            .addListener(
                change -> {
                  if (isVisible()) {
                    comparer.followDrawing();
                  }
                }));
    if (comparer.hasStarted()) {
      stateChanged();
    } else {
      comparer.run();
    }
  }

  /** What runs the comparisons of this page. */
  public Comparer comparer() {
    return comparer;
  }

  void cameToFront() {
    comparer.followDrawing();
    if (side.getVisible()) {
      setups.refresh();
    }
    presentIfNew();
  }

  private void showSetups(boolean visible) {
    Controls.include(side, visible);
    layout(true, true);
    if (visible) {
      setups.refresh();
    }
  }

  private void stateChanged() {
    bar.update();
    String warning = warning();
    banner.setText(Controls.literal(warning));
    if (Controls.include(banner.getParent(), !warning.isEmpty()) || !warning.isEmpty()) {
      layout(true, true);
    }
    if (isVisible()) {
      presentIfNew();
    }
  }

  private String warning() {
    List<String> errors = comparer.errors();
    if (!errors.isEmpty()) {
      String more =
          errors.size() == 1 ? "" : " The problems list has " + (errors.size() - 1) + " more.";
      return "The case cannot be compared. "
          + errors.get(0)
          + more
          + (comparer.isStale() ? " The results below are stale." : "");
    }
    if (comparer.interim().isPresent()) {
      return "Some schemes are still running. Below are those that have ended.";
    }
    return comparer.isStale() && !comparer.isBusy()
        ? "These results are stale: the case has changed since. Press Run to bring them up to date."
        : "";
  }

  private void presentIfNew() {
    if (!latest().equals(presented)) {
      present();
    }
  }

  private Optional<Run> latest() {
    return comparer.interim().or(comparer::result);
  }

  private void present() {
    latest()
        .ifPresent(
            run -> {
              presented = Optional.of(run);
              tabs.show(bar.chosen(run));
            });
  }
}
