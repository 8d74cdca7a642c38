package org.flowgate.model.edit;

import java.util.List;
import java.util.Optional;
import org.flowgate.model.Case;
import org.flowgate.model.VariantChange;
import org.flowgate.model.change.Variant;

/** Edits the table of variants, a whole variant at a time. Call the edits inside a step. */
public final class SavedVariants {
  private SavedVariants() {}

  public static List<String> names(Case model) {
    return model.getVariants().stream()
        .map(Variant::nameOf)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  public static Optional<Variant> find(Case model, String name) {
    return Variant.of(rowsOf(model, name)).stream().findFirst();
  }

  /** "Variant 1", or the first such name that is free. */
  public static String freeName(Case model) {
    List<String> taken = names(model);
    int number = taken.size() + 1;
    while (taken.contains("Variant " + number)) {
      number++;
    }
    return "Variant " + number;
  }

  /** Why a new variant cannot have a name, or "" if it can. */
  public static String objection(Case model, String name) {
    if (name.isBlank()) {
      return "A variant needs a name";
    }
    return names(model).contains(name.strip()) ? "There is already a variant of that name" : "";
  }

  public static void add(Case model, Variant variant) {
    model.getVariants().addAll(variant.rows());
  }

  public static void remove(Case model, String name) {
    model.getVariants().removeAll(rowsOf(model, name));
  }

  public static void rename(Case model, String name, String newName) {
    rowsOf(model, name).forEach(row -> row.setVariant(newName.strip()));
  }

  /** Gives a variant other changes, in its place in the table. */
  public static void replace(Case model, Variant variant) {
    if (find(model, variant.name())
        .filter(old -> !old.changes().equals(variant.changes()))
        .isPresent()) {
      int place = model.getVariants().indexOf(rowsOf(model, variant.name()).get(0));
      remove(model, variant.name());
      model.getVariants().addAll(place, variant.rows());
    }
  }

  private static List<VariantChange> rowsOf(Case model, String name) {
    return model.getVariants().stream().filter(row -> Variant.nameOf(row).equals(name)).toList();
  }
}
