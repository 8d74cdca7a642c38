package org.flowgate.study.profile;

import java.util.List;
import java.util.Locale;
import org.flowgate.model.ProfileQuantity;

/**
 * What a profile is about.
 *
 * @param loads for a zone, the ids of its loads in service. They are fixed when the profile is
 *     read, so that a study may go on to draw other zones
 */
public record Target(Kind kind, String id, List<String> loads, ProfileQuantity quantity) {
  /** The kinds of element. The first three say what their power means. */
  public enum Kind {
    /** The total fixed load of a zone. */
    ZONE,
    /** The fixed part of a load. */
    LOAD,
    /** The available output of a generator. */
    GENERATOR,
    STORAGE,
    RESERVE,
    BRANCH,
    DC_LINK,
    TECHNOLOGY;

    String word() {
      return this == DC_LINK ? "DC link" : name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether it gives the power of an element of a kind. */
  public boolean isPowerOf(Kind wanted) {
    return kind == wanted && quantity == ProfileQuantity.POWER;
  }

  /** Whether a value below zero has no meaning. */
  boolean isNeverNegative() {
    return switch (quantity) {
      case POWER -> kind == Kind.GENERATOR || kind == Kind.RESERVE;
      case INFLOW, IN_SERVICE -> true;
      case RATING -> kind == Kind.BRANCH;
      case PRICE -> kind == Kind.STORAGE;
      default -> false;
    };
  }

  /** "zone 1" or "generator G1 price", for messages. As a header, it names this target. */
  public String describe() {
    return (kind.word() + " " + id + " " + word(quantity)).stripTrailing();
  }

  static String word(ProfileQuantity quantity) {
    return quantity == ProfileQuantity.POWER
        ? ""
        : quantity.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
