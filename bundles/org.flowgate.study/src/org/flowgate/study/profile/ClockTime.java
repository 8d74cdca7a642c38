package org.flowgate.study.profile;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * A time as a clock shows it.
 *
 * @param minute since 1970 began on that clock
 * @param offset minutes ahead of UTC; or else {@link #LOCAL} or {@link #REPEATED}
 */
record ClockTime(int minute, int offset) {
  static final int HOUR = 60;
  static final int DAY = 24 * HOUR;

  /** The offset of a time that states none. */
  static final int LOCAL = Integer.MIN_VALUE;

  /** The offset of a local time in the hour after the clocks went back. */
  static final int REPEATED = LOCAL + 1;

  static LocalDateTime dateTime(int minute) {
    return LocalDateTime.ofEpochSecond(60L * minute, 0, ZoneOffset.UTC);
  }

  boolean hasOffset() {
    return offset > REPEATED;
  }

  ClockTime plus(int minutes) {
    return new ClockTime(minute + minutes, offset);
  }

  String label() {
    String suffix = offset == REPEATED ? " (repeated)" : "";
    return dateTime(minute)
        + (hasOffset() ? ZoneOffset.ofTotalSeconds(60 * offset).getId() : suffix);
  }
}
