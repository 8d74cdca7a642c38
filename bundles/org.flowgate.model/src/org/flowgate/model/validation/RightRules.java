package org.flowgate.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Case;
import org.flowgate.model.Delivery;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Right;
import org.flowgate.model.RightKind;

/** The rules for transmission rights and deliveries, which name their places as text. */
final class RightRules {
  private final Case model;
  private final Problems problems;
  private final Set<String> places = new HashSet<>();
  private final Set<String> limits = new HashSet<>();

  RightRules(Case model, Problems problems) {
    this.model = model;
    this.problems = problems;
  }

  /** They change no dispatch, so a fault in them warns and stops no market. */
  void check() {
    if (model.getRights().isEmpty()
        && model.getRightBids().isEmpty()
        && model.getDeliveries().isEmpty()) {
      return;
    }
    model.getBuses().forEach(bus -> places.addAll(List.of("" + bus.getId(), "bus " + bus.getId())));
    model
        .getZones()
        .forEach(zone -> places.addAll(List.of("zone " + zone.getId(), "Zone " + zone.getId())));
    model
        .getBranches()
        .forEach(branch -> limits.addAll(List.of("" + branch.getId(), "-" + branch.getId())));
    model
        .getInterfaces()
        .forEach(group -> limits.addAll(List.of("" + group.getId(), "-" + group.getId())));
    model.getRights().forEach(this::checkRight);
    model.getRightBids().forEach(this::checkRight);
    for (Delivery delivery : model.getDeliveries()) {
      checkPlace(delivery, Literals.DELIVERY__SOURCE);
      checkPlace(delivery, Literals.DELIVERY__SINK);
    }
  }

  private void checkRight(Right right) {
    if (right.getKind() == RightKind.FLOWGATE) {
      checkName(right, Literals.RIGHT__LIMIT, limits, "the id of a branch or an interface");
    } else {
      checkPlace(right, Literals.RIGHT__SOURCE);
      checkPlace(right, Literals.RIGHT__SINK);
    }
  }

  private void checkPlace(EObject object, EAttribute place) {
    checkName(object, place, places, "the id of a bus, or 'zone' and the id of a zone");
  }

  private void checkName(EObject object, EAttribute attribute, Set<String> known, String expected) {
    String name = Objects.toString(object.eGet(attribute), "").strip();
    if (!known.contains(name)) {
      problems.warning(
          object,
          attribute,
          "its " + attribute.getName() + " is '" + name + "' but must be " + expected);
    }
  }
}
