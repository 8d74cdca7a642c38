package org.flowgate.model.edit.fields;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;

/** The id of an element, which must be given and must differ from those of its kind. */
final class IdField extends AttributeField {
  IdField() {
    super(Literals.ELEMENT__ID);
  }

  @Override
  Runnable parse(EObject object, String text) {
    if (text.isEmpty()) {
      throw refusal("cannot be empty");
    }
    EObject owner = object.eContainer();
    if (owner != null && owner.eGet(object.eContainingFeature()) instanceof List<?> siblings) {
      for (Object sibling : siblings.toArray()) {
        if (sibling != object && sibling instanceof Element other && text.equals(other.getId())) {
          throw refusal(text + " is taken");
        }
      }
    }
    return super.parse(object, text);
  }
}
