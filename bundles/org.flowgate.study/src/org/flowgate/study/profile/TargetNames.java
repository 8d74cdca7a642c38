package org.flowgate.study.profile;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.model.Zone;
import org.flowgate.sheets.Table;
import org.flowgate.study.profile.Target.Kind;

/** Finds the zones, loads and generators that a header could mean. */
final class TargetNames {
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern TRAILING_UNIT = Pattern.compile("(?i)(.*)[ _]([kMG]Wh?)");
  private static final Map<Kind, List<String>> PREFIXES =
      Map.of(
          Kind.ZONE, List.of("zone", "area", "region"),
          Kind.LOAD, List.of("load"),
          Kind.GENERATOR, List.of("generator", "gen"));

  private final Map<Element, Target> targets = new HashMap<>();
  private final Map<Target, String> flaws = new HashMap<>();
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
    }
  }

  /** Tries the id, then the name, then either without regard to letter case and punctuation. */
  Match match(String header) {
    Matcher trailing = TRAILING_UNIT.matcher(header);
    String unit = Table.unit(header);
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

  Target of(Element element) {
    return Objects.requireNonNull(targets.get(element));
  }

  /** Why a profile can have no effect on this target, if it cannot. */
  Optional<String> flaw(Target target) {
    return Optional.ofNullable(flaws.get(target)).map(flaw -> target.describe() + " " + flaw);
  }

  private List<Target> find(String text) {
    Set<Target> loose = byWords.getOrDefault(words(text), Set.of());
    return List.copyOf(byId.getOrDefault(text, byName.getOrDefault(text, loose)));
  }

  private Target register(Element element, Kind kind, List<String> loads) {
    Target target = new Target(kind, element.getId(), loads);
    targets.put(element, target);
    String name = Objects.toString(element.getName(), "");
    add(byId, target.id(), target);
    add(byName, name, target);
    for (String text : name.isBlank() ? List.of(target.id()) : List.of(target.id(), name)) {
      add(byWords, words(text), target);
      for (String prefix : PREFIXES.getOrDefault(kind, List.of())) {
        add(byWords, words(prefix + " " + text), target);
        add(byWords, words(prefix + text), target);
      }
    }
    return target;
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
