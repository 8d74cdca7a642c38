package org.flowgate.study.profile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.flowgate.sheets.SheetException;

/** Turns a date and the number of a period within it into a time. */
final class NumberedPeriods {
  private static final int[] LENGTHS = {60, 30, 15, 10, 5, 1};
  private static final int USUAL_CHANGE = 2 * ClockTime.HOUR;

  private final Origin origin;
  private final int[] days;
  private final int[] numbers;
  private final int[] rows;
  private final int first;

  /** For each day, the places in it that have a row, counted from 0. */
  private final Map<Integer, BitSet> places = new HashMap<>();

  NumberedPeriods(Origin origin, int[] days, int[] numbers, int[] rows) {
    this.origin = origin;
    this.days = days;
    this.numbers = numbers;
    this.rows = rows;
    first = Arrays.stream(numbers).anyMatch(number -> number == 0) ? 0 : 1;
    for (int i = 0; i < days.length; i++) {
      places.computeIfAbsent(days[i], day -> new BitSet()).set(numbers[i] - first);
    }
  }

  Times times() throws SheetException {
    int step = step();
    int[] minutes = new int[days.length];
    int[] offsets = new int[days.length];
    Map<Integer, Change> changes = new HashMap<>();
    for (int i = 0; i < days.length; i++) {
      Change change = changes.computeIfAbsent(days[i], day -> change(day, step));
      int elapsed = (numbers[i] - first) * step;
      if (elapsed >= ClockTime.DAY - change.shift()) {
        throw origin.error(
            rows[i],
            "period "
                + numbers[i]
                + " does not fit into a day of "
                + ClockTime.DAY / step
                + " periods that begins with period "
                + first);
      }
      int sinceChange = elapsed - change.elapsed();
      minutes[i] = days[i] * ClockTime.DAY + elapsed + (sinceChange >= 0 ? change.shift() : 0);
      boolean repeated = change.shift() < 0 && sinceChange >= 0 && sinceChange < ClockTime.HOUR;
      offsets[i] = repeated ? ClockTime.REPEATED : ClockTime.LOCAL;
    }
    return new Times(minutes, offsets, rows, step);
  }

  /** So many minutes into a day, the clocks move by the shift. */
  private record Change(int elapsed, int shift) {}

  /** The longest period with which the median day has no more than 25 hours. */
  private int step() {
    int[] counts = places.values().stream().mapToInt(BitSet::length).sorted().toArray();
    int usual = counts[counts.length / 2];
    return Arrays.stream(LENGTHS)
        .filter(length -> usual * length <= ClockTime.DAY + ClockTime.HOUR)
        .findFirst()
        .orElse(1);
  }

  private Change change(int day, int step) {
    BitSet taken = places.getOrDefault(day, new BitSet());
    int length = taken.length() * step;
    boolean whole = taken.cardinality() == taken.length();
    if (length > ClockTime.DAY) {
      OptionalInt hour = ClockChanges.hourOn(day, false);
      if (hour.isPresent() || whole && length == ClockTime.DAY + ClockTime.HOUR && first == 1) {
        return new Change(hour.orElse(USUAL_CHANGE) + ClockTime.HOUR, -ClockTime.HOUR);
      }
    } else if (whole && length == ClockTime.DAY - ClockTime.HOUR) {
      OptionalInt hour = ClockChanges.hourOn(day, true);
      if (hour.isPresent()) {
        return new Change(hour.getAsInt(), ClockTime.HOUR);
      }
    }
    return new Change(0, 0);
  }
}
