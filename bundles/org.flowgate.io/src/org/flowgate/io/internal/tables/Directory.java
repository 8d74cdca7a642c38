package org.flowgate.io.internal.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.validation.Features;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.SheetException;

/**
 * Finds elements by what a cell says: an id, kind and id ({@code load.7}) where two kinds share it,
 * or else a name.
 */
final class Directory {
  private final Map<String, List<Element>> byId = new HashMap<>();
  private final Map<String, List<Element>> byKindAndId = new HashMap<>();
  private final Map<String, List<Element>> loosely = new HashMap<>();
  private final List<Element> notYetLoose = new ArrayList<>();

  static Directory of(Case model) {
    Directory directory = new Directory();
    for (EObject object : model.eContents()) {
      if (object instanceof Element element && element.getId() != null) {
        directory.add(element);
      }
    }
    return directory;
  }

  /** Adds an element that has an id; false if another of its kind has the same. */
  boolean add(Element element) {
    put(byId, element.getId(), element);
    notYetLoose.add(element);
    return put(byKindAndId, qualified(element), element) == 1;
  }

  private static int put(Map<String, List<Element>> index, String key, Element element) {
    List<Element> known = index.computeIfAbsent(key, unused -> new ArrayList<>(1));
    known.add(element);
    return known.size();
  }

  static String kind(EClass type) {
    return Character.toLowerCase(type.getName().charAt(0)) + type.getName().substring(1);
  }

  private static String qualified(Element element) {
    return kind(element.eClass()) + "." + element.getId();
  }

  /** The shortest text by which {@link #find} gets to an element. */
  String nameOf(EClass type, Element element) {
    return matches(type, element.getId()).equals(List.of(element))
        ? element.getId()
        : qualified(element);
  }

  List<Element> matches(EClass type, String text) {
    List<Element> found = among(byKindAndId, text, type);
    if (found.isEmpty()) {
      found = among(byId, text, type);
    }
    if (found.isEmpty()) {
      // A program that keeps ids as floating-point numbers writes 7 as 7.0.
      found = among(byId, text.strip().replaceFirst("^(\\d+)[.,]0$", "$1"), type);
    }
    return found.isEmpty() ? among(looseIndex(), loose(text), type) : found;
  }

  Element find(EClass type, Row row, int column) throws SheetException {
    String text = row.text(column);
    List<Element> found = matches(type, text);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      throw row.error(
          column,
          "the case has no " + Features.kind(type).toLowerCase(Locale.ROOT) + " '" + text + "'");
    }
    throw row.error(
        column,
        "'"
            + text
            + "' could be "
            + Features.describe(found.get(0))
            + " or "
            + Features.describe(found.get(1))
            + "; write "
            + qualified(found.get(0))
            + " or "
            + qualified(found.get(1)));
  }

  /** Built on demand, since tables that Flowgate wrote never need it. */
  private Map<String, List<Element>> looseIndex() {
    for (Element element : notYetLoose) {
      put(loosely, loose(element.getId()), element);
      if (element.getName() != null && !loose(element.getName()).equals(loose(element.getId()))) {
        put(loosely, loose(element.getName()), element);
      }
    }
    notYetLoose.clear();
    return loosely;
  }

  private static String loose(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }

  private static List<Element> among(Map<String, List<Element>> index, String key, EClass type) {
    List<Element> found = new ArrayList<>(1);
    for (Element element : index.getOrDefault(key, List.of())) {
      if (type.isInstance(element)) {
        found.add(element);
      }
    }
    return found;
  }
}
