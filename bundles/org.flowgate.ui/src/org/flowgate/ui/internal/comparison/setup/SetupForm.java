package org.flowgate.ui.internal.comparison.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flowgate.market.Option;
import org.flowgate.market.Scheme;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.SetupOptions;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.PendingEdits;

/** The label and options of one set-up, with what its scheme does and what it lacks. */
final class SetupForm {
  private final SetupEdits edits;
  private final int index;
  private final Composite body;
  private final Label objection;
  private final Text label;
  private final Button reset;
  private final List<OptionField> fields = new ArrayList<>();
  private String storedLabel = "";

  SetupForm(
      Composite parent,
      SetupEdits edits,
      int index,
      Optional<Scheme> scheme,
      Function<Option<?>, List<String>> suggestions) {
    this.edits = edits;
    this.index = index;
    body = Controls.box(parent, 1, Look.panel());
    GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 3).applyTo(body);
    scheme.ifPresent(
        known -> {
          Controls.paragraph(body, known.name(), Look.ink()).setFont(Look.bold());
          Controls.paragraph(body, known.description(), Look.muted());
        });
    objection = Controls.paragraph(body, "", Look.warning());
    GridDataFactory.fillDefaults().indent(0, 8).applyTo(Controls.label(body, "Label", Look.ink()));
    label = Controls.across(new Text(body, SWT.BORDER));
    label.setMessage(scheme.map(Scheme::name).orElse(""));
    label.setToolTipText("The heading of this scheme's column");
    label.addListener(SWT.DefaultSelection, event -> commitLabel());
    label.addListener(SWT.FocusOut, event -> commitLabel());
    PendingEdits.register(label, this::commitLabel);
    List<Option<?>> around = scheme.map(SetupOptions::around).orElse(List.of());
    for (Option<?> option : scheme.map(SetupOptions::of).orElse(List.of())) {
      if (around.indexOf(option) == 0) {
        Label heading = Controls.label(body, "Redispatch practice and bidding", Look.ink());
        heading.setFont(Look.bold());
        GridDataFactory.fillDefaults().indent(0, 16).applyTo(heading);
      }
      fields.add(
          new OptionField(
              body,
              option,
              edits.currency(),
              suggestions.apply(option),
              text -> edits.setOption(index, option, text)));
    }
    reset = new Button(body, SWT.PUSH);
    reset.setText("Reset to Defaults");
    GridDataFactory.swtDefaults().indent(0, 10).applyTo(reset);
    reset.addListener(SWT.Selection, event -> edits.resetOptions(index));
  }

  Composite control() {
    return body;
  }

  void show(Setup setup, String whyNot) {
    objection.setText(Controls.literal(whyNot));
    Controls.include(objection, !whyNot.isEmpty());
    if (!setup.label().equals(storedLabel)) {
      storedLabel = setup.label();
      label.setText(storedLabel);
    }
    fields.forEach(field -> field.show(setup));
    reset.setEnabled(!setup.options().isEmpty());
    body.layout();
  }

  private void commitLabel() {
    if (!label.getText().strip().equals(storedLabel)) {
      storedLabel = label.getText().strip();
      edits.rename(index, storedLabel);
    }
  }
}
