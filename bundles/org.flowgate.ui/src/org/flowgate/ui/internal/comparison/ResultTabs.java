package org.flowgate.ui.internal.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.ui.ResultTab;
import org.flowgate.ui.internal.comparison.views.Shown;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.extensions.CaseHandle;
import org.flowgate.ui.internal.extensions.Declared;
import org.flowgate.ui.internal.variants.VariantActions;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.Switcher;

/**
 * The tabs of results. A view is made when first chosen, and only the one in front is kept current.
 */
final class ResultTabs extends Composite {
  private final CaseContext context;
  private final List<Declared<ResultTab>> tabs = Declared.at("resultViews", ResultTab.class);
  private final Switcher switcher;
  private final ScrolledComposite scroller;
  private final Composite stack;
  private final StackLayout top = new StackLayout();
  private final Map<Integer, Control> controls = new HashMap<>();
  private final Map<Integer, ResultTab> views = new HashMap<>();
  private Optional<Presented> shown = Optional.empty();

  ResultTabs(Composite parent, CaseContext context) {
    super(parent, SWT.NONE);
    this.context = context;
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    switcher = Controls.across(new Switcher(this, SWT.HORIZONTAL));
    tabs.forEach(tab -> switcher.add(tab.title(), ""));
    switcher.onSelection(index -> shown.ifPresent(this::updateFront));
    Controls.whileAlive(
        this,
        context
            .shared(VariantActions.ChosenSweep.class)
            .watch(sweep -> sweep.ifPresent(chosen -> turnTo("Variants"))));
    Controls.rule(this, true);
    scroller = Controls.fill(new ScrolledComposite(this, SWT.H_SCROLL | SWT.V_SCROLL));
    // An overlay scroll bar would hide that there is more.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.getVerticalBar().setIncrement(24);
    stack = new Composite(scroller, SWT.NONE);
    scroller.setContent(stack);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    stack.setBackground(Look.paper());
    stack.setLayout(top);
    top.topControl = Controls.notice(stack, "Results appear here when the schemes have run.");
  }

  private void turnTo(String title) {
    switcher.select(tabs.stream().map(Declared::title).toList().indexOf(title));
    shown.ifPresent(this::updateFront);
  }

  void show(Shown results) {
    shown = Optional.of(new Presented(results));
    shown.ifPresent(this::updateFront);
  }

  private void updateFront(Presented results) {
    int index = switcher.selected();
    scroller.setMinSize(
        tabs.get(index).number("leastWidth", 0), tabs.get(index).number("leastHeight", 0));
    top.topControl = controls.computeIfAbsent(index, this::create);
    stack.layout();
    try {
      Optional.ofNullable(views.get(index)).ifPresent(view -> view.show(results));
    } catch (RuntimeException | LinkageError failure) {
      views.remove(index);
      top.topControl = Controls.notice(stack, tabs.get(index).explain(failure));
      controls.put(index, top.topControl);
      stack.layout();
    }
  }

  private Control create(int index) {
    return tabs.get(index)
        .guarded(
            stack,
            () -> {
              ResultTab view = tabs.get(index).create();
              Control control = view.createControl(stack, new CaseHandle(context));
              views.put(index, view);
              return control;
            });
  }
}
