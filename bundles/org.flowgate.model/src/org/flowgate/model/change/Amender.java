package org.flowgate.model.change;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.flowgate.model.Branch;
import org.flowgate.model.Case;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.internal.Deletion;
import org.flowgate.model.internal.ModelWords;

/** Carries out changes on a case, one after another. */
final class Amender {
  private final CaseIndex index;
  private final ChangeObserver observer;
  private final Set<EObject> created = new HashSet<>();

  Amender(Case model, ChangeObserver observer) {
    this.observer = observer;
    index = new CaseIndex(model);
  }

  /** Without a kind, a target chooses among the elements that have the field. */
  static Selector selector(Amendment change) {
    return Selector.parse(
        change.target(),
        Kinds.LISTS.stream()
            .map(EReference::getEReferenceType)
            .filter(Literals.ELEMENT::isSuperTypeOf)
            .filter(
                kind -> change.field().isEmpty() || Property.find(kind, change.field()).isPresent())
            .toArray(EClass[]::new));
  }

  /** What a change applies to, which is never nothing. */
  static List<EObject> targets(Amendment change, CaseIndex index) {
    List<EObject> targets = selector(change).select(index);
    if (targets.isEmpty()) {
      throw new ChangeException("nothing in the case matches '" + change.target() + "'");
    }
    return targets;
  }

  /** Refuses a field that none of the kinds has. */
  static void requireField(List<EClass> kinds, String field) {
    if (field.isEmpty()) {
      throw new ChangeException("it names no field");
    }
    if (kinds.stream().noneMatch(kind -> Property.find(kind, field).isPresent())) {
      throw new ChangeException(
          "a "
              + Kinds.nouns(kinds)
              + " has no field '"
              + field
              + "'; its fields are "
              + String.join(", ", Property.of(kinds.get(0)).stream().map(Property::name).toList()));
    }
  }

  void apply(Amendment change) {
    if (change.operation() == ChangeOperation.REMOVE) {
      Deletion.delete(index.model(), targets(change, index));
      index.forget();
    } else if (change.operation() == ChangeOperation.CREATE) {
      create(change);
    } else {
      requireField(selector(change).kinds(), change.field());
      write(change, targets(change, index));
    }
  }

  /** A table may repeat "create" in each of the rows that give a new element its fields. */
  private void create(Amendment change) {
    Selector selector = Selector.parse(change.target());
    EClass kind = selector.kinds().get(0);
    boolean hasId = Literals.ELEMENT.isSuperTypeOf(kind);
    if (selector.kinds().size() > 1 || kind == Literals.CASE || hasId != selector.namesIds()) {
      throw new ChangeException(
          "write the kind and the id of the new element, such as dcLink NS, or for a row without an id its keys, such as transferLimit from=A and to=B");
    }
    Optional<EObject> present =
        hasId
            ? Optional.ofNullable(index.byId(kind).get(selector.id()))
            : selector.select(index).stream().findFirst();
    EObject object = present.orElseGet(() -> index.create(kind, selector.id()));
    if (present.isEmpty()) {
      created.add(object);
      for (Criterion key : selector.criteria()) {
        Property.find(kind, key.field())
            .orElseThrow(
                () -> new ChangeException("'" + key.field() + "' is not one of its own fields"))
            .set(object, key.values().get(0), index);
      }
      if (object instanceof Branch branch) {
        branch.setTransformer(selector.namesTransformers());
      }
    } else if (!created.contains(object)) {
      throw new ChangeException(
          "the case already has "
              + (object instanceof Element element ? Selector.of(element) : "such a row"));
    }
    if (!change.field().isEmpty()) {
      requireField(List.of(kind), change.field());
      write(change, List.of(object));
    } else if (!change.value().isEmpty()) {
      Amendment.parse(change.target() + ": " + change.value()).forEach(this::apply);
    }
  }

  private void write(Amendment change, List<EObject> targets) {
    boolean sets =
        change.operation() == ChangeOperation.SET || change.operation() == ChangeOperation.CREATE;
    boolean scales = change.scales();
    double operand = sets ? 0 : change.operand();
    DoubleUnaryOperator operation = present -> scales ? present * operand : present + operand;
    boolean any = sets;
    EClass kind = null;
    Optional<Property> field = Optional.empty();
    for (EObject target : targets) {
      if (target.eClass() != kind) {
        kind = target.eClass();
        field = Property.find(kind, change.field());
      }
      try {
        if (field.isPresent()) {
          double before = field.get().number(target);
          if (sets) {
            field.get().set(target, change.value(), index);
          } else {
            any |= field.get().update(target, operation, scales);
          }
          if (target instanceof Element element) {
            observer.changed(
                element, field.get().name(), change, before, field.get().number(target));
          }
        }
      } catch (ChangeException e) {
        throw targets.size() == 1
            ? e
            : new ChangeException(e.reason() + " (" + ModelWords.describe(target) + ")");
      }
    }
    if (!any) {
      throw new ChangeException(
          "it would change nothing, since "
              + change.field()
              + " is not stated there or has no limit; set it with =");
    }
  }
}
