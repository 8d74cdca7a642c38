package org.flowgate.model.internal;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.Equipment;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Injection;
import org.flowgate.model.Link;

/** Which calculations an error stops: those that read what is wrong. */
public enum Reach {
  NOTHING,
  MARKETS,
  EVERYTHING;

  /** What a power flow reads of equipment. */
  private static final Set<String> ELECTRICAL =
      Set.of(
          ("nominalKv voltage angleDeg resistance reactance susceptance tap shiftDeg fromConductance"
                  + " fromSusceptance toConductance toSusceptance ratingMva shortTermRatingMva"
                  + " emergencyRatingMva limitMw currentLimitA emergencyCurrentLimitA scheduledMw"
                  + " fixedLossMw lossFactor fromMvar toMvar fromMinMvar fromMaxMvar toMinMvar toMaxMvar"
                  + " conductanceMw susceptanceMvar fixedMw fixedMvar mvarPerMw voltageSetpoint"
                  + " scheduledMvar minMvar maxMvar")
              .split(" "));

  /** How far an error in a feature of an element, or of a part of that element, reaches. */
  public static Reach of(EObject subject, @Nullable EStructuralFeature feature) {
    // Ids and references hold the case together, whatever is calculated.
    if (subject instanceof Case
        || feature == Literals.ELEMENT__ID
        || feature instanceof EReference reference && !reference.isContainment()) {
      return EVERYTHING;
    }
    if (!(subject instanceof Equipment equipment)) {
      return MARKETS;
    }
    if (!isLive(equipment)) {
      return NOTHING;
    }
    return feature != null && ELECTRICAL.contains(feature.getName()) ? EVERYTHING : MARKETS;
  }

  private static boolean isLive(Equipment equipment) {
    if (equipment instanceof Link link && (isOff(link.getFrom()) || isOff(link.getTo()))) {
      return false;
    }
    return equipment.isInService()
        && !(equipment instanceof Injection unit && isOff(unit.getBus()));
  }

  private static boolean isOff(@Nullable Bus bus) {
    return bus != null && !bus.isInService();
  }
}
