package org.flowgate.ui.internal.study;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.flowgate.diagram.WrappingRow;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;

/** The fields for the time that a study covers, and for its windows where the case needs any. */
final class TimeFields extends Composite {
  private static final int DATE_WIDTH = 125;
  private static final int NUMBER_WIDTH = 32;

  private final Case model;
  private final Text from;
  private final Text to;
  private final Composite windows;
  private final Button coupled;
  private final Text window;
  private final Text lookAhead;
  private final Text gap;

  TimeFields(Composite parent, Case model) {
    super(parent, SWT.NONE);
    this.model = model;
    setBackground(Look.paper());
    setLayout(new WrappingRow(0, 0));
    Composite span = group(3);
    from = text(span, DATE_WIDTH, "The first period, such as 2020-07-05 or 2020-07-05 14:00.");
    from.setMessage("the first period");
    Controls.label(span, "up to", Look.muted());
    to = text(span, DATE_WIDTH, "The first period that is left out.");
    to.setMessage("the end");
    windows = group(7);
    coupled = new Button(windows, SWT.CHECK);
    coupled.setText("Couple in windows of");
    coupled.setToolTipText(
        "Clears storage, ramps, commitment and reserves over many periods at once. Otherwise every unit is on, and storage stays at its schedule.");
    coupled.addListener(SWT.Selection, event -> refresh());
    window = text(windows, NUMBER_WIDTH, "The hours that are cleared together and kept, or all.");
    Controls.label(windows, "h, look ahead", Look.muted());
    lookAhead =
        text(
            windows,
            NUMBER_WIDTH,
            "Further hours that each window is cleared with, and then discards.");
    Controls.label(windows, "h, gap", Look.muted());
    gap =
        text(
            windows,
            NUMBER_WIDTH,
            "How close to the least cost the commitment of a window must be.");
    Controls.label(windows, "%", Look.muted());
  }

  private Composite group(int columns) {
    Composite group = new Composite(this, SWT.NONE);
    group.setBackground(Look.paper());
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 0).applyTo(group);
    return group;
  }

  private static Text text(Composite parent, int width, String tip) {
    Text text = new Text(parent, SWT.BORDER | SWT.SINGLE);
    text.setToolTipText(tip);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
    return text;
  }

  TimeChoices choices() {
    return new TimeChoices(
        from.getText(),
        to.getText(),
        coupled.getSelection(),
        window.getText(),
        lookAhead.getText(),
        gap.getText());
  }

  void show(TimeChoices choices) {
    from.setText(choices.from());
    to.setText(choices.to());
    coupled.setSelection(choices.coupled());
    window.setText(choices.window());
    lookAhead.setText(choices.lookAhead());
    gap.setText(choices.gap());
    refresh();
  }

  /** Whether the case has anything that windows are for. */
  boolean areWindowsNeeded() {
    return !model.getStorage().isEmpty()
        || !model.getReserves().isEmpty()
        || model.getGenerators().stream().anyMatch(TimeFields::isCoupled);
  }

  private static boolean isCoupled(Generator unit) {
    return unit.isCommittable()
        || Double.isFinite(unit.getRampUpMw())
        || Double.isFinite(unit.getRampDownMw());
  }

  void refresh() {
    if (Controls.include(windows, areWindowsNeeded())) {
      requestLayout();
    }
    List.of(from, to, coupled).forEach(control -> control.setEnabled(getEnabled()));
    List.of(window, lookAhead, gap)
        .forEach(text -> text.setEnabled(getEnabled() && coupled.getSelection()));
  }

  @Override
  public void setEnabled(boolean enabled) {
    super.setEnabled(enabled);
    refresh();
  }
}
