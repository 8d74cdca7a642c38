package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.FlowgatePackage.Literals;
import org.flowgate.model.internal.ModelWords;

/** The words for the kinds of thing that a target can name. */
final class Kinds {
  /** The lists of a case that hold its data, and not its drawings, set-ups or variants. */
  static final List<EReference> LISTS =
      Literals.CASE.getEAllContainments().stream()
          .filter(
              list ->
                  list.isMany()
                      && list != Literals.CASE__SETUPS
                      && list != Literals.CASE__VARIANTS
                      && list != Literals.CASE__DIAGRAMS)
          .toList();

  private static final Map<String, List<EClass>> BY_WORD = words();

  private Kinds() {}

  private static Map<String, List<EClass>> words() {
    Map<String, List<EClass>> words = new LinkedHashMap<>();
    for (EReference list : LISTS) {
      words.put(key(list.getEReferenceType().getName()), List.of(list.getEReferenceType()));
      words.put(key(list.getName()), List.of(list.getEReferenceType()));
    }
    for (String plural : List.of("", "s")) {
      words.put("line" + plural, List.of(Literals.BRANCH));
      words.put("transformer" + plural, List.of(Literals.BRANCH));
      words.put("link" + plural, List.of(Literals.DC_LINK));
      words.put("gen" + plural, List.of(Literals.GENERATOR));
      words.put("unit" + plural, List.of(Literals.GENERATOR, Literals.STORAGE, Literals.LOAD));
    }
    words.put("case", List.of(Literals.CASE));
    return words;
  }

  /** Sets aside letter case, blanks, hyphens and underscores. */
  static String key(String word) {
    return word.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
  }

  static @Nullable List<EClass> named(String word) {
    return BY_WORD.get(key(word));
  }

  /** The word by which a target names a kind: "bus", "dcLink". */
  static String word(EClass kind) {
    return Character.toLowerCase(kind.getName().charAt(0)) + kind.getName().substring(1);
  }

  /** "generator or load", for a sentence. */
  static String nouns(List<EClass> kinds) {
    List<String> nouns = new ArrayList<>();
    for (EClass kind : kinds) {
      String noun = ModelWords.kind(kind);
      nouns.add(kind == Literals.DC_LINK ? noun : noun.toLowerCase(Locale.ROOT));
    }
    return nouns.size() > 3 ? "element" : String.join(" or ", nouns);
  }

  @SuppressWarnings("unchecked") // EMF's reflective API gives lists as Object
  static List<EObject> listOf(Case model, EClass kind) {
    for (EReference list : LISTS) {
      if (list.getEReferenceType() == kind) {
        return (List<EObject>) model.eGet(list);
      }
    }
    return kind == Literals.CASE ? List.of(model) : List.of();
  }
}
