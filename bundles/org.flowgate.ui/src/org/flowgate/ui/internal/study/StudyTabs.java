package org.flowgate.ui.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.flowgate.study.results.StudyCharts;
import org.flowgate.study.results.StudyTables;
import org.flowgate.ui.internal.comparison.setup.PresetBar;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.Switcher;

/** The views of a study. Each is made when it is first chosen. */
final class StudyTabs extends Composite {
  private record Tab(String title, Function<Composite, StudyView> maker) {}

  private final List<Tab> tabs;
  private final Switcher switcher;
  private final Composite pages;
  private final StackLayout pagesOrHint = new StackLayout();
  private final Composite hint;
  private final Composite stack;
  private final StackLayout front = new StackLayout();
  private final Map<Tab, StudyView> views = new HashMap<>();
  private Optional<Stored> shown = Optional.empty();

  StudyTabs(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    setLayout(pagesOrHint);
    tabs =
        List.of(
            new Tab("Cost and surplus", in -> new TotalsView(in, context)),
            new Tab("Zones and technologies", in -> new StudyAnswersView(in, context)),
            new Tab("Variants", in -> new StudyVariantsView(in, context)),
            new Tab("Map", StudyMapsView::new),
            new Tab("Diagram", in -> new StudyDiagramView(in, context)),
            new Tab("Over time", OverTimeView::new),
            new Tab("Prices", StudyPricesView::new),
            new Tab(
                "Congestion",
                in -> new ElementsView(in, context, StudyTables::lines, StudyCharts::lines)),
            new Tab(
                "Redispatch",
                in -> new ElementsView(in, context, StudyTables::units, StudyCharts::units)),
            new Tab("Periods", in -> new PeriodsView(in, context)),
            new Tab("Analyses", in -> new StudyAnalysesView(in, context)),
            new Tab("Assumptions", AssumptionsView::new));
    hint = Controls.box(this, 1, Look.paper());
    PresetBar.create(hint, context);
    Controls.fill(
        Controls.notice(
            hint,
            "A study runs the schemes on every period of the profiles, such as the hours of a year.\n"
                + "Choose profiles, schemes and a folder, and press Run."));
    pages = Controls.box(this, 1, Look.paper());
    switcher = Controls.across(new Switcher(pages, SWT.HORIZONTAL));
    tabs.forEach(tab -> switcher.add(tab.title(), ""));
    switcher.onSelection(index -> show(shown));
    Controls.rule(pages, true);
    stack = Controls.fill(new Composite(pages, SWT.NONE));
    stack.setLayout(front);
  }

  void show(Optional<Stored> study) {
    shown = study;
    pagesOrHint.topControl = study.isPresent() ? pages : hint;
    layout();
    if (study.isPresent()) {
      StudyView view =
          views.computeIfAbsent(tabs.get(switcher.selected()), tab -> tab.maker().apply(stack));
      front.topControl = view;
      stack.layout();
      view.show(study.get());
    }
  }
}
