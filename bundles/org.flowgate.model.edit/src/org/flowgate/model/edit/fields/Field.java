package org.flowgate.model.edit.fields;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.internal.Currencies;
import org.flowgate.model.internal.ModelWords;

/** One value of an element as text: a row of a form, or a column of a table. */
public abstract class Field {
  /** What sort of control suits a field. */
  public enum Kind {
    TEXT,
    LONG_TEXT,
    NUMBER,
    /** "yes" or "no". */
    FLAG,
    /** One of {@link Field#choices}. */
    CHOICE,
    /** One of {@link Field#choices}, or a new name. */
    OPEN_CHOICE
  }

  /** How a field introduces itself. The unit and the help may be empty. */
  public record Caption(String label, String unit, String help) {
    static Caption of(EStructuralFeature feature) {
      return new Caption(
          ModelWords.label(feature), ModelWords.unit(feature), ModelWords.help(feature));
    }

    /** Returns the label with the unit, as a spreadsheet heading. */
    public String heading() {
      return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
  }

  static final Runnable NOTHING = () -> {};

  private final Caption caption;
  private final Kind kind;
  private final @Nullable EStructuralFeature feature;
  private @Nullable Case moneyOf;

  Field(Caption caption, Kind kind, @Nullable EStructuralFeature feature) {
    this.caption = caption;
    this.kind = kind;
    this.feature = feature;
  }

  /** Returns the label, unit and help. */
  public Caption caption() {
    Case model = moneyOf;
    return model == null
        ? caption
        : new Caption(caption.label(), Currencies.unit(caption.unit(), model), caption.help());
  }

  /** Makes its unit follow the currency of a case, and returns the field. */
  Field inCurrencyOf(Case model) {
    moneyOf = caption.unit().contains("$") ? model : null;
    return this;
  }

  /** Returns the sort of value. */
  public Kind kind() {
    return kind;
  }

  /** Returns the feature under which validation reports this field, if there is one. */
  public @Nullable EStructuralFeature feature() {
    return feature;
  }

  /** Returns the value as text that reads back exactly. */
  public abstract String text(EObject object);

  /** Returns the value for a table cell, where long numbers are rounded. */
  public String display(EObject object) {
    double value = number(object);
    return Double.isNaN(value) ? text(object) : NumberText.rounded(value);
  }

  /** Returns the value of a number field, or NaN if there is none. */
  public double number(EObject object) {
    return Double.NaN;
  }

  /** Tells whether the object has this value at present, as only a stepwise bid has blocks. */
  public boolean appliesTo(EObject object) {
    return true;
  }

  /** Tells whether the value can be set. */
  public boolean isEditable() {
    return true;
  }

  /** Returns the texts to offer. */
  public List<String> choices() {
    return List.of();
  }

  /** Checks the stripped text, and returns the edit that stores it. It changes nothing itself. */
  abstract Runnable parse(EObject object, String text);

  /** Returns why the text cannot be stored, or "" if it can. */
  public String objection(EObject object, String text) {
    try {
      plan(object, text);
      return "";
    } catch (BadValueException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /**
   * Stores the text. Call it inside an edit.
   *
   * @throws BadValueException if there is an {@link #objection}
   */
  public void set(EObject object, String text) {
    plan(object, text).run();
  }

  private Runnable plan(EObject object, String text) {
    return text.equals(text(object)) ? NOTHING : parse(object, text.strip());
  }

  BadValueException refusal(String reason) {
    return new BadValueException(caption.label() + " " + reason);
  }
}
