package org.flowgate.model.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage.Literals;

/**
 * Deletes objects with all that cannot exist without them. The model says what that is: an object
 * goes when a reference that it requires would be lost. Optional references are just cleared.
 */
public final class Deletion {
  private record Slot(EObject owner, EStructuralFeature feature) {}

  private Deletion() {}

  /** Deletes the objects and their dependants. */
  public static void delete(Case model, Collection<? extends EObject> objects) {
    Set<EObject> doomed = withDependants(model, objects);
    Map<Slot, Set<EObject>> losses = new HashMap<>();
    for (EObject object : doomed) {
      EObject owner = object.eContainer();
      if (owner != null && !doomed.contains(owner)) {
        Slot slot = new Slot(owner, object.eContainmentFeature());
        losses.computeIfAbsent(slot, key -> new HashSet<>()).add(object);
      }
    }
    losses.forEach(Deletion::remove);
    model.eAllContents().forEachRemaining(survivor -> forget(survivor, doomed));
  }

  /** Returns the objects and everything that deleting them would take along. */
  public static Set<EObject> withDependants(Case model, Collection<? extends EObject> objects) {
    Set<EObject> doomed = new LinkedHashSet<>(objects);
    doomed.remove(model);
    // Chains of dependence are short (bus, generator, shape), so a few sweeps settle it.
    int known = 0;
    while (known < doomed.size()) {
      known = doomed.size();
      model
          .eAllContents()
          .forEachRemaining(
              object -> {
                if (doomed.contains(object.eContainer()) || requiresAny(object, doomed)) {
                  doomed.add(object);
                }
              });
    }
    return doomed;
  }

  private static boolean requiresAny(EObject object, Set<EObject> doomed) {
    for (EReference reference : object.eClass().getEAllReferences()) {
      boolean needed = reference.isRequired() || reference == Literals.PROFILE__TARGET;
      if (needed && doomed.contains(object.eGet(reference))) {
        return true;
      }
    }
    return false;
  }

  private static void forget(EObject survivor, Set<EObject> doomed) {
    for (EReference reference : survivor.eClass().getEAllReferences()) {
      if (!reference.isContainment() && survivor.eIsSet(reference)) {
        remove(new Slot(survivor, reference), doomed);
      }
    }
  }

  private static void remove(Slot slot, Set<EObject> gone) {
    Object value = slot.owner().eGet(slot.feature());
    if (value instanceof List<?> members) {
      Set<Object> lost = new HashSet<>(members);
      lost.retainAll(gone);
      members.removeAll(lost);
    } else if (gone.contains(value)) {
      slot.owner().eUnset(slot.feature());
    }
  }
}
