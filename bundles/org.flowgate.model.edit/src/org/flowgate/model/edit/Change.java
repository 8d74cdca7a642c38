package org.flowgate.model.edit;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.model.Diagram;
import org.flowgate.model.edit.internal.Slot;
import org.flowgate.model.edit.internal.UndoStep;

/** What one edit, undo or redo did to the case. */
public final class Change {
  private final String label;
  private final Set<EObject> added = new LinkedHashSet<>();
  private final Set<EObject> removed = new LinkedHashSet<>();
  private final Map<EObject, Set<EStructuralFeature>> changed = new LinkedHashMap<>();

  private boolean diagramOnly;

  Change(UndoStep step, boolean switchesVariant) {
    label = step.label();
    diagramOnly = !switchesVariant;

    for (UndoStep.Entry entry : step.entries()) {
      Slot slot = entry.slot();
      changed.computeIfAbsent(slot.owner(), owner -> new HashSet<>()).add(slot.feature());

      if (slot.feature() instanceof EReference reference && reference.isContainment()) {
        Set<EObject> before = members(entry.before());
        Set<EObject> after = members(entry.after());
        collect(after, before, added);
        collect(before, after, removed);
      }
    }
    Set<EObject> moved = new HashSet<>(added);
    moved.retainAll(removed);
    added.removeAll(moved);
    removed.removeAll(moved);
    changed.keySet().removeIf(object -> added.contains(object) || removed.contains(object));
    changed.forEach(
        (owner, features) -> diagramOnly &= features.stream().allMatch(f -> isDrawing(owner, f)));
  }

  private static Set<EObject> members(Slot.Value value) {
    Set<EObject> members = new LinkedHashSet<>();
    if (value.content() instanceof EObject one) {
      members.add(one);
    } else if (value.content() instanceof List<?> many) {
      many.stream().map(EObject.class::cast).forEach(members::add);
    }
    return members;
  }

  private static void collect(Set<EObject> from, Set<EObject> except, Set<EObject> into) {
    for (EObject member : from) {
      if (!except.contains(member)) {
        into.add(member);
        member.eAllContents().forEachRemaining(into::add);
      }
    }
  }

  static boolean isDrawing(EObject owner, EStructuralFeature feature) {
    for (EObject object = owner; object != null; object = object.eContainer()) {
      if (object instanceof Diagram) {
        return true;
      }
    }
    return Diagram.class.isAssignableFrom(feature.getEType().getInstanceClass());
  }

  /** Returns the name of the step, as the Undo menu shows it. */
  public String label() {
    return label;
  }

  /** Returns the objects that came into the case, with all their contents. */
  public Set<EObject> added() {
    return Collections.unmodifiableSet(added);
  }

  /** Returns the objects that left the case, with all their contents. */
  public Set<EObject> removed() {
    return Collections.unmodifiableSet(removed);
  }

  /** Returns the objects that stayed in the case and have a new value in some feature. */
  public Set<EObject> changed() {
    return Collections.unmodifiableSet(changed.keySet());
  }

  /** Tells whether only the drawing changed, so that results and problems still hold. */
  public boolean diagramOnly() {
    return diagramOnly;
  }
}
