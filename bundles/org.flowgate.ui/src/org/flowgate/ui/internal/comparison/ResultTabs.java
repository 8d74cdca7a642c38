package org.flowgate.ui.internal.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.model.edit.CaseContext;
import org.flowgate.ui.internal.comparison.run.Comparer;
import org.flowgate.ui.internal.comparison.views.AuditView;
import org.flowgate.ui.internal.comparison.views.ChartsView;
import org.flowgate.ui.internal.comparison.views.DetailsView;
import org.flowgate.ui.internal.comparison.views.DiagramsView;
import org.flowgate.ui.internal.comparison.views.NetworkView;
import org.flowgate.ui.internal.comparison.views.OverviewView;
import org.flowgate.ui.internal.comparison.views.PricesView;
import org.flowgate.ui.internal.comparison.views.ResultView;
import org.flowgate.ui.internal.comparison.views.Shown;
import org.flowgate.ui.internal.comparison.views.SummaryView;
import org.flowgate.ui.internal.comparison.views.WinnersView;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.Switcher;

/**
 * The tabs of results. A view is made when first chosen, and only the one in front is kept current.
 */
final class ResultTabs extends Composite {
  private record Tab(String title, Function<Composite, ResultView> maker) {}

  private final List<Tab> tabs;
  private final Switcher switcher;
  private final Composite stack;
  private final StackLayout top = new StackLayout();
  private final Map<Tab, ResultView> views = new HashMap<>();
  private Optional<Shown> shown = Optional.empty();

  ResultTabs(Composite parent, CaseContext context, Comparer comparer) {
    super(parent, SWT.NONE);
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    tabs =
        List.of(
            new Tab("Overview", in -> new OverviewView(in, context)),
            new Tab("Summary", in -> new SummaryView(in, context)),
            new Tab("Diagrams", in -> new DiagramsView(in, context)),
            new Tab("Charts", ChartsView::new),
            new Tab("Winners and losers", in -> new WinnersView(in, context)),
            new Tab("Prices", in -> new PricesView(in, context)),
            new Tab("Congestion", in -> new NetworkView(in, context)),
            new Tab("Details", in -> new DetailsView(in, context)),
            new Tab("Audit", in -> new AuditView(in, context, comparer::setAuditOutages)));
    switcher = Controls.across(new Switcher(this, SWT.HORIZONTAL));
    tabs.forEach(tab -> switcher.add(tab.title(), ""));
    switcher.onSelection(index -> updateFront());
    Controls.rule(this, true);
    stack = Controls.fill(new Composite(this, SWT.NONE));
    stack.setBackground(Look.paper());
    stack.setLayout(top);
    Composite waiting = Controls.box(stack, 1, Look.paper());
    Controls.label(waiting, "Results appear here when the schemes have run.", Look.muted())
        .setLayoutData(new GridData(SWT.CENTER, SWT.CENTER, true, true));
    top.topControl = waiting;
  }

  void show(Shown results) {
    shown = Optional.of(results);
    updateFront();
  }

  private void updateFront() {
    shown.ifPresent(
        results -> {
          ResultView view =
              views.computeIfAbsent(tabs.get(switcher.selected()), tab -> tab.maker().apply(stack));
          top.topControl = view;
          stack.layout();
          view.show(results);
        });
  }
}
