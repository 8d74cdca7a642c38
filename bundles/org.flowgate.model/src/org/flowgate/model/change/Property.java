package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.model.internal.Numbers;

/** A field that conditions read and changes write. Its text reads back as the same value. */
abstract class Property {
  private static final Map<EClass, List<Property>> OF_KIND = new ConcurrentHashMap<>();

  private final String name;
  private final String key;
  private final String labelKey;

  Property(String name, String label) {
    this.name = name;
    key = Kinds.key(name);
    labelKey = Kinds.key(label);
  }

  Property(EStructuralFeature feature) {
    this(feature.getName(), ModelWords.label(feature));
  }

  /** The fields that together hold all that is known of an object of a kind. */
  static List<Property> of(EClass kind) {
    return OF_KIND.computeIfAbsent(kind, Property::collect);
  }

  private static List<Property> collect(EClass kind) {
    List<Property> all = new ArrayList<>();
    for (EStructuralFeature feature : kind.getEAllStructuralFeatures()) {
      if (feature == Literals.CASE__FORMAT_VERSION
          || kind == Literals.CASE && feature instanceof EReference) {
        continue;
      }
      if (feature == Literals.PARTICIPANT__BID) {
        all.addAll(BidProperties.bid());
      } else if (feature == Literals.PARTICIPANT__ADJUSTMENT_BID) {
        all.addAll(BidProperties.adjustment());
      } else if (feature.isMany()) {
        all.add(new ListProperty(feature));
      } else if (feature instanceof EAttribute attribute) {
        all.add(new AttributeProperty(attribute));
      } else {
        all.add(new ReferenceProperty((EReference) feature));
      }
    }
    return List.copyOf(all);
  }

  /** By the name of its column, or else by its label. */
  static Optional<Property> find(EClass kind, String name) {
    String wanted = Kinds.key(name);
    if (wanted.equals("price") && Literals.PARTICIPANT.isSuperTypeOf(kind)) {
      return Optional.of(BidProperties.PRICE);
    }
    return of(kind).stream()
        .filter(field -> field.key.equals(wanted))
        .findFirst()
        .or(() -> of(kind).stream().filter(field -> field.labelKey.equals(wanted)).findFirst());
  }

  static String idOf(@Nullable Object object) {
    return object instanceof Element element && element.getId() != null ? element.getId() : "";
  }

  String name() {
    return name;
  }

  /** A Double, a Boolean or a String, which is empty where nothing is stated. */
  abstract Object value(EObject object);

  String text(EObject object) {
    Object value = value(object);
    return value instanceof Double number ? Numbers.plain(number) : value.toString();
  }

  double number(EObject object) {
    Object value = value(object);
    if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    return value instanceof Double number ? number : Double.NaN;
  }

  boolean isSame(EObject one, EObject other) {
    return value(one).equals(value(other));
  }

  abstract void set(EObject object, String text, CaseIndex index);

  /** Works a new number out of the present one; false where none is stated. */
  boolean update(EObject object, DoubleUnaryOperator operation, boolean scaling) {
    throw new ChangeException(name + " is not a number, so it can only be set");
  }
}
