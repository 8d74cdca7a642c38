package org.flowgate.model.edit.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** One feature of one object. */
public record Slot(EObject owner, EStructuralFeature feature) {
  /** A slot's content: a list is held as a copy. Only unsettable features can be "not set". */
  public record Value(boolean set, @Nullable Object content) {}

  Value read() {
    Object content = owner.eGet(feature, false);
    return new Value(
        !feature.isUnsettable() || owner.eIsSet(feature),
        feature.isMany() ? new ArrayList<Object>(list()) : content);
  }

  /** Gives the slot this content. */
  public void write(Value value) {
    if (!value.set()) {
      owner.eUnset(feature);
    } else if (feature.isMany() && value.content() instanceof List<?> wanted) {
      Lists.restore(list(), wanted, feature.isUnique());
    } else {
      owner.eSet(feature, value.content());
    }
  }

  @SuppressWarnings("unchecked") // EMF's reflective API gives lists as Object
  private List<Object> list() {
    return (List<Object>) owner.eGet(feature, false);
  }
}
