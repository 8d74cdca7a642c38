package org.flowgate.model.edit.fields;

import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;

/** A text or number that is only shown. */
final class DerivedField extends Field {
  private final Function<EObject, Object> value;

  DerivedField(Caption caption, Kind kind, Function<EObject, Object> value) {
    super(caption, kind, null);
    this.value = value;
  }

  @Override
  public String text(EObject object) {
    Object shown = value.apply(object);
    return shown instanceof Number number
        ? NumberText.rounded(number.doubleValue())
        : shown.toString();
  }

  @Override
  public double number(EObject object) {
    return value.apply(object) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  @Override
  public boolean isEditable() {
    return false;
  }

  @Override
  Runnable parse(EObject object, String text) {
    throw refusal("cannot be changed here");
  }
}
