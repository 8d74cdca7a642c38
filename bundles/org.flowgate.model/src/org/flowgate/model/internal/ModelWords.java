package org.flowgate.model.internal;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Branch;
import org.flowgate.model.DcLink;
import org.flowgate.model.Element;

/** The labels, units, help and allowed ranges that the model declares. */
public final class ModelWords {
  private static final String SOURCE = "urn:flowgate:feature";

  private ModelWords() {}

  public static String label(EStructuralFeature feature) {
    return detail(feature, "label", feature.getName());
  }

  /** Empty for a feature without a unit. */
  public static String unit(EStructuralFeature feature) {
    return detail(feature, "unit", "");
  }

  public static String help(EStructuralFeature feature) {
    return detail(feature, "help", "");
  }

  /** Whether an infinite value is allowed, meaning "no limit". */
  public static boolean isLimit(EStructuralFeature feature) {
    return range(feature).isLimit();
  }

  /** Returns why a number does not suit a feature, such as "must be above 0", if it does not. */
  public static Optional<String> objection(EStructuralFeature feature, double value) {
    AllowedRange range = range(feature);
    return range.allows(value) ? Optional.empty() : Optional.of(range.objection(value));
  }

  public static AllowedRange range(EStructuralFeature feature) {
    return AllowedRange.named(detail(feature, "range", ""));
  }

  /** Names a kind of element: "Bus", "DC link", "Contingency list". */
  public static String kind(EClass type) {
    if (type.getInstanceClass() == DcLink.class) {
      return "DC link";
    }
    String words = type.getName().replaceAll("(?<=[a-z])(?=[A-Z])", " ");
    return words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
  }

  /** Names an object for a message: "Bus 7", "Transformer 4-9", "Transaction number 3". */
  public static String describe(EObject object) {
    String kind = kind(object.eClass());
    if (object instanceof Branch branch) {
      kind = branch.isTransformer() ? "Transformer" : "Line";
    }
    if (object instanceof Element element) {
      String id = element.getId();
      if (id != null && !id.isBlank()) {
        return kind + " " + id;
      }
    }
    EObject owner = object.eContainer();
    if (owner != null && owner.eGet(object.eContainingFeature()) instanceof java.util.List<?> all) {
      return kind + " number " + (all.indexOf(object) + 1);
    }
    return kind;
  }

  private static String detail(EStructuralFeature feature, String key, String fallback) {
    String value = EcoreUtil.getAnnotation(feature, SOURCE, key);
    return value == null ? fallback : value;
  }
}
