package org.flowgate.model.edit.fields;

import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** A number of a second object, such as a generator's bid or an entry of a matrix. */
final class PartField extends Field {
  /** How an object gets at that second one. */
  interface Part {
    @Nullable
    EObject find(EObject owner);

    /** Checks that the missing part can be made, and returns what makes and attaches it. */
    Function<EObject, EObject> maker(EObject owner);

    /** Returns the edit for an emptied cell, or null to treat it as any other number. */
    default @Nullable Runnable remover(EObject part) {
      return null;
    }
  }

  private final EAttribute attribute;
  private final AttributeField inner;
  private final Part part;

  PartField(Caption caption, EAttribute attribute, Part part) {
    super(caption, Kind.NUMBER, attribute);
    this.attribute = attribute;
    this.part = part;
    inner = new AttributeField(caption, attribute);
  }

  @Override
  public boolean appliesTo(EObject object) {
    return part.find(object) != null;
  }

  @Override
  public String text(EObject object) {
    EObject found = part.find(object);
    return found == null ? "" : inner.text(found);
  }

  @Override
  public double number(EObject object) {
    EObject found = part.find(object);
    return found == null ? Double.NaN : inner.number(found);
  }

  @Override
  Runnable parse(EObject object, String text) {
    EObject found = part.find(object);
    if (found != null) {
      Runnable remover = text.isEmpty() ? part.remover(found) : null;
      return remover != null ? remover : inner.parse(found, text);
    }
    if (text.isEmpty()) {
      return NOTHING;
    }
    Object value = inner.value(text);
    Function<EObject, EObject> maker = part.maker(object);
    return () -> maker.apply(object).eSet(attribute, value);
  }
}
