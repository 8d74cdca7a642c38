package org.flowgate.ui.internal.problems;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.context.EditVerb;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.EditTargets;
import org.flowgate.ui.internal.widgets.Icons;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.SpreadsheetText;
import org.flowgate.ui.internal.widgets.Switcher;

/** The findings of the validation, and the remarks of the latest import or export. */
public final class ProblemsPanel extends Composite {
  private static final int PROBLEMS = 0;
  private static final int REMARKS = 1;

  private final CaseContext context;
  private final Switcher tabs;
  private final Table list;
  private final Text remarks;
  private List<Problem> problems = List.of();

  /** Creates the panel. A click on a problem hands its subject to {@code jump}. */
  public ProblemsPanel(Composite parent, CaseContext context, Consumer<EObject> jump) {
    super(parent, SWT.NONE);
    this.context = context;
    setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    Composite header = Controls.across(Controls.box(this, 1, parent.getBackground()));
    tabs = Controls.across(new Switcher(header, SWT.HORIZONTAL));
    tabs.add("Problems", "");
    tabs.add("Remarks", "");
    tabs.onSelection(this::showTab);

    Controls.rule(this, true);

    list = Controls.fill(new Table(this, SWT.VIRTUAL | SWT.FULL_SELECTION));
    list.addListener(SWT.SetData, event -> describe((TableItem) event.item, event.index));
    Listener choose =
        event -> {
          int index = list.getSelectionIndex();
          if (index >= 0 && index < problems.size()) {
            jump.accept(problems.get(index).subject());
          }
        };
    list.addListener(SWT.Selection, choose);
    list.addListener(SWT.DefaultSelection, choose);
    EditTargets.attach(list, this::perform);

    Composite margin = Controls.fill(Controls.box(this, 1, Look.paper()));
    GridLayoutFactory.fillDefaults().extendedMargins(12, 0, 8, 0).applyTo(margin);
    remarks = Controls.fill(new Text(margin, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    remarks.setBackground(Look.paper());
    remarks.setText("What an import or export assumes or drops is listed here.");
    Controls.whileAlive(
        this,
        context.problems().watch(this::setProblems),
        context.shared(ActionRemarks.class).watch(latest -> catchUp()));
    setProblems(context.problems().get());
    showTab(PROBLEMS);
    context.shared(ActionRemarks.class).get().ifPresent(this::setRemarks);
  }

  /** Turns to the remarks if there are some that the user has not seen. */
  public void catchUp() {
    context
        .shared(ActionRemarks.class)
        .get()
        .filter(ActionRemarks::takeNews)
        .ifPresent(
            latest -> {
              setRemarks(latest);
              showTab(REMARKS);
            });
  }

  private void setRemarks(ActionRemarks latest) {
    remarks.setText(
        latest.heading()
            + latest.sentences().stream()
                .map(line -> "\n•  " + line)
                .collect(Collectors.joining()));
  }

  private void showTab(int tab) {
    tabs.select(tab);
    Controls.include(list, tab == PROBLEMS);
    Controls.include(remarks.getParent(), tab == REMARKS);
    layout();
  }

  private void setProblems(List<Problem> found) {
    problems = found;
    list.removeAll();
    list.setItemCount(Math.max(1, found.size()));
  }

  private void describe(TableItem item, int index) {
    if (problems.isEmpty()) {
      item.setImage(Icons.image("ok"));
      item.setText(" The case has no errors and no warnings.");
    } else {
      Problem problem = problems.get(index);
      item.setImage(Icons.image(problem.isError() ? "error" : "warning"));
      item.setText(" " + problem.message());
    }
  }

  private void perform(EditVerb verb) {
    if (verb == EditVerb.COPY && !problems.isEmpty()) {
      SpreadsheetText.toClipboard(
          problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    }
  }
}
