package org.flowgate.study.profile;

import java.util.List;
import java.util.Locale;

/**
 * What a profile is about.
 *
 * @param loads for a zone, the ids of its loads in service. They are fixed when the profile is
 *     read, so that a study may go on to draw other zones
 */
public record Target(Kind kind, String id, List<String> loads) {
  /** What the values mean. */
  public enum Kind {
    /** The total fixed load of a zone. */
    ZONE,
    /** The fixed part of a load. */
    LOAD,
    /** The available output of a generator. */
    GENERATOR;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** "zone 1" or "generator G1", for messages. */
  public String describe() {
    return kind.word() + " " + id;
  }
}
