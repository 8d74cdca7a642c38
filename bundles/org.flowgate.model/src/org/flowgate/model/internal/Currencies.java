package org.flowgate.model.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.model.Case;

/** Units of money are declared with a $, which stands for the currency of the case. */
public final class Currencies {
  private Currencies() {}

  /** The currency of the case that an object belongs to; $ where none is stated. */
  public static String of(EObject object) {
    String stated =
        EcoreUtil.getRootContainer(object) instanceof Case model ? model.getCurrency() : null;
    return stated == null || stated.isBlank() ? "$" : stated.strip();
  }

  /** A declared unit, such as $/MWh, in the currency of the case that an object belongs to. */
  public static String unit(String declared, EObject object) {
    return declared.contains("$") ? declared.replace("$", of(object)) : declared;
  }
}
