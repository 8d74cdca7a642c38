package org.flowgate.model.change;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.flowgate.model.Case;
import org.flowgate.model.ChangeOperation;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.VariantChange;

/**
 * Finds the saved changes that no longer fit their case. It copies no case, so that it can run
 * after every edit. A change that builds on an earlier one is checked only when it is made.
 */
public final class VariantCheck {
  private final CaseIndex index;

  /** For each variant, the ids that its rows so far have made and the fields they have set. */
  private final Map<String, Set<String>> madeSoFar = new HashMap<>();

  private VariantCheck(Case model) {
    index = new CaseIndex(model);
  }

  /** The rows that do not fit, each with a phrase that quotes it and says why. */
  public static Map<VariantChange, String> faults(Case model) {
    VariantCheck check = new VariantCheck(model);
    Map<VariantChange, String> faults = new LinkedHashMap<>();
    for (VariantChange row : model.getVariants()) {
      Amendment change = Amendment.of(row);
      try {
        check.check(Variant.nameOf(row), change);
      } catch (ChangeException e) {
        faults.put(row, "'" + Variant.brief(change) + "': " + e.reason());
      }
    }
    return faults;
  }

  private void check(String variant, Amendment change) {
    if (variant.isEmpty()) {
      throw new ChangeException("the row names no variant");
    }
    if (change.isBlank()) {
      return;
    }
    Set<String> made = madeSoFar.computeIfAbsent(variant, name -> new HashSet<>());
    Selector selector = Amender.selector(change);
    EClass kind = selector.kinds().get(0);
    if (change.operation() == ChangeOperation.CREATE) {
      made.add(kind.getName());
      made.add(kind.getName() + " " + selector.id());
      if (index.byId(kind).containsKey(selector.id())) {
        throw new ChangeException("the case already has that element");
      }
      return;
    }
    if (change.operation() != ChangeOperation.REMOVE) {
      Amender.requireField(selector.kinds(), change.field());
    }
    if (!buildsOn(made, selector)) {
      Amender.targets(change, index);
    }
    made.add(Kinds.key(change.field()));
  }

  private static boolean buildsOn(Set<String> made, Selector selector) {
    if (made.contains("id")
        || selector.criteria().stream()
            .anyMatch(one -> made.contains(one.key().replaceFirst(".*\\.", "")))) {
      return true;
    }
    for (EClass kind : selector.kinds()) {
      boolean group = kind == Literals.ZONE || kind == Literals.COORDINATOR;
      if (group && made.contains(Kinds.word(kind))
          || !selector.namesIds() && made.contains(kind.getName())
          || NameLists.split(selector.id()).stream()
              .anyMatch(id -> made.contains(kind.getName() + " " + id))) {
        return true;
      }
    }
    return false;
  }
}
