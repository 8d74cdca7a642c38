package org.flowgate.market;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The checked values of all the options of a scheme. */
public final class Options {
  /** Not an option of any scheme: under this key a set-up keeps what to relax if it fails. */
  public static final String OR_ELSE = "orElse";

  /** No options at all. */
  public static final Options EMPTY = of(List.of(), Map.of());

  private final List<Option<?>> declared;
  private final Map<String, Object> values = new LinkedHashMap<>();

  private final Set<String> given = new HashSet<>();
  private final Map<String, String> forAnalyses = new LinkedHashMap<>();

  private Options(List<Option<?>> declared) {
    this.declared = List.copyOf(declared);
  }

  /**
   * Reads typed values by option id, and gives the other options their defaults.
   *
   * @throws IllegalArgumentException with a message for the user, for an unknown id or a bad value
   */
  public static Options of(List<Option<?>> declared, Map<String, String> typed) {
    Options options = new Options(declared);
    for (Option<?> option : declared) {
      String text = typed.get(option.id());
      options.values.put(option.id(), text == null ? option.defaultValue() : option.parse(text));
    }
    for (String id : typed.keySet()) {
      if (!options.values.containsKey(id) && id.contains(".")) {
        options.forAnalyses.put(id, typed.getOrDefault(id, ""));
      } else if (!options.values.containsKey(id) && !id.equals(OR_ELSE)) {
        String known = String.join(", ", options.values.keySet());
        throw new IllegalArgumentException(
            "There is no option '"
                + id
                + "'. "
                + (known.isEmpty() ? "The scheme has none." : "The options are: " + known + "."));
      }
    }
    options.given.addAll(typed.keySet());
    return options;
  }

  /** The value, or the option's default if the scheme does not declare it. */
  public <T> T get(Option<T> option) {
    Object value = values.get(option.id());
    return value == null ? option.defaultValue() : option.cast(value);
  }

  /** What the set-up keeps for analyses, under keys such as {@code rights.fund}. */
  public Map<String, String> forAnalyses() {
    return Collections.unmodifiableMap(forAnalyses);
  }

  /** Whether the user gave a value, even if it equals the default. */
  public boolean isGiven(Option<?> option) {
    return given.contains(option.id());
  }

  /** The value as a user would type it. */
  public <T> String text(Option<T> option) {
    return option.format(get(option));
  }

  public List<Option<?>> declared() {
    return declared;
  }

  /** Every value by id, in declared order: a Boolean, Integer, Double or String. */
  public Map<String, Object> values() {
    return Collections.unmodifiableMap(values);
  }
}
