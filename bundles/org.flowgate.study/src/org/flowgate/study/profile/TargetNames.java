package org.flowgate.study.profile;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Participant;
import org.flowgate.model.Profile;
import org.flowgate.model.ProfileQuantity;
import org.flowgate.model.Storage;
import org.flowgate.model.Zone;
import org.flowgate.model.technology.Technology;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.study.StudyException;
import org.flowgate.study.profile.Target.Kind;

/**
 * Finds what a header could mean. An element's id or name alone means its power, and another
 * quantity follows it as a word: "G1 price", "L4 in service".
 */
final class TargetNames {
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern TRAILING_UNIT = Pattern.compile("(?i)(.*)[ _]([kMG]Wh?)");
  private static final Map<Kind, List<String>> PREFIXES =
      Map.of(
          Kind.ZONE, List.of("zone", "area", "region"),
          Kind.LOAD, List.of("load"),
          Kind.GENERATOR, List.of("generator", "gen"),
          Kind.STORAGE, List.of("storage"),
          Kind.RESERVE, List.of("reserve"),
          Kind.BRANCH, List.of("branch", "line"),
          Kind.DC_LINK, List.of("DC link", "link"),
          Kind.TECHNOLOGY, List.of("technology"));

  /** The kinds of element that have each quantity. */
  private static final Map<ProfileQuantity, Set<Kind>> VARYING =
      Map.of(
          ProfileQuantity.POWER, Set.of(Kind.ZONE, Kind.LOAD, Kind.GENERATOR, Kind.RESERVE),
          ProfileQuantity.MINIMUM, Set.of(Kind.GENERATOR, Kind.DC_LINK),
          ProfileQuantity.PRICE, Set.of(Kind.GENERATOR, Kind.LOAD, Kind.STORAGE, Kind.TECHNOLOGY),
          ProfileQuantity.RATING, Set.of(Kind.BRANCH, Kind.DC_LINK),
          ProfileQuantity.INFLOW, Set.of(Kind.STORAGE),
          ProfileQuantity.IN_SERVICE, Set.of(Kind.BRANCH, Kind.DC_LINK));

  /** By quantity, a header that ends in its word. The group is the element. */
  private static final List<Pattern> ENDINGS =
      Stream.of(ProfileQuantity.values())
          .map(Target::word)
          .map(
              word ->
                  Pattern.compile(
                      word.isEmpty()
                          ? "(?s)(.*)"
                          : "(?is)(.*?)[ _:.-]+" + word.replace(" ", "[ _-]?")))
          .toList();

  private final Map<Element, Target> targets = new HashMap<>();
  private final Map<Target, String> flaws = new HashMap<>();
  private final Set<Target> withoutBid = new HashSet<>();
  private final Set<String> technologies = new TreeSet<>();
  private final Map<String, Set<Target>> byId = new HashMap<>();
  private final Map<String, Set<Target>> byName = new HashMap<>();
  private final Map<String, Set<Target>> byWords = new HashMap<>();

  /**
   * What a header names.
   *
   * @param unit as written after the name, or empty
   */
  record Match(List<Target> targets, String unit) {}

  TargetNames(Case model) {
    Map<@Nullable Zone, List<Load>> members = new HashMap<>();
    for (Load load : model.getLoads()) {
      Target target = register(load, Kind.LOAD, List.of());
      if (load.isInService() && load.getBus().isInService()) {
        members.computeIfAbsent(load.getBus().getZone(), zone -> new ArrayList<>()).add(load);
      } else {
        flaws.put(target, "is out of service");
      }
    }
    for (Zone zone : model.getZones()) {
      List<Load> loads = members.getOrDefault(zone, List.of());
      register(zone, Kind.ZONE, loads.stream().map(Load::getId).toList());
    }
    for (Generator generator : model.getGenerators()) {
      Target target = register(generator, Kind.GENERATOR, List.of());
      if (!generator.getBus().isInService()) {
        flaws.put(target, "is at a bus that is out of service");
      }
      noteTechnology(generator.getTechnology());
    }
    for (Storage storage : model.getStorage()) {
      Target target = register(storage, Kind.STORAGE, List.of());
      if (!storage.isInService() || !storage.getBus().isInService()) {
        flaws.put(target, "is out of service");
      }
      noteTechnology(storage.getTechnology());
    }
    model.getReserves().forEach(reserve -> register(reserve, Kind.RESERVE, List.of()));
    model.getBranches().forEach(branch -> register(branch, Kind.BRANCH, List.of()));
    model.getDcLinks().forEach(link -> register(link, Kind.DC_LINK, List.of()));
    technologies.forEach(name -> register(technology(name), ""));
  }

  /** A technology goes by the case's name for it, and by what that name means. */
  private void noteTechnology(@Nullable String name) {
    if (name != null && !name.isBlank()) {
      technologies.add(technology(name).id());
      String meaning = Technology.of(name).label();
      if (Technology.covers(meaning, name)) {
        technologies.add(technology(meaning).id());
      }
    }
  }

  private static Target technology(String name) {
    return new Target(
        Kind.TECHNOLOGY, name.strip().toLowerCase(Locale.ROOT), List.of(), ProfileQuantity.POWER);
  }

  private static Target with(Target element, ProfileQuantity quantity) {
    return new Target(element.kind(), element.id(), element.loads(), quantity);
  }

  private static boolean has(Target element, ProfileQuantity quantity) {
    return VARYING.getOrDefault(quantity, Set.of()).contains(element.kind());
  }

  /** Tries the id, then the name, then either without regard to letter case and punctuation. */
  Match match(String written) {
    String header =
        byId.containsKey(written) ? written : written.replace('\uff08', '(').replace('\uff09', ')');
    Matcher trailing = TRAILING_UNIT.matcher(header);
    String unit = HeadedTable.unit(header);
    String bare = header;
    if (!unit.isEmpty()) {
      bare =
          header.substring(0, Math.max(header.lastIndexOf('('), header.lastIndexOf('['))).strip();
    } else if (trailing.matches()) {
      bare = trailing.group(1);
      unit = trailing.group(2);
    }
    // Brackets may be part of a name, but a unit such as % must not pass for punctuation.
    boolean symbolic = !unit.isEmpty() && words(unit).isEmpty() && !byId.containsKey(header);
    List<Target> whole = symbolic ? List.of() : find(header);
    return whole.isEmpty() ? new Match(find(bare), unit) : new Match(whole, "");
  }

  /** What one of the case's own profiles is about. */
  Target of(Profile profile) throws StudyException {
    Element element = profile.getTarget();
    Target about =
        element == null
            ? technology(Objects.toString(profile.getTechnology(), ""))
            : targets.get(element);
    if (about == null || !has(about, profile.getQuantity())) {
      throw new StudyException(
          "A profile of the case varies the "
              + profile.getQuantity().getLiteral()
              + " of "
              + (element == null ? "a technology" : element.getId())
              + ", which has none.");
    }
    return with(about, profile.getQuantity());
  }

  /** Why a profile can have no effect on this target, if it cannot. */
  Optional<String> flaw(Target target) {
    Target element = with(target, ProfileQuantity.POWER);
    boolean needsBid =
        target.quantity() == ProfileQuantity.PRICE || target.quantity() == ProfileQuantity.MINIMUM;
    return Optional.ofNullable(
            needsBid && withoutBid.contains(element) ? "has no bid" : flaws.get(element))
        .map(flaw -> element.describe() + " " + flaw);
  }

  private List<Target> find(String text) {
    for (ProfileQuantity quantity : ProfileQuantity.values()) {
      Matcher ending = ENDINGS.get(quantity.ordinal()).matcher(text);
      List<Target> found = ending.matches() ? find(ending.group(1), quantity) : List.of();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private List<Target> find(String text, ProfileQuantity quantity) {
    return Stream.of(
            byId.getOrDefault(text, Set.of()),
            byName.getOrDefault(text, Set.of()),
            byWords.getOrDefault(words(text), Set.of()))
        .map(
            all ->
                all.stream()
                    .filter(element -> has(element, quantity))
                    .map(element -> with(element, quantity))
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private Target register(Element element, Kind kind, List<String> loads) {
    Target target = new Target(kind, element.getId(), loads, ProfileQuantity.POWER);
    targets.put(element, target);
    if (element instanceof Participant participant && participant.getBid() == null) {
      withoutBid.add(target);
    }
    register(target, Objects.toString(element.getName(), ""));
    return target;
  }

  private void register(Target target, String name) {
    add(byId, target.id(), target);
    add(byName, name, target);
    for (String text : name.isBlank() ? List.of(target.id()) : List.of(target.id(), name)) {
      add(byWords, words(text), target);
      for (String prefix : PREFIXES.getOrDefault(target.kind(), List.of())) {
        add(byWords, words(prefix + " " + text), target);
        add(byWords, words(prefix + text), target);
      }
    }
  }

  private static void add(Map<String, Set<Target>> index, String key, Target target) {
    if (!key.isBlank()) {
      index.computeIfAbsent(key, absent -> new LinkedHashSet<>()).add(target);
    }
  }

  private static String words(String text) {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFKC);
    return SEPARATORS.matcher(composed).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }
}
