package org.flowgate.model.edit.fields;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.edit.BadValueException;
import org.flowgate.model.edit.Elements;
import org.flowgate.model.internal.ModelWords;

/** Finds the elements of one kind by id. It checks each hit, so edits need not tell it. */
final class Lookup {
  private final EClass type;
  private final List<EObject> elements;
  private final Map<String, EObject> byId = new HashMap<>();

  Lookup(Case model, EClass type) {
    this.type = type;
    elements = Elements.listOf(model, type);
  }

  static String idOf(@Nullable Object object) {
    return object instanceof Element element && element.getId() != null ? element.getId() : "";
  }

  @Nullable
  EObject find(String id) {
    EObject known = byId.get(id);
    if (known == null || known.eContainer() == null || !idOf(known).equals(id)) {
      byId.clear();
      elements.forEach(element -> byId.putIfAbsent(idOf(element), element));
    }
    return byId.get(id);
  }

  EObject require(String id) {
    EObject found = find(id);
    if (found == null) {
      throw new BadValueException(
          "There is no " + ModelWords.kind(type).toLowerCase(Locale.ROOT) + " " + id);
    }
    return found;
  }

  List<String> ids() {
    return elements.stream().map(Lookup::idOf).toList();
  }

  List<EObject> elements() {
    return elements;
  }
}
