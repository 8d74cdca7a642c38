package org.flowgate.model.validation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Bid;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.internal.AllowedRange;
import org.flowgate.model.internal.ModelWords;

/** The rules that the Ecore model declares: ranges of numbers, and references that must hold. */
final class DeclaredRules {
  /** What is known of a feature, worked out once since a large case has a million values. */
  private record Rule(
      EStructuralFeature feature, int id, AllowedRange range, boolean containment) {}

  private final Case model;
  private final Problems problems;
  private final Map<EClass, Rule[]> rules = new IdentityHashMap<>();

  DeclaredRules(Case model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  void check(EObject object) {
    for (Rule rule : rulesOf(object.eClass())) {
      Object value = ((InternalEObject) object).eGet(rule.id, true, true);
      if (value instanceof Number number) {
        if (!rule.range.allows(number.doubleValue())) {
          refuse(object, rule, number.doubleValue());
        }
      } else if (value instanceof EObject || value == null) {
        checkTarget(object, rule, (EObject) value);
      } else {
        checkAll(object, rule, (List<?>) value);
      }
    }
  }

  private Rule[] rulesOf(EClass type) {
    Rule[] known = rules.get(type);
    if (known == null) {
      List<Rule> found = new ArrayList<>();
      for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
        Class<?> values = feature.getEType().getInstanceClass();
        boolean number = values == double.class || values == Double.class || values == int.class;
        // A faulty drawing must never stop a calculation.
        boolean drawing = feature == Literals.CASE__DIAGRAM || feature == Literals.CASE__DIAGRAMS;
        if (number || (feature instanceof EReference && !drawing)) {
          boolean containment = feature instanceof EReference link && link.isContainment();
          found.add(
              new Rule(
                  feature, type.getFeatureID(feature), ModelWords.range(feature), containment));
        }
      }
      known = found.toArray(new Rule[0]);
      rules.put(type, known);
    }
    return known;
  }

  private void checkAll(EObject object, Rule rule, List<?> values) {
    for (Object value : values) {
      if (value instanceof EObject target) {
        checkTarget(object, rule, target);
      } else if (value instanceof Double number && !Double.isFinite(number)) {
        problems.error(object, rule.feature, "a value is not finite");
        return;
      }
    }
  }

  private void checkTarget(EObject object, Rule rule, @Nullable EObject target) {
    if (target == null) {
      if (rule.feature.isRequired()) {
        problems.error(object, rule.feature, "'" + ModelWords.label(rule.feature) + "' is not set");
      }
    } else if (rule.containment) {
      check(target);
    } else if (target.eContainer() != model && EcoreUtil.getRootContainer(target) != model) {
      problems.error(
          object,
          rule.feature,
          "refers to " + ModelWords.describe(target) + ", which is not in the case");
    }
  }

  private void refuse(EObject object, Rule rule, double value) {
    if (Double.isNaN(value) && object instanceof Bid) {
      problems.error(object.eContainer(), Literals.PARTICIPANT__BID, "its bid cannot be read");
      return;
    }
    problems.error(
        object,
        rule.feature,
        ModelWords.label(rule.feature)
            + " is "
            + Problems.number(value)
            + " but "
            + rule.range.objection(value));
  }
}
