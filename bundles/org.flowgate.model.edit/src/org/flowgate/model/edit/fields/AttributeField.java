package org.flowgate.model.edit.fields;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.model.technology.Technology;

/** A text, number or flag that an object holds itself, checked against its declared range. */
class AttributeField extends Field {
  private final EAttribute attribute;

  AttributeField(EAttribute attribute) {
    this(Caption.of(attribute), attribute);
  }

  AttributeField(Caption caption, EAttribute attribute) {
    super(caption, kindOf(attribute), attribute);
    this.attribute = attribute;
  }

  private static Kind kindOf(EAttribute attribute) {
    if (attribute.getEType() instanceof EEnum) {
      return Kind.CHOICE;
    }
    if (attribute.getName().equals("technology")) {
      return Kind.OPEN_CHOICE;
    }
    Class<?> type = attribute.getEType().getInstanceClass();
    if (type == String.class) {
      return attribute == Literals.CASE__DESCRIPTION ? Kind.LONG_TEXT : Kind.TEXT;
    }
    return type == boolean.class ? Kind.FLAG : Kind.NUMBER;
  }

  @Override
  public String text(EObject object) {
    Object value = object.eGet(attribute);
    if (value instanceof Number number) {
      return NumberText.exact(number.doubleValue());
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value == null ? "" : value.toString();
  }

  @Override
  public double number(EObject object) {
    return object.eGet(attribute) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  @Override
  public List<String> choices() {
    if (attribute.getEType() instanceof EEnum type) {
      return type.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    return kind() == Kind.OPEN_CHOICE
        ? Stream.of(Technology.values()).map(Technology::label).sorted().toList()
        : List.of();
  }

  @Override
  Runnable parse(EObject object, String text) {
    Object value = value(text);
    return () -> object.eSet(attribute, value);
  }

  @Nullable
  Object value(String text) {
    if (kind() == Kind.FLAG) {
      return flag(this, text);
    }
    if (attribute.getEType() instanceof EEnum type) {
      return type.getELiterals().stream()
          .filter(choice -> choice.getLiteral().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(() -> refusal("must be one of " + String.join(", ", choices())))
          .getInstance();
    }
    if (kind() == Kind.NUMBER) {
      return text.isEmpty() ? blank() : checkedNumber(text);
    }
    if (text.codePoints().anyMatch(AttributeField::isUnprintable)) {
      throw refusal("cannot hold control characters");
    }
    return text.isEmpty() ? null : text;
  }

  /** XML cannot store these. */
  private static boolean isUnprintable(int c) {
    return c < ' ' && c != '\n' && c != '\r' && c != '\t'
        || c == 0xFFFE
        || c == 0xFFFF
        || Character.getType(c) == Character.SURROGATE;
  }

  static boolean flag(Field field, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "yes", "y", "true", "1", "x", "on" -> true;
      case "no", "n", "false", "0", "", "off" -> false;
      default -> throw field.refusal("must be yes or no");
    };
  }

  /** An empty cell means none, zero or no limit. It never stands for a default such as X = 0.1. */
  private @Nullable Object blank() {
    Object standard = attribute.getDefaultValue();
    if (standard == null) {
      return null;
    }
    return checkedNumber(standard.equals(0.0) ? "0" : NumberText.NO_LIMIT);
  }

  private Object checkedNumber(String text) {
    double value = NumberText.parse(text);
    if (text.equalsIgnoreCase(NumberText.NO_LIMIT) && ModelWords.isLimit(attribute)) {
      boolean upper = ModelWords.objection(attribute, Double.POSITIVE_INFINITY).isEmpty();
      value = upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    String objection = ModelWords.objection(attribute, value).orElse("");
    if (!objection.isEmpty()) {
      throw refusal(objection);
    }
    if (attribute.getEType().getInstanceClass() != int.class) {
      return value + 0.0; // Adding zero turns -0 into 0.
    }
    if ((int) value != value) {
      throw new BadValueException(caption().label() + " must be a whole number");
    }
    return (int) value;
  }
}
