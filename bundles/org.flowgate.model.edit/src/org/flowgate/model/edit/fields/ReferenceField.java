package org.flowgate.model.edit.fields;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage.Literals;

/** Another element, by its id. Naming a zone or coordinator that does not exist creates it. */
final class ReferenceField extends Field {
  private final EReference reference;
  private final Lookup targets;

  ReferenceField(Case model, EReference reference) {
    super(Caption.of(reference), reference.isRequired() ? Kind.TEXT : Kind.OPEN_CHOICE, reference);
    this.reference = reference;
    targets = new Lookup(model, reference.getEReferenceType());
  }

  @Override
  public String text(EObject object) {
    return Lookup.idOf(object.eGet(reference));
  }

  @Override
  public List<String> choices() {
    return targets.ids();
  }

  @Override
  Runnable parse(EObject object, String text) {
    if (text.isEmpty()) {
      if (reference.isRequired()) {
        throw refusal("cannot be empty");
      }
      return () -> object.eUnset(reference);
    }
    if (reference.isRequired() || targets.find(text) != null) {
      EObject target = targets.require(text);
      return () -> object.eSet(reference, target);
    }
    Object id = new IdField().value(text);
    return () -> {
      EObject group = EcoreUtil.create(reference.getEReferenceType());
      group.eSet(Literals.ELEMENT__ID, id);
      targets.elements().add(group);
      object.eSet(reference, group);
    };
  }
}
