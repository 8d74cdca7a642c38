package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.flowgate.model.Case;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;

/** Works out the changes that turn one case into another, diagrams and set-ups aside. */
public final class Differences {
  /** The fields by which rows without an id are told apart. */
  private static final Map<EClass, List<String>> KEYS =
      Map.of(
          Literals.TRANSFER_LIMIT, List.of("from", "to"),
          Literals.BILATERAL_PRICE, List.of("seller", "buyer"),
          Literals.TRANSACTION, List.of("seller", "buyer"),
          Literals.DELIVERY, List.of("holder", "source", "sink"),
          Literals.PROFILE, List.of("target", "quantity", "technology"));

  private final Case working;
  private final Case wanted;
  private final Amender amender;
  private final List<Amendment> changes = new ArrayList<>();

  private Differences(Case from, Case to) {
    working = new Variant("", List.of()).derive(from);
    wanted = to;
    amender = new Amender(working, (element, field, change, before, after) -> {});
  }

  /**
   * The changes that make {@code to} out of {@code from}. Elements are matched by id, so one that
   * was renamed is removed and created. Both cases are only read.
   *
   * @throws ChangeException if ids are missing or repeated, so that a change cannot be written
   */
  public static List<Amendment> between(Case from, Case to) {
    Differences differences = new Differences(from, to);
    List<EClass> kinds = Kinds.LISTS.stream().map(EReference::getEReferenceType).toList();
    kinds.stream().filter(Literals.ELEMENT::isSuperTypeOf).forEach(differences::create);
    kinds.stream().filter(KEYS::containsKey).forEach(differences::create);
    // What has moved away from an element must have done so before that takes its equipment along.
    kinds.forEach(kind -> differences.set(kind, true));
    kinds.forEach(differences::remove);
    kinds.forEach(kind -> differences.set(kind, false));
    differences.set(Literals.CASE, false);
    return List.copyOf(differences.changes);
  }

  private void emit(Amendment change) {
    amender.apply(change);
    changes.add(change);
  }

  /** The objects of a kind, by what follows the kind in a target that names them. */
  private static Map<String, EObject> named(Case model, EClass kind) {
    Map<String, EObject> named = new LinkedHashMap<>();
    for (EObject object : Kinds.listOf(model, kind)) {
      List<String> keys = new ArrayList<>();
      for (String key : KEYS.getOrDefault(kind, List.of())) {
        keys.add(key + "=" + Values.quoted(Property.find(kind, key).orElseThrow().text(object)));
      }
      named.putIfAbsent(
          object instanceof Element
              ? Values.quoted(Property.idOf(object))
              : String.join(" and ", keys),
          object);
    }
    return named;
  }

  private void create(EClass kind) {
    Map<String, EObject> present = named(working, kind);
    for (String name : named(wanted, kind).keySet()) {
      if (!present.containsKey(name)) {
        emit(new Amendment(Kinds.word(kind) + " " + name, "", ChangeOperation.CREATE, ""));
      }
    }
  }

  private void remove(EClass kind) {
    Map<String, EObject> gone = named(working, kind);
    gone.keySet().removeAll(named(wanted, kind).keySet());
    targets(kind, List.copyOf(gone.keySet()))
        .forEach(target -> emit(new Amendment(target, "", ChangeOperation.REMOVE, "")));
  }

  /** Elements that get the same value share one change. */
  private void set(EClass kind, boolean onlyReferences) {
    Map<String, EObject> present = named(working, kind);
    Map<String, EObject> goals = new LinkedHashMap<>(named(wanted, kind));
    goals.keySet().retainAll(present.keySet());
    for (Property field : Property.of(kind)) {
      if (onlyReferences && !(field instanceof ReferenceProperty)) {
        continue;
      }
      Map<String, List<String>> byValue = new LinkedHashMap<>();
      goals.forEach(
          (name, goal) -> {
            if (!field.isSame(goal, present.getOrDefault(name, goal))
                && !(onlyReferences && field.text(goal).isEmpty())) {
              byValue.computeIfAbsent(field.text(goal), key -> new ArrayList<>()).add(name);
            }
          });
      byValue.forEach(
          (value, names) ->
              targets(kind, names)
                  .forEach(
                      target ->
                          emit(new Amendment(target, field.name(), ChangeOperation.SET, value))));
    }
  }

  private static List<String> targets(EClass kind, List<String> names) {
    String word = Kinds.word(kind) + " ";
    return names.size() > 1 && Literals.ELEMENT.isSuperTypeOf(kind)
        ? List.of(word + String.join(", ", names))
        : names.stream().map(word::concat).toList();
  }
}
