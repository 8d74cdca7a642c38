package org.flowgate.study.profile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time of day as people and programs write it, or a range that begins with one.
 *
 * @param minute after midnight; 24:00 and elapsed times beyond it are allowed
 * @param offset as in {@link ClockTime}
 * @param end the minute of the day that follows a dash, or {@link #NO_END}
 * @param undecided whether the dash could as well be the sign of the offset, as in 08:00-09:00
 * @param named whether the offset comes from a name such as CET
 */
record TimeOfDay(int minute, int offset, int end, boolean undecided, boolean named) {
  static final int NO_END = -1;
  static final TimeOfDay MIDNIGHT = at(0);

  private static final int LARGEST_OFFSET = 17 * ClockTime.HOUR;

  /** Groups: elapsed days, hour, letter, minute, second, AM or PM, and the rest. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(\\d{1,3}) DAYS?,? )?(\\d{3,4}(?=:)|\\d\\d?)(?:([AB])(?=:))?"
              + "(?:[:.H]?(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,]\\d+)?)?)? ?(?:([AP])\\.?M\\b\\.?)? ?(.*)");

  /** Groups: mark of a repeated hour, name, sign, hours, minutes, and the end of a range. */
  private static final Pattern ZONE =
      Pattern.compile(
          "([AB*])?(?:H|UHR)? ?\\(?(Z|[A-Z]{3,4}|[ECMP]T|[A-Z]+/[A-Z_/]+)?"
              + "(?:([-+])(\\d\\d?)(?::?(\\d\\d))?)?\\)?(?:\\[.*])?(?: ?(?:[-\u2013/]|TO |BIS ) ?(.+))?");

  private static final Map<String, Integer> OFFSETS = new HashMap<>();

  // Names that several zones share, such as IST, leave the time local.
  static {
    offset(0, "Z UTC GMT WET");
    offset(60, "CET MEZ BST WEST");
    offset(120, "CEST MESZ EET SAST");
    offset(180, "EEST MSK");
    offset(480, "AWST SGT");
    offset(540, "JST KST");
    offset(570, "ACST");
    offset(600, "AEST");
    offset(630, "ACDT");
    offset(660, "AEDT");
    offset(720, "NZST");
    offset(780, "NZDT");
    offset(-240, "EDT");
    offset(-300, "EST CDT");
    offset(-360, "CST MDT");
    offset(-420, "MST PDT");
    offset(-480, "PST");
  }

  private static void offset(int minutes, String names) {
    for (String name : names.split(" ")) {
      OFFSETS.put(name, minutes);
    }
  }

  static TimeOfDay at(int minute) {
    return new TimeOfDay(minute, ClockTime.LOCAL, NO_END, false, false);
  }

  static boolean isZoneName(String text) {
    return OFFSETS.containsKey(text);
  }

  /** Rounds to the minute, because spreadsheets drift to 00:59:59. */
  static Optional<TimeOfDay> parse(String text) {
    Matcher time = TIME.matcher(DateText.tidy(text));
    if (!time.matches() || DateText.number(time, 4) > 59) {
      return Optional.empty();
    }
    Matcher zone = ZONE.matcher(time.group(7));
    if (!zone.matches() || DateText.number(zone, 5) > 59) {
      return Optional.empty();
    }
    int hour = DateText.number(time, 2);
    if (time.group(6) != null && hour <= 12) {
      hour = hour % 12 + ("P".equals(time.group(6)) ? 12 : 0);
    }
    int minute =
        DateText.number(time, 1) * ClockTime.DAY
            + hour * ClockTime.HOUR
            + DateText.number(time, 4)
            + (DateText.number(time, 5) >= 30 ? 1 : 0);
    String mark = time.group(3) == null ? zone.group(1) : time.group(3);
    return withZone(minute, mark != null && !mark.equals("A"), zone);
  }

  private static Optional<TimeOfDay> withZone(int minute, boolean repeated, Matcher zone) {
    String name = zone.group(2);
    String sign = zone.group(3);
    String rest = zone.group(6);
    int ahead = DateText.number(zone, 4) * ClockTime.HOUR + DateText.number(zone, 5);
    int local = repeated ? ClockTime.REPEATED : ClockTime.LOCAL;
    if ("-".equals(sign) && name == null && rest == null) {
      return Optional.of(new TimeOfDay(minute, local, ahead, true, false));
    }
    int offset = name == null ? local : OFFSETS.getOrDefault(name, local);
    if (sign != null) {
      offset = sign.equals("-") ? -ahead : ahead;
    }
    boolean named = sign == null && offset != 0 && offset != local;
    return ahead > LARGEST_OFFSET
        ? Optional.empty()
        : Optional.of(
            new TimeOfDay(minute, offset, rest == null ? NO_END : endIn(rest), false, named));
  }

  private static int endIn(String text) {
    // Bounds the recursion through a text of many dashes.
    if (text.length() > 48) {
      return NO_END;
    }
    return DateText.parse(text)
        .flatMap(DateText::clock)
        .or(() -> parse(text))
        .map(TimeOfDay::minute)
        .orElse(NO_END);
  }

  /** The offset if an undecided dash is its sign. */
  int offsetIfSigned() {
    return undecided ? -end : offset;
  }

  boolean canBeSigned() {
    return !undecided || end <= LARGEST_OFFSET;
  }

  /** The minutes up to its end, at most a day; 0 if it has none. */
  int length() {
    return end == NO_END ? 0 : Math.floorMod(end - minute - 1, ClockTime.DAY) + 1;
  }
}
