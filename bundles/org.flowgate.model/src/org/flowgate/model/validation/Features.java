package org.flowgate.model.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.model.internal.ModelWords;

/**
 * The labels, units, help and allowed ranges that the model declares.
 *
 * @deprecated It was exported by accident, and stays only for programs that already use it.
 */
@Deprecated
public final class Features {
  private Features() {}

  public static String label(EStructuralFeature feature) {
    return ModelWords.label(feature);
  }

  public static String unit(EStructuralFeature feature) {
    return ModelWords.unit(feature);
  }

  public static String help(EStructuralFeature feature) {
    return ModelWords.help(feature);
  }

  public static boolean isLimit(EStructuralFeature feature) {
    return ModelWords.isLimit(feature);
  }

  public static Optional<String> objection(EStructuralFeature feature, double value) {
    return ModelWords.objection(feature, value);
  }

  public static String kind(EClass type) {
    return ModelWords.kind(type);
  }

  public static String describe(EObject object) {
    return ModelWords.describe(object);
  }
}
