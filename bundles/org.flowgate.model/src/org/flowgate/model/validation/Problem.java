package org.flowgate.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something wrong or doubtful in a case.
 *
 * @param subject the element that a user would select to mend it, or the case itself
 * @param feature the feature at fault, where there is a single one
 * @param message a sentence that names the element and the cause
 */
public record Problem(
    Severity severity, EObject subject, @Nullable EStructuralFeature feature, String message) {

  /** An error stops every calculation; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
