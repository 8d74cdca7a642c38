package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.TransferLimit;

/** Finds the objects of a case by kind and id, and reads their fields. */
final class CaseIndex implements Catalogue<EObject> {
  private final Case model;
  private final Map<EClass, Map<String, EObject>> byId = new HashMap<>();

  CaseIndex(Case model) {
    this.model = model;
  }

  Case model() {
    return model;
  }

  @Override
  public List<EObject> all(EClass kind) {
    return Kinds.listOf(model, kind);
  }

  /** A transfer limit goes by its zones: North-South. */
  @Override
  public String id(EObject thing) {
    return thing instanceof TransferLimit limit
        ? Property.idOf(limit.getFrom()) + "-" + Property.idOf(limit.getTo())
        : Property.idOf(thing);
  }

  @Override
  public Map<String, EObject> byId(EClass kind) {
    return byId.computeIfAbsent(kind, Catalogue.super::byId);
  }

  /** Call it after an id has changed or an object has gone. */
  void forget() {
    byId.clear();
  }

  /** Adds an object to the case; the id counts only for an element. */
  EObject create(EClass kind, String id) {
    EObject object = EcoreUtil.create(kind);
    if (object instanceof Element element) {
      element.setId(id);
      byId(kind).put(id, object);
    } else {
      byId.remove(kind);
    }
    ((InternalEList<EObject>) all(kind)).addUnique(object);
    return object;
  }

  /** The one element that a text names, where a reference to a class is wanted. */
  EObject find(EClass type, String text) {
    EObject known = byId(type).get(text);
    if (known != null) {
      return known;
    }
    EClass[] kinds =
        Kinds.LISTS.stream()
            .map(EReference::getEReferenceType)
            .filter(type::isSuperTypeOf)
            .toArray(EClass[]::new);
    List<EObject> found = Selector.parse(text, kinds).select(this);
    if (found.size() != 1 || !type.isInstance(found.get(0))) {
      throw new ChangeException("'" + text + "' does not name one " + Kinds.nouns(List.of(type)));
    }
    return found.get(0);
  }

  /**
   * A field that a kind lacks is read from its buses, and {@code from.zone} follows a reference.
   */
  @Override
  public Optional<Function<EObject, List<Object>>> reader(EClass kind, String field) {
    Optional<Property> own = Property.find(kind, field);
    if (own.isPresent()) {
      return Optional.of(thing -> List.of(own.get().value(thing)));
    }
    int point = field.indexOf('.');
    List<EReference> steps = new ArrayList<>();
    for (EReference step : kind.getEAllReferences()) {
      if (!step.isMany()
          && (point < 0
              ? step.getEType() == Literals.BUS
              : Kinds.key(step.getName()).equals(field.substring(0, point)))) {
        steps.add(step);
      }
    }
    return steps.isEmpty()
        ? Optional.empty()
        : reader(steps.get(0).getEReferenceType(), field.substring(point + 1))
            .map(inner -> thing -> follow(thing, steps, inner));
  }

  private static List<Object> follow(
      EObject thing, List<EReference> steps, Function<EObject, List<Object>> reader) {
    List<Object> values = new ArrayList<>();
    for (EReference step : steps) {
      values.addAll(thing.eGet(step) instanceof EObject next ? reader.apply(next) : List.of(""));
    }
    return values;
  }
}
