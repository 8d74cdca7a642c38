package org.flowgate.study.profile;

import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Tells a clock change from a fault in the data. Local times do not say where they are from, so an
 * hour counts as skipped or repeated if the clocks of any time zone skipped or repeated it.
 */
final class ClockChanges {
  /** Where zones change on one day but at different hours, these decide. */
  private static final List<String> USUAL_ZONES =
      List.of("Europe/Berlin", "America/New_York", "Australia/Sydney", "Pacific/Auckland");

  private static final List<ZoneRules> RULES =
      Stream.concat(USUAL_ZONES.stream(), ZoneId.getAvailableZoneIds().stream().sorted())
          .map(id -> ZoneId.of(id).getRules())
          .distinct()
          .toList();

  private ClockChanges() {}

  /** Whether the hour that begins at this local minute was skipped, or else repeated, somewhere. */
  static boolean changesAt(int minute, boolean skipped) {
    return RULES.stream().anyMatch(rules -> changesAt(rules, minute, skipped));
  }

  /** The start, in minutes after midnight, of the hour that a day skips, or else repeats. */
  static OptionalInt hourOn(int epochDay, boolean skipped) {
    for (ZoneRules rules : RULES) {
      for (int start = 0; start < ClockTime.DAY; start += ClockTime.HOUR) {
        if (changesAt(rules, epochDay * ClockTime.DAY + start, skipped)) {
          return OptionalInt.of(start);
        }
      }
    }
    return OptionalInt.empty();
  }

  private static boolean changesAt(ZoneRules rules, int minute, boolean skipped) {
    ZoneOffsetTransition change = rules.getTransition(ClockTime.dateTime(minute));
    return change != null && change.isGap() == skipped;
  }
}
