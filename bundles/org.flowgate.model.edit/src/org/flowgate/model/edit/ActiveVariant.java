package org.flowgate.model.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.BendPoint;
import org.flowgate.model.BusShape;
import org.flowgate.model.Case;
import org.flowgate.model.Diagram;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.InjectionShape;
import org.flowgate.model.LinkShape;
import org.flowgate.model.OptionSetting;
import org.flowgate.model.SchemeSetup;
import org.flowgate.model.VariantChange;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.Differences;
import org.flowgate.model.change.Variant;
import org.flowgate.model.edit.internal.Slot;
import org.flowgate.model.edit.internal.UndoStep;
import org.flowgate.model.internal.Deletion;

/**
 * The variant that a session's model shows. Its changes are made on the model itself, so that every
 * page edits it as usual, and the values of the base case are kept here to go back to.
 */
final class ActiveVariant {
  private final Variant variant;
  private final Map<Slot, Slot.Value> baseValues = new LinkedHashMap<>();
  private boolean applied;
  private boolean edited;

  ActiveVariant(Variant variant) {
    this.variant = variant;
  }

  String name() {
    return variant.name();
  }

  /** Keeps what a step replaced, unless an earlier step has replaced it already. */
  void remember(UndoStep step) {
    // The first step is the variant itself, made on the base case.
    edited |= applied && varies(step);
    applied = true;
    for (UndoStep.Entry entry : step.entries()) {
      if (!isShared(entry.slot())) {
        baseValues.putIfAbsent(entry.slot(), entry.before());
      }
    }
  }

  /** Whether a step changes anything in which a variant can differ from the base case. */
  static boolean varies(UndoStep step) {
    return step.entries().stream()
        .map(UndoStep.Entry::slot)
        .anyMatch(slot -> !isShared(slot) && !Change.isDrawing(slot.owner(), slot.feature()));
  }

  /** Set-ups and the table of variants belong to the case as a whole. */
  private static boolean isShared(Slot slot) {
    return slot.feature() == Literals.CASE__SETUPS
        || slot.feature() == Literals.CASE__VARIANTS
        || slot.owner() instanceof SchemeSetup
        || slot.owner() instanceof OptionSetting
        || slot.owner() instanceof VariantChange;
  }

  /** Whether its rows in the table of variants are no longer those that were applied. */
  boolean isOutdated(Case model) {
    return !SavedVariants.find(model, name())
        .map(Variant::changes)
        .equals(Optional.of(variant.changes()));
  }

  /** Turns the model into the base case, whose table of variants then holds the edits. */
  void leave(Case model) {
    Optional<Variant> revised =
        edited ? SavedVariants.find(stored(model), name()) : Optional.empty();
    restore(model, object -> object);
    revised.ifPresent(changes -> SavedVariants.replace(model, changes));
  }

  /** A copy of the case as it is saved: the base case, with the edits as changes of the variant. */
  Case stored(Case model) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Case base = (Case) copier.copy(model);
    baseValues.forEach(
        (slot, value) ->
            Stream.concat(Stream.of(slot.owner()), members(value).stream())
                .filter(EObject.class::isInstance)
                .map(object -> EcoreUtil.getRootContainer((EObject) object))
                .filter(removed -> !copier.containsKey(removed))
                .forEach(copier::copy));
    copier.copyReferences();
    restore(
        base,
        object ->
            object instanceof EObject original ? copier.getOrDefault(original, original) : object);
    SavedVariants.find(base, name())
        .ifPresent(
            saved ->
                SavedVariants.replace(base, new Variant(name(), withEdits(saved, base, model))));
    return base;
  }

  /** Changes with a condition or a factor stay, since they must go on following the base case. */
  private List<Amendment> withEdits(Variant saved, Case base, Case shown) {
    if (!edited) {
      return saved.changes();
    }
    if (saved.changes().equals(variant.changes())
        && variant.changes().stream().allMatch(Amendment::isLiteral)) {
      return Differences.between(base, shown);
    }
    List<Amendment> edits = Differences.between(variant.derive(base), shown);
    List<Amendment> all = new ArrayList<>(saved.changes());
    for (Amendment edit : edits) {
      while (!all.isEmpty() && edit.supersedes(all.get(all.size() - 1))) {
        all.remove(all.size() - 1);
      }
      all.add(edit);
    }
    return all;
  }

  /** Writes the base values into the model, or into its copy. Moves on a diagram stay. */
  private void restore(Case model, UnaryOperator<Object> counterpart) {
    Set<EObject> inVariant = new HashSet<>(model.eContents());
    Map<Slot, List<Object>> drawn = new LinkedHashMap<>();
    for (Map.Entry<Slot, Slot.Value> kept : new ArrayList<>(baseValues.entrySet())) {
      Slot slot =
          new Slot((EObject) counterpart.apply(kept.getKey().owner()), kept.getKey().feature());
      List<Object> members = members(kept.getValue()).stream().map(counterpart).toList();
      if (Change.isDrawing(slot.owner(), slot.feature()) || isShape(slot.owner())) {
        if (slot.owner() instanceof Diagram && slot.feature().isMany()) {
          drawn.put(slot, members);
        }
      } else {
        slot.write(
            new Slot.Value(
                kept.getValue().set(), slot.feature().isMany() ? members : single(members)));
      }
    }
    drawn.forEach((slot, members) -> redraw(slot, members, inVariant, model));
    inVariant.removeIf(object -> object.eContainer() != null);
    if (!inVariant.isEmpty()) {
      Deletion.delete(model, inVariant);
    }
  }

  private static boolean isShape(EObject object) {
    return object instanceof BusShape
        || object instanceof InjectionShape
        || object instanceof LinkShape
        || object instanceof BendPoint;
  }

  /** Puts back the shapes of the elements that the variant had removed. */
  @SuppressWarnings("unchecked") // EMF's reflective API gives lists as Object
  private static void redraw(Slot slot, List<Object> members, Set<EObject> inVariant, Case model) {
    for (Object member : members) {
      EObject shown = (EObject) member;
      List<EObject> elements = shown instanceof Element ? List.of(shown) : shown.eCrossReferences();
      if (elements.stream()
          .anyMatch(element -> element.eContainer() == model && !inVariant.contains(element))) {
        ((List<Object>) slot.owner().eGet(slot.feature())).add(member);
      }
    }
  }

  private static @Nullable Object single(List<Object> members) {
    return members.isEmpty() ? null : members.get(0);
  }

  private static List<Object> members(Slot.Value value) {
    Object content = value.content();
    if (content instanceof List<?> many) {
      return new ArrayList<>(many);
    }
    return content == null ? List.of() : List.of(content);
  }
}
