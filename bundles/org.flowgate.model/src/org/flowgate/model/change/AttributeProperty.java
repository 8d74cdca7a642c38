package org.flowgate.model.change;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.model.internal.Numbers;

/** A number, flag, choice or text that an object holds itself. */
final class AttributeProperty extends Property {
  private final EAttribute attribute;
  private final Class<?> type;

  AttributeProperty(EAttribute attribute) {
    super(attribute);
    this.attribute = attribute;
    type = attribute.getEType().getInstanceClass();
  }

  private boolean isNumber() {
    return type == double.class || type == Double.class || type == int.class;
  }

  @Override
  Object value(EObject object) {
    Object value = object.eGet(attribute);
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value == null) {
      return "";
    }
    return value instanceof Boolean ? value : value.toString();
  }

  @Override
  void set(EObject object, String text, CaseIndex index) {
    if (attribute == Literals.ELEMENT__ID) {
      index.forget();
    }
    if (text.isEmpty() && !type.isPrimitive()) {
      object.eUnset(attribute);
    } else if (isNumber()) {
      store(object, number(text));
    } else if (type == boolean.class) {
      object.eSet(
          attribute,
          Values.flag(text)
              .orElseThrow(() -> new ChangeException(name() + " must be true or false")));
    } else if (attribute.getEType() instanceof EEnum choices) {
      object.eSet(attribute, choice(choices, text).getInstance());
    } else {
      object.eSet(attribute, text);
    }
  }

  private EEnumLiteral choice(EEnum choices, String text) {
    List<EEnumLiteral> all = choices.getELiterals();
    return all.stream()
        .filter(choice -> choice.getLiteral().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new ChangeException(
                    name()
                        + " must be one of "
                        + String.join(", ", all.stream().map(EEnumLiteral::getLiteral).toList())));
  }

  private double number(String text) {
    if (text.equalsIgnoreCase(Values.NO_LIMIT) && ModelWords.isLimit(attribute)) {
      boolean upper = ModelWords.objection(attribute, Double.POSITIVE_INFINITY).isEmpty();
      return upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    String unit = ModelWords.unit(attribute);
    boolean withUnit = !unit.isEmpty() && text.endsWith(unit);
    return Values.number(withUnit ? text.substring(0, text.length() - unit.length()) : text);
  }

  @Override
  boolean update(EObject object, DoubleUnaryOperator operation, boolean scaling) {
    if (!isNumber()) {
      return super.update(object, operation, scaling);
    }
    // What has no limit still has none, even at a factor of 0.
    if (value(object) instanceof Double present && Double.isFinite(present)) {
      store(object, operation.applyAsDouble(present) + 0.0);
      return true;
    }
    return false;
  }

  private void store(EObject object, double value) {
    String objection =
        ModelWords.objection(attribute, value)
            .orElse(type == int.class && value % 1 != 0 ? "must be a whole number" : "");
    if (!objection.isEmpty()) {
      throw new ChangeException(name() + " would be " + Numbers.plain(value) + " but " + objection);
    }
    if (type == int.class) {
      object.eSet(attribute, (int) value);
    } else {
      object.eSet(attribute, value);
    }
  }
}
