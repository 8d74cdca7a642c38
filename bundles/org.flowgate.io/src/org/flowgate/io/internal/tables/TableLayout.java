package org.flowgate.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.flowgate.model.FlowgatePackage.Literals;

/**
 * The table for one list of the model, with a row for each entry.
 *
 * @param owner the class whose objects have the list
 * @param nested whether there are many owners, so that each row must name its own
 */
record TableLayout(String name, EClass owner, EStructuralFeature list, boolean nested) {
  /** The table with the case's own values, in one row. */
  static final String CASE = "case";

  /** The column by which rows that have no id are referred to. */
  static final String NUMBER = "number";

  /** Every list in the model, each after those that it refers to. */
  static List<TableLayout> all() {
    List<TableLayout> layouts = new ArrayList<>();
    collect(Literals.CASE, false, layouts);
    return layouts;
  }

  private static void collect(EClass owner, boolean nested, List<TableLayout> layouts) {
    List<EStructuralFeature> features = new ArrayList<>(owner.getEAllStructuralFeatures());
    // The model declares these two late, to keep the ids of its features, but profiles refer to
    // them.
    List<EStructuralFeature> late = List.of(Literals.CASE__STORAGE, Literals.CASE__RESERVES);
    if (features.removeAll(late)) {
      features.addAll(features.indexOf(Literals.CASE__LOADS) + 1, late);
    }
    for (EStructuralFeature feature : features) {
      if (feature.isMany()) {
        String own = feature.getName();
        String name =
            nested
                ? Directory.kind(owner) + Character.toUpperCase(own.charAt(0)) + own.substring(1)
                : own;
        // All diagrams share the table of bend points, which follows the last that it refers to.
        layouts.removeIf(earlier -> earlier.name().equals(name));
        layouts.add(new TableLayout(name, owner, feature, nested));
      }
      if (feature instanceof EReference reference && reference.isContainment()) {
        collect(reference.getEReferenceType(), nested || feature.isMany(), layouts);
      }
    }
  }

  /** Whether the entries are objects, and not plain values or references. */
  boolean holdsObjects() {
    return list instanceof EReference reference && reference.isContainment();
  }

  List<CaseColumn> columns() {
    return holdsObjects()
        ? CaseColumn.of((EClass) list.getEType())
        : List.of(new CaseColumn(list, null));
  }

  String ownerHeader() {
    return Directory.kind(owner);
  }

  /** Whether the rows need a number, since they have lists of their own but no id. */
  boolean isNumbered() {
    return holdsObjects()
        && list.getEType() instanceof EClass type
        && !Literals.ELEMENT.isSuperTypeOf(type)
        && type.getEAllStructuralFeatures().stream().anyMatch(EStructuralFeature::isMany);
  }
}
