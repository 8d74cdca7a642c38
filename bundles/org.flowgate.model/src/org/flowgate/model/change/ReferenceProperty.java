package org.flowgate.model.change;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;

/** Another element, by its id. Naming a zone or coordinator that does not exist creates it. */
final class ReferenceProperty extends Property {
  private final EReference reference;

  ReferenceProperty(EReference reference) {
    super(reference);
    this.reference = reference;
  }

  @Override
  Object value(EObject object) {
    Object other = object.eGet(reference);
    return reference.getEReferenceType().isAbstract() && other instanceof Element element
        ? Selector.of(element)
        : idOf(other);
  }

  @Override
  void set(EObject object, String text, CaseIndex index) {
    EClass type = reference.getEReferenceType();
    boolean group =
        reference == Literals.BUS__ZONE || reference == Literals.PARTICIPANT__COORDINATOR;
    if (text.isEmpty()) {
      object.eUnset(reference);
    } else if (group && !index.byId(type).containsKey(text)) {
      object.eSet(reference, index.create(type, text));
    } else {
      object.eSet(reference, index.find(type, text));
    }
  }
}
