package org.flowgate.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Case;
import org.flowgate.model.Diagram;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;

/** Finds what is wrong or doubtful in a case, in time linear in its size. */
public final class CaseValidator {
  private final Case model;
  private final Problems problems = new Problems();

  private CaseValidator(Case model) {
    this.model = model;
  }

  /** Returns the errors, then the warnings. A case without errors can be calculated. */
  public static List<Problem> validate(Case model) {
    CaseValidator validator = new CaseValidator(model);
    validator.checkDeclaredRules(model);
    validator.checkIds();
    new NetworkRules(model, validator.problems).check();
    new MarketRules(model, validator.problems).check();
    return validator.problems.errorsFirst();
  }

  private void checkDeclaredRules(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (!object.eIsSet(attribute)) {
        if (attribute == Literals.BLOCK__MW) {
          checkNumber(object, attribute, 0);
        }
      } else if (object.eGet(attribute) instanceof Number number) {
        checkNumber(object, attribute, number.doubleValue());
      } else if (object.eGet(attribute) instanceof List<?> values) {
        values.stream()
            .filter(value -> value instanceof Double number && !Double.isFinite(number))
            .findFirst()
            .ifPresent(value -> problems.error(object, attribute, "a value is not finite"));
      }
    }
    for (EReference reference : object.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        checkReference(object, reference);
      }
    }
    for (EObject child : object.eContents()) {
      // A faulty drawing must never stop a calculation.
      if (!(child instanceof Diagram)) {
        checkDeclaredRules(child);
      }
    }
  }

  private void checkNumber(EObject object, EAttribute attribute, double value) {
    Features.objection(attribute, value)
        .ifPresent(
            objection ->
                problems.error(
                    object,
                    attribute,
                    Features.label(attribute)
                        + " is "
                        + Problems.number(value)
                        + " but "
                        + objection));
  }

  private void checkReference(EObject object, EReference reference) {
    Object value = object.eGet(reference);
    if (value == null) {
      if (reference.isRequired()) {
        problems.error(object, reference, "'" + Features.label(reference) + "' is not set");
      }
      return;
    }
    for (Object target : value instanceof List<?> many ? many : List.of(value)) {
      if (target instanceof EObject element && EcoreUtil.getRootContainer(element) != model) {
        problems.error(
            object,
            reference,
            "refers to " + Features.describe(element) + ", which is not in the case");
      }
    }
  }

  private void checkIds() {
    for (EReference kind : model.eClass().getEAllContainments()) {
      if (!(model.eGet(kind) instanceof List<?> members)) {
        continue;
      }
      Set<String> seen = new HashSet<>();
      for (Object member : members) {
        if (member instanceof Element element) {
          String id = element.getId();
          if (id == null || id.isBlank()) {
            problems.error(element, Literals.ELEMENT__ID, "has no id");
          } else if (!seen.add(id)) {
            problems.error(element, Literals.ELEMENT__ID, "another one has the same id");
          }
        }
      }
    }
  }
}
