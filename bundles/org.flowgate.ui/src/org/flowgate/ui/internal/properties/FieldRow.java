package org.flowgate.ui.internal.properties;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.edit.EditingSession;
import org.flowgate.model.edit.fields.Field;
import org.flowgate.model.edit.fields.NumberText;
import org.flowgate.model.validation.Problem;
import org.flowgate.ui.internal.widgets.Controls;
import org.flowgate.ui.internal.widgets.Edits;
import org.flowgate.ui.internal.widgets.Look;
import org.flowgate.ui.internal.widgets.PendingEdits;

/**
 * One field of a form, over one or more objects: label, input and unit. The input is checked at
 * each key, and stored on Enter or on leaving it.
 */
public final class FieldRow {
  private static final int LABEL_WIDTH = 118;
  private static final int UNIT_WIDTH = 62;
  private static final int LONG_TEXT_LINES = 9;

  private final EditingSession session;
  private final Field field;
  private final Label label;
  private final Control input;
  private final Label unit;
  private final Label note;
  private final Runnable resized;
  private List<EObject> targets = List.of();

  /** What the model gave the input. Anything else in it is the user's unstored typing. */
  private String stored = "";

  private boolean filling;

  /** Takes a line of a grid of three columns, and calls {@code resized} when its note changes. */
  FieldRow(Composite parent, EditingSession session, Field field, Runnable resized) {
    this.session = session;
    this.field = field;
    this.resized = resized;
    boolean wide = field.kind() == Field.Kind.LONG_TEXT;
    label =
        Controls.label(
            parent,
            wide ? field.caption().heading() : field.caption().label(),
            Look.ink(),
            SWT.WRAP);
    GridDataFactory.swtDefaults()
        .span(wide ? 3 : 1, 1)
        .hint(wide ? SWT.DEFAULT : LABEL_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    input = createInput(parent);
    input.setData(this);
    unit = Controls.label(parent, field.caption().unit(), Look.muted());
    unit.setFont(Look.small());
    GridDataFactory.swtDefaults().hint(UNIT_WIDTH, SWT.DEFAULT).applyTo(unit);
    int span = wide ? 3 : field.caption().unit().isEmpty() ? 2 : 1;
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .span(span, 1)
        .hint(
            40,
            wide && input instanceof Text text
                ? LONG_TEXT_LINES * text.getLineHeight()
                : SWT.DEFAULT)
        .applyTo(input);
    note = Controls.label(parent, "", Look.error(), SWT.WRAP);
    note.setFont(Look.small());
    GridDataFactory.fillDefaults().span(3, 1).hint(100, SWT.DEFAULT).applyTo(note);
    Controls.include(note, false);
    String help = Controls.literal(field.caption().help());
    label.setToolTipText(help);
    input.setToolTipText(help);
  }

  /** Returns the label of the field. */
  public String label() {
    return field.caption().label();
  }

  private Control createInput(Composite parent) {
    return switch (field.kind()) {
      case FLAG -> checkBox(parent);
      case CHOICE -> combo(new Combo(parent, SWT.READ_ONLY));
      case OPEN_CHOICE -> typed(combo(new Combo(parent, SWT.DROP_DOWN)));
      case LONG_TEXT -> typed(new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL));
      case NUMBER -> typed(Controls.selectingOnFocus(new Text(parent, SWT.BORDER)));
      default -> typed(new Text(parent, SWT.BORDER));
    };
  }

  private Button checkBox(Composite parent) {
    Button box = new Button(parent, SWT.CHECK);

    box.addListener(
        SWT.Selection, event -> write(box.getGrayed() || box.getSelection() ? "yes" : "no"));
    return box;
  }

  private Combo combo(Combo combo) {
    combo.addListener(SWT.Selection, event -> store());
    // Scrolling the form must not change the value that happens to pass under the pointer.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  private Control typed(Control box) {
    box.addListener(SWT.Modify, event -> check());
    box.addListener(SWT.DefaultSelection, event -> store());
    box.addListener(SWT.FocusOut, event -> store());
    box.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            fill();
          } else if (event.keyCode == SWT.TAB) {
            event.doit = true;
          }
        });
    PendingEdits.register(box, this::store);
    return box;
  }

  /** Shows the values of these objects. Returns whether the row came or went. */
  boolean show(List<EObject> objects) {
    boolean typing = objects.equals(targets) && isTyping() && editable(common()).equals(stored);
    targets = objects;
    if (!typing) {
      fill();
    }
    boolean several = objects.size() > 1;
    boolean applies =
        objects.stream().allMatch(field::appliesTo)
            && !(several && (field.feature() == Literals.ELEMENT__ID || !field.isEditable()));
    Controls.include(unit, applies && ((GridData) input.getLayoutData()).horizontalSpan == 1);
    Controls.include(label, applies);
    return Controls.include(input, applies);
  }

  /** Colours the label if one of the problems is about this field. */
  void mark(List<Problem> problems) {
    label.setForeground(
        problems.stream()
            .filter(problem -> problem.feature() != null && problem.feature() == field.feature())
            .findFirst()
            .map(problem -> problem.isError() ? Look.error() : Look.warning())
            .orElse(Look.ink()));
  }

  /** Returns the value, if all targets have the same. */
  private Optional<String> common() {
    List<String> texts = targets.stream().map(field::text).distinct().limit(2).toList();
    return texts.size() == 1 ? Optional.of(texts.get(0)) : Optional.empty();
  }

  /** "No limit" is a hint in an empty box, so that a number can simply be typed over it. */
  private String editable(Optional<String> value) {
    boolean number = field.kind() == Field.Kind.NUMBER;
    return value.filter(text -> !(number && text.equals(NumberText.NO_LIMIT))).orElse("");
  }

  private void fill() {
    Optional<String> value = common();
    stored = editable(value);
    filling = true;
    if (input instanceof Button box) {
      box.setGrayed(value.isEmpty());
      box.setSelection(!stored.equals("no"));
    } else if (input instanceof Combo combo) {
      if (!field.choices().equals(List.of(combo.getItems()))) {
        combo.setItems(field.choices().toArray(String[]::new));
      }
      combo.deselectAll();
      combo.setText(stored);
    } else if (input instanceof Text text) {
      text.setEditable(field.isEditable());
      text.setMessage(stored.isEmpty() ? value.orElse("various") : "");
      if (!text.getText().equals(stored)) {
        text.setText(stored);
      }
    }
    filling = false;
    check();
  }

  private String typedText() {
    if (input instanceof Text text) {
      return text.getText().replace("\r\n", "\n");
    }
    return input instanceof Combo combo ? combo.getText() : stored;
  }

  private boolean isTyping() {
    return !filling && !typedText().equals(stored);
  }

  private boolean check() {
    String text = typedText();
    String objection =
        !isTyping()
            ? ""
            : targets.stream()
                .map(target -> field.objection(target, text))
                .filter(reason -> !reason.isEmpty())
                .findFirst()
                .orElse("");
    if (!Controls.literal(objection).equals(note.getText())) {
      note.setText(Controls.literal(objection));
      Controls.include(note, !objection.isEmpty());
      input.setBackground(objection.isEmpty() ? null : Look.tint(Look.error(), 0.14));
      resized.run();
    }
    return objection.isEmpty();
  }

  /** Stores what has been typed, unless there is an objection or the objects have been deleted. */
  void store() {
    boolean present =
        targets.stream().allMatch(target -> EcoreUtil.isAncestor(session.model(), target));
    if (present && isTyping() && check()) {
      write(typedText());
    }
  }

  private void write(String text) {
    stored = typedText();
    Edits.attempt(
        session, "Set " + label(), () -> targets.forEach(target -> field.set(target, text)));
    fill();
  }
}
