package org.flowgate.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.internal.Currencies;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.model.internal.Numbers;
import org.flowgate.model.internal.Reach;
import org.flowgate.model.validation.Problem.Severity;

/** Collects problems, and files those of a part, such as a bid, under the element that owns it. */
final class Problems {
  private final List<Problem> found = new ArrayList<>();

  void error(EObject object, @Nullable EStructuralFeature feature, String cause) {
    add(Severity.ERROR, object, feature, cause);
  }

  void warning(EObject object, @Nullable EStructuralFeature feature, String cause) {
    add(Severity.WARNING, object, feature, cause);
  }

  /** A warning about an object that its own words name better than its place in a list. */
  void warningOn(EObject subject, String name, String cause) {
    found.add(new Problem(Severity.WARNING, subject, null, name + ": " + cause + "."));
  }

  /** Reports a lower bound that lies above its upper bound. */
  void ordered(Severity severity, EObject object, EAttribute lower, EAttribute upper) {
    if (object.eGet(lower) instanceof Double low
        && object.eGet(upper) instanceof Double high
        && low > high) {
      add(
          severity,
          object,
          lower,
          quote(object, lower, low) + " is above " + quote(object, upper, high));
    }
  }

  /** An error that does not reach so far becomes a warning. */
  List<Problem> errorsFirst(Reach stopping) {
    return found.stream()
        .map(
            one ->
                one.isError() && Reach.of(one.subject(), one.feature()).compareTo(stopping) < 0
                    ? new Problem(Severity.WARNING, one.subject(), one.feature(), one.message())
                    : one)
        .sorted(Comparator.comparing(Problem::severity))
        .toList();
  }

  static String number(double value) {
    return Numbers.plain(Numbers.rounded(value, 8));
  }

  private static String quote(EObject object, EAttribute attribute, double value) {
    return ModelWords.label(attribute)
        + " ("
        + number(value)
        + " "
        + Currencies.unit(ModelWords.unit(attribute), object)
        + ")";
  }

  private void add(
      Severity severity, EObject object, @Nullable EStructuralFeature feature, String cause) {
    EObject subject = object;
    StringBuilder place = new StringBuilder();
    while (subject.eContainer() != null && !(subject.eContainer() instanceof Case)) {
      place.insert(0, ", " + ModelWords.describe(subject).toLowerCase(java.util.Locale.ROOT));
      subject = subject.eContainer();
    }
    found.add(
        new Problem(
            severity, subject, feature, ModelWords.describe(subject) + place + ": " + cause + "."));
  }
}
