package org.flowgate.model.file;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.Element;

/**
 * The names by which a file refers to the elements of one case: kind and escaped id, as in {@code
 * bus.7}, or else EMF's position, {@code //@buses.6}, where the id is missing or repeated.
 */
final class References {
  private final Case model;
  private final Map<String, Element> byName = new HashMap<>();
  private final Map<EObject, String> names = new IdentityHashMap<>();
  private final Set<String> repeated = new HashSet<>();

  References(Case model) {
    this.model = model;
    for (EReference list : model.eClass().getEAllContainments()) {
      if (model.eGet(list) instanceof List<?> members) {
        index(list, members);
      }
    }
  }

  private void index(EReference list, List<?> members) {
    String type = list.getEReferenceType().getName();
    String kind = Character.toLowerCase(type.charAt(0)) + type.substring(1) + ".";
    for (Object member : members) {
      if (member instanceof Element element && element.getId() != null) {
        String name = escape(kind, element.getId());
        names.put(element, name);
        if (byName.put(name, element) != null) {
          repeated.add(name);
        }
      }
    }
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i) instanceof Element element
          && (element.getId() == null || repeated.contains(names.get(element)))) {
        names.put(element, "//@" + list.getName() + "." + i);
      }
    }
  }

  /** Null for an object that is not an element of the case. */
  @Nullable
  String nameOf(Object element) {
    return names.get(element);
  }

  boolean isRepeated(String name) {
    return repeated.contains(name);
  }

  /** Null unless exactly one element has this name. */
  @Nullable
  EObject find(String name) {
    if (!name.startsWith("//@")) {
      return repeated.contains(name) ? null : byName.get(name);
    }
    String[] parts = name.substring(3).split("\\.", 2);
    if (parts.length == 2
        && parts[1].matches("\\d{1,9}")
        && model.eClass().getEStructuralFeature(parts[0]) instanceof EReference list
        && model.eGet(list) instanceof List<?> members
        && Integer.parseInt(parts[1]) < members.size()) {
      return (EObject) members.get(Integer.parseInt(parts[1]));
    }
    return null;
  }

  /** To EMF a blank separates references, a colon marks a type and a hash marks another file. */
  private static String escape(String kind, String id) {
    StringBuilder name = new StringBuilder(kind);
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if ((c < 0x80 && Character.isLetterOrDigit(c)) || c == '-' || c == '_' || c == '.') {
        name.append(c);
      } else {
        name.append(String.format(c < 0x80 ? "%%%02X" : "%%u%04X", (int) c));
      }
    }
    return name.toString();
  }
}
