package org.flowgate.model.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.FlowgatePackage.Literals;

/**
 * A target: a kind, and then an id, a list of ids, {@code *}, or conditions joined by "and". For
 * example {@code generator G7}, {@code branch *}, {@code load zone=South}, or {@code generator
 * technology=wind and latitude>51}. Where the kind is clear, it may be left out.
 */
public final class Selector {
  private static final Pattern AND = Pattern.compile("(?i)\\s+(and|&&?)\\s+");
  private static final Pattern TWO_WORDS =
      Pattern.compile("(\\S+\\s+\\S+)(\\s+.*)", Pattern.DOTALL);
  private static final Pattern ONE_WORD =
      Pattern.compile("(\\S+)(\\s+[^\\s=<>!].*|)", Pattern.DOTALL);

  private final String text;
  private final List<EClass> clearKinds;
  private final Part part;
  private final List<Criterion> criteria = new ArrayList<>();

  /** A text split into the word for its kind, which may be empty, and the rest. */
  private record Part(String word, List<EClass> kinds, String rest) {
    static Part of(String text, List<EClass> otherwise) {
      for (Pattern form : List.of(TWO_WORDS, ONE_WORD)) {
        Matcher words = form.matcher(text.strip());
        List<EClass> kinds = words.matches() ? Kinds.named(words.group(1)) : null;
        if (kinds != null && (!words.group(2).isEmpty() || kinds.contains(Literals.CASE))) {
          return new Part(Kinds.key(words.group(1)), kinds, words.group(2).strip());
        }
      }
      return new Part("", otherwise, text.strip());
    }
  }

  private Selector(String text, List<EClass> clearKinds) {
    // Text that was pasted from a page may have a no-break space after the kind.
    this.text = text.strip().replaceFirst("^(\\p{L}+)\u00a0", "$1 ");
    this.clearKinds = List.copyOf(clearKinds);
    part = Part.of(this.text, this.clearKinds);
    if (this.text.isEmpty() || part.kinds().isEmpty()) {
      throw new ChangeException(
          "'"
              + this.text
              + "' is not a target: write a kind and then an id, * or a condition, such as generator G7, branch * or load zone=South");
    }
    if (Criterion.isOne(part.rest())) {
      NameLists.pieces(part.rest(), AND).forEach(piece -> criteria.add(Criterion.parse(piece)));
    }
    boolean transformers = part.word().startsWith("transformer");
    if ((transformers || part.word().startsWith("line")) && !namesIds()) {
      criteria.add(Criterion.parse("transformer=" + transformers));
    }
  }

  /**
   * Reads a target.
   *
   * @param clearKinds the classes of the model among which a target without a kind chooses
   * @throws ChangeException if the text is not a target
   */
  public static Selector parse(String text, EClass... clearKinds) {
    return new Selector(text, List.of(clearKinds));
  }

  /** The target that names one element: "branch L4-7". */
  public static String of(Element element) {
    return Kinds.word(element.eClass()) + " " + Values.quoted(String.valueOf(element.getId()));
  }

  /** The kinds that it chooses among. */
  public List<EClass> kinds() {
    return List.copyOf(part.kinds());
  }

  /** Whether it lists ids, each of which must exist. A condition may well hold for nothing. */
  public boolean namesIds() {
    return criteria.isEmpty() && !part.rest().equals("*") && !part.rest().isEmpty();
  }

  /**
   * What it names in a case, in service or not.
   *
   * @throws ChangeException for an id or a field that does not exist
   */
  public List<EObject> select(Case model) {
    return select(new CaseIndex(model));
  }

  /** Like {@link #select(Case)}, among other things. */
  public <T> List<T> select(Catalogue<T> things) {
    return namesIds() ? byIds(things) : byCriteria(things);
  }

  private <T> List<T> byCriteria(Catalogue<T> things) {
    List<T> found = new ArrayList<>();
    boolean understood = false;
    String unknown = "";
    for (EClass kind : part.kinds()) {
      List<T> left = new ArrayList<>(things.all(kind));
      boolean known = true;
      for (Criterion criterion : criteria) {
        Optional<Function<T, List<Object>>> reader = things.reader(kind, criterion.key());
        if (reader.isEmpty()) {
          known = false;
          unknown = criterion.field();
          left.clear();
        } else {
          left.removeIf(thing -> !reader.get().apply(thing).stream().allMatch(criterion::holdsFor));
        }
      }
      understood |= known;
      found.addAll(left);
    }
    if (!understood) {
      throw new ChangeException(
          "no " + Kinds.nouns(part.kinds()) + " has a field '" + unknown + "'");
    }
    return found;
  }

  private <T> List<T> byIds(Catalogue<T> things) {
    Map<EClass, Map<String, T>> index = new HashMap<>();
    // An id may itself begin like a kind, or hold a comma.
    for (Part whole : List.of(new Part("", clearKinds, text), part)) {
      List<T> found = find(things, index, whole);
      if (found.size() == 1) {
        return found;
      }
    }
    Set<T> all = new LinkedHashSet<>();
    for (String item : NameLists.pieces(part.rest(), NameLists.COMMA)) {
      Part one = new Part("", part.kinds(), item.strip());
      List<T> found = find(things, index, one);
      if (found.isEmpty()) {
        one = Part.of(item, part.kinds());
        found = find(things, index, one);
      }
      if (found.size() != 1 && !item.isBlank()) {
        throw notOne(things, one, found.size());
      }
      all.addAll(found);
    }
    return new ArrayList<>(all);
  }

  private static <T> List<T> find(
      Catalogue<T> things, Map<EClass, Map<String, T>> index, Part wanted) {
    List<T> found = new ArrayList<>();
    for (EClass kind : wanted.kinds()) {
      Map<String, T> byId = index.computeIfAbsent(kind, key -> things.byId(key));
      String id = Values.unquoted(wanted.rest());
      if (byId.containsKey(id)) {
        found.add(Objects.requireNonNull(byId.get(id)));
      }
    }
    return found;
  }

  private static <T> ChangeException notOne(Catalogue<T> things, Part wanted, int count) {
    String id = Values.unquoted(wanted.rest());
    if (count > 1) {
      return new ChangeException(
          "elements of several kinds have the id '" + id + "'; write the kind before it");
    }
    String example =
        wanted.kinds().stream()
            .flatMap(kind -> things.all(kind).stream().limit(1))
            .findFirst()
            .map(first -> "; ids look like '" + things.id(first) + "'")
            .orElse("");
    return new ChangeException(
        "there is no " + Kinds.nouns(wanted.kinds()) + " '" + id + "'" + things.scope() + example);
  }

  /** What follows the kind, without quotes. */
  String id() {
    return Values.unquoted(part.rest());
  }

  boolean namesTransformers() {
    return part.word().startsWith("transformer");
  }

  List<Criterion> criteria() {
    return criteria;
  }

  @Override
  public String toString() {
    return text;
  }
}
