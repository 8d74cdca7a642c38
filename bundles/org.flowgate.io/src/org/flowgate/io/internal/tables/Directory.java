package org.flowgate.io.internal.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.Generator;
import org.flowgate.model.internal.ModelWords;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.SheetException;

/**
 * Finds elements by what a cell says: an id, kind and id ({@code load.7}) where two kinds share it,
 * or else a name.
 */
final class Directory {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern WHOLE = Pattern.compile("^(\\d++)[.,]0$");

  private final Map<String, List<Element>> byId = new HashMap<>();
  private final Map<String, List<Element>> byKindAndId = new HashMap<>();
  private final Map<String, List<Element>> loosely = new HashMap<>();
  private final Map<Element, List<Generator>> plants = new HashMap<>();
  private final List<Element> elements = new ArrayList<>();
  private int loosened;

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
    elements.add(element);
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
    return found.isEmpty() ? among(looseIndex(), loose(text), type) : found;
  }

  Element find(EClass type, Row row, int column) throws SheetException {
    String text = row.text(column);
    List<Element> found = matches(type, text);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.isEmpty()) {
      throw row.error(column, "the case has no " + noun(type) + " '" + text + "'" + example(type));
    }
    throw row.error(
        column,
        "'"
            + text
            + "' could be "
            + ModelWords.describe(found.get(0))
            + " or "
            + ModelWords.describe(found.get(1))
            + "; write "
            + qualified(found.get(0))
            + " or "
            + qualified(found.get(1)));
  }

  private static String noun(EClass type) {
    return type == Literals.PARTICIPANT
        ? "generator or load"
        : ModelWords.kind(type).toLowerCase(Locale.ROOT);
  }

  /** An import makes up the ids of most equipment, so its user may not know their form. */
  private String example(EClass type) {
    return elements.stream()
        .filter(type::isInstance)
        .findFirst()
        .map(first -> "; ids look like '" + first.getId() + "'")
        .orElse("");
  }

  List<Generator> generators() {
    return elements.stream()
        .filter(Generator.class::isInstance)
        .map(Generator.class::cast)
        .toList();
  }

  /** The generators at a bus. */
  List<Generator> generatorsAt(Element bus) {
    if (plants.isEmpty()) {
      for (Element element : elements) {
        if (element instanceof Generator unit) {
          plants.computeIfAbsent(unit.getBus(), unused -> new ArrayList<>()).add(unit);
        }
      }
    }
    return plants.getOrDefault(bus, List.of());
  }

  /** Built on demand, since tables that Flowgate wrote never need it. */
  private Map<String, List<Element>> looseIndex() {
    for (Element element : elements.subList(loosened, elements.size())) {
      put(loosely, loose(element.getId()), element);
      if (element.getName() != null && !loose(element.getName()).equals(loose(element.getId()))) {
        put(loosely, loose(element.getName()), element);
      }
    }
    loosened = elements.size();
    return loosely;
  }

  /** Sets aside letter case, blanks, the form of accents, and the .0 of a floating-point 7.0. */
  private static String loose(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return WHOLE.matcher(BLANKS.matcher(plain.strip()).replaceAll(" ")).replaceFirst("$1");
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
