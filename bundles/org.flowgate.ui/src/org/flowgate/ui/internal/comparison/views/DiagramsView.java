package org.flowgate.ui.internal.comparison.views;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.ui.internal.context.CaseContext;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The diagrams at full size. Schemes can be left out, to give the others more room. */
public final class DiagramsView extends ResultView {
  private final Composite checks;
  private final DiagramGrid diagrams;
  private final Set<String> hidden = new HashSet<>();
  private List<String> labels = List.of();

  /** Creates the empty view. */
  public DiagramsView(Composite parent, CaseContext context) {
    super(parent);
    Composite bar = Controls.bar(this, 3, Look.paper());
    checks = Controls.across(new Composite(bar, SWT.NONE));
    checks.setBackground(Look.paper());
    RowLayoutFactory.fillDefaults().spacing(10).applyTo(checks);
    Button reveal = new Button(bar, SWT.PUSH);
    reveal.setText("Zoom to Selection");
    Button fit = new Button(bar, SWT.PUSH);
    fit.setText("Zoom to Fit");
    fit.setToolTipText("Show the whole network. The wheel zooms and dragging pans.");
    Controls.rule(this, true);
    diagrams = Controls.fill(new DiagramGrid(this, context));
    reveal.addListener(SWT.Selection, event -> diagrams.revealSelection());
    reveal.setEnabled(!context.selection().get().isEmpty());
    Controls.whileAlive(this, context.selection().watch(all -> reveal.setEnabled(!all.isEmpty())));
    fit.addListener(SWT.Selection, event -> diagrams.fit());
  }

  @Override
  void present(Shown shown) {
    List<SchemeResult> all = shown.comparison().results();
    List<String> fresh = all.stream().map(SchemeResult::label).toList();
    if (!fresh.equals(labels)) {
      labels = fresh;
      Arrays.stream(checks.getChildren()).forEach(Control::dispose);
      labels.forEach(this::createCheck);
      layout(true, true);
    }
    List<SchemeResult> chosen = all.stream().filter(r -> !hidden.contains(r.label())).toList();
    compute(() -> DiagramGrid.Content.of(shown, chosen), diagrams::show);
  }

  private void createCheck(String label) {
    Button check = new Button(checks, SWT.CHECK);
    check.setText(Controls.literal(label));

    check.setSelection(!hidden.contains(label));
    check.addListener(
        SWT.Selection,
        event -> {
          if (!hidden.remove(label)) {
            hidden.add(label);
          }
          refresh();
        });
  }
}
