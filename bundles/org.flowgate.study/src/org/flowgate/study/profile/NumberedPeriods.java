package org.flowgate.study.profile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.flowgate.sheets.SheetException;

/** Turns a date and the number of a period within it into a time. */
final class NumberedPeriods {
  private static final int[] LENGTHS = {60, 30, 15, 10, 5, 1};
  private static final int USUAL_CHANGE = 2 * ClockTime.HOUR;

  private final Origin origin;
  private final int[] days;
  private final Counter numbers;
  private final int[] rows;
  private final int first;
  private final int step;

  /** For each day, the places in it that have a row, counted from 0. */
  private final Map<Integer, BitSet> places = new HashMap<>();

  /** The length of a period is found from their number if it is given as 0. */
  NumberedPeriods(Origin origin, int[] days, Counter numbers, int[] rows, int length) {
    this.origin = origin;
    this.days = days;
    this.numbers = numbers;
    this.rows = rows;
    first = numbers.first();
    for (int i = 0; i < days.length; i++) {
      places.computeIfAbsent(days[i], day -> new BitSet()).set(numbers.at(i) - first);
    }
    step = length > 0 ? length : step();
  }

  Times times(Consumer<String> notes) throws SheetException {
    requireOneLength();
    boolean partial =
        places.values().stream().allMatch(day -> 4 * day.length() * step < 3 * ClockTime.DAY);
    if (partial && numbers.role() == TimeRole.PERIOD) {
      notes.accept(
          origin
              + ": no day is whole, so "
              + numbers
              + " was taken to count periods of "
              + step
              + " minutes.");
    }
    // An hour that ends at 0 began the day before.
    int early = numbers.role() == TimeRole.END && first == 0 ? step : 0;
    int[] minutes = new int[days.length];
    int[] offsets = new int[days.length];
    Map<Integer, Change> changes = new HashMap<>();
    for (int i = 0; i < days.length; i++) {
      Change change = changes.computeIfAbsent(days[i], this::change);
      int elapsed = (numbers.at(i) - first) * step;
      if (elapsed >= ClockTime.DAY - change.shift()) {
        throw origin.error(
            rows[i],
            "period "
                + numbers.at(i)
                + " does not fit into a day of "
                + ClockTime.DAY / step
                + " periods that begins with period "
                + first
                + "; mend the row, or "
                + ProfileOptions.ADVICE);
      }
      int sinceChange = elapsed - change.elapsed();
      minutes[i] =
          days[i] * ClockTime.DAY + elapsed + (sinceChange >= 0 ? change.shift() : 0) - early;
      boolean repeated = change.shift() < 0 && sinceChange >= 0 && sinceChange < ClockTime.HOUR;
      offsets[i] = repeated || numbers.isRepeated(i) ? ClockTime.REPEATED : ClockTime.LOCAL;
    }
    return new Times(minutes, offsets, rows, step);
  }

  /** A whole day of hours among days of quarter hours would shrink to its first six hours. */
  private void requireOneLength() throws SheetException {
    int last = Arrays.stream(days).max().orElse(0);
    for (int i = 0; i < days.length; i++) {
      int count = places.getOrDefault(days[i], new BitSet()).length();
      if (days[i] != last && count % 24 == 0 && 2 * count * step <= ClockTime.DAY) {
        throw origin.error(
            rows[i],
            "this day has "
                + count
                + " periods, but most have "
                + ClockTime.DAY / step
                + "; periods of another length need a file of their own");
      }
    }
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

  private Change change(int day) {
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
