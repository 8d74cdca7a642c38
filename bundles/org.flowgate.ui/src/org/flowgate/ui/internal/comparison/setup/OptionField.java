package org.flowgate.ui.internal.comparison.setup;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flowgate.market.Option;
import org.flowgate.market.run.Setup;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.PendingEdits;

/**
 * The control for one option, made from its declaration. It stores only what the option accepts.
 */
final class OptionField {
  private final Option<?> option;
  private final Consumer<String> store;
  private final Control control;
  private final Label help;
  private String stored = "";

  OptionField(
      Composite parent,
      Option<?> option,
      String currency,
      List<String> suggestions,
      Consumer<String> store) {
    this.option = option;
    this.store = store;
    String title =
        option.label()
            + (option.unit().isEmpty() ? "" : " (" + option.unit().replace("$", currency) + ")");
    if (option.type() == Option.Type.FLAG) {
      Button check = new Button(parent, SWT.CHECK);
      check.setText(Controls.literal(title));

      GridDataFactory.fillDefaults().indent(0, 8).hint(100, SWT.DEFAULT).applyTo(check);
      control = check;
    } else {
      ((GridData) Controls.paragraph(parent, title, Look.ink()).getLayoutData()).verticalIndent = 8;
      control = createInput(parent, option, suggestions);
      GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(control);
    }
    control.setToolTipText(
        Controls.literal(
            option.id() + ": " + option.accepts() + ". Default: " + option.defaultText()));
    help = Controls.paragraph(parent, explanation(), Look.muted());
    help.setFont(Look.small());
    for (int type : new int[] {SWT.Selection, SWT.DefaultSelection, SWT.FocusOut}) {
      control.addListener(type, event -> commit());
    }
    control.addListener(SWT.Modify, event -> showHelp());
    PendingEdits.register(control, this::commit);
  }

  /** Shows the saved value. What is being typed stays, unless the saved value has changed. */
  void show(Setup setup) {
    String value = setup.options().getOrDefault(option.id(), option.defaultText());
    if (value.equals(stored)) {
      return;
    }
    stored = value;
    if (control instanceof Button check) {
      check.setSelection(objection(value).isEmpty() && option.parse(value).equals(Boolean.TRUE));
    } else if (control instanceof Combo combo) {
      combo.setText(value);
    } else {
      ((Text) control).setText(value);
    }
    stored = typed();
  }

  private static Control createInput(Composite parent, Option<?> option, List<String> suggestions) {
    boolean choice = option.type() == Option.Type.CHOICE;
    if (!choice && suggestions.isEmpty()) {
      return Controls.selectingOnFocus(new Text(parent, SWT.BORDER));
    }
    Combo combo = new Combo(parent, choice ? SWT.READ_ONLY : SWT.DROP_DOWN);
    combo.setItems((choice ? option.choices() : suggestions).toArray(String[]::new));
    // Scrolling down the form must not change the values that pass under the pointer.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    return combo;
  }

  private String typed() {
    if (control instanceof Button check) {
      return String.valueOf(check.getSelection());
    }
    return control instanceof Combo combo ? combo.getText() : ((Text) control).getText();
  }

  private String objection(String text) {
    try {
      option.parse(text);
      return "";
    } catch (IllegalArgumentException refused) {
      return "Enter " + option.accepts() + ".";
    }
  }

  /** Messages and the command line call an option by its id. */
  private String explanation() {
    return option.label().equalsIgnoreCase(option.id())
        ? option.help()
        : option.help() + " (" + option.id() + ")";
  }

  private void showHelp() {
    String objection = objection(typed());
    help.setText(Controls.literal(objection.isEmpty() ? explanation() : objection));
    help.setForeground(objection.isEmpty() ? Look.muted() : Look.error());
    help.requestLayout();
  }

  private void commit() {
    String text = typed();
    if (!text.equals(stored) && objection(text).isEmpty()) {
      stored = text;
      store.accept(text);
    }
  }
}
