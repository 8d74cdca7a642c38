package org.flowgate.study.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.sheets.SheetException;

/**
 * Finds the columns that count the periods of a day or of an hour. Whatever its header, such a
 * column tells the rows of one day or hour apart, and runs through its numbers one by one.
 */
final class Counting {
  private static final int LONGEST_DAY_HOURS = 25;

  private final List<Counter> counters;
  private final Origin origin;
  private final int[] rows;
  private final Consumer<String> notes;
  private final Set<Integer> used = new HashSet<>();

  Counting(List<Counter> counters, Origin origin, int[] rows, Consumer<String> notes) {
    this.counters = new ArrayList<>(counters);
    this.counters.sort(Comparator.comparingLong(Counter::changes));
    this.origin = origin;
    this.rows = rows;
    this.notes = notes;
  }

  boolean uses(int column) {
    return used.contains(column);
  }

  /** The times of rows that have only a date; nothing if no column counts within the day. */
  Optional<Times> withinDays(int[] days) throws SheetException {
    if (Arrays.stream(days).anyMatch(day -> day != days[0])) {
      // A column that runs on from day to day only numbers the rows.
      counters.removeIf(counter -> counter.role() == TimeRole.NONE && !counter.restarts(days));
    }
    Optional<Counter> hours = named(TimeRole.HOUR, TimeRole.END, TimeRole.START);
    Optional<Counter> periods = named(TimeRole.PERIOD);
    if (periods.isPresent()
        && isKey(periods.get(), days)
        && periods.get().most() > LONGEST_DAY_HOURS) {
      // Periods that run through the day make the hour needless, and know about clock changes.
      hours = Optional.empty();
    }
    Optional<Counter> found = hours.isPresent() ? hours : choose(days, periods);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Counter outer = take(found.get());
    if (outer.most() > ClockTime.DAY / 2 && outer.values().allMatch(Counting::isHoursAndMinutes)) {
      return Optional.of(
          clock(days, outer, i -> outer.at(i) / 100 * ClockTime.HOUR + outer.at(i) % 100));
    }
    Optional<Counter> minutes = named(TimeRole.MINUTE);
    if (minutes.isPresent() && isClock(outer, take(minutes.get()))) {
      Counter minute = minutes.get();
      return Optional.of(clock(days, outer, i -> outer.at(i) * ClockTime.HOUR + minute.at(i)));
    }
    int[] slots =
        IntStream.range(0, rows.length).map(i -> days[i] * ClockTime.DAY + outer.at(i)).toArray();
    Optional<Counter> inner =
        outer.most() > LONGEST_DAY_HOURS ? Optional.empty() : inner(slots, outer);
    int step = inner.isPresent() ? ClockTime.HOUR : 0;
    Times times = new NumberedPeriods(origin, days, outer, rows, step).times(notes);
    return Optional.of(inner.isPresent() ? split(times, inner.get(), slots) : times);
  }

  /** Splits the hours of rows that share one, if a column counts within the hour. */
  Times withinHours(Times times) throws SheetException {
    boolean hourly =
        Arrays.stream(times.minutes()).allMatch(minute -> minute % ClockTime.HOUR == 0);
    Optional<Counter> inner = hourly ? inner(times.minutes(), null) : Optional.empty();
    return inner.isPresent() ? split(times, inner.get(), times.minutes()) : times;
  }

  private Optional<Counter> inner(int[] hours, @Nullable Counter outer) throws SheetException {
    if (4 * Arrays.stream(hours).distinct().count() > 3L * hours.length) {
      return Optional.empty();
    }
    counters.removeIf(counter -> counter == outer);
    return choose(hours, named(TimeRole.MINUTE, TimeRole.PERIOD));
  }

  /** The column that is named for it, or else the one that counts; several are ambiguous. */
  private Optional<Counter> choose(int[] times, Optional<Counter> named) throws SheetException {
    List<Counter> counting =
        counters.stream()
            .filter(counter -> counter.isSound() && stride(counter, times) > 0)
            .filter(counter -> counter.most() <= 2 * ClockTime.DAY)
            .toList();
    if (named.isPresent()
        && (counting.isEmpty() || !named.get().isSound() || isKey(named.get(), times))) {
      return named;
    }
    List<Counter> keys = counting.stream().filter(counter -> isKey(counter, times)).toList();
    boolean nested = !counting.isEmpty() && !keys.contains(counting.get(0));
    if (nested
        && keys.stream().noneMatch(key -> key.most() > LONGEST_DAY_HOURS && key.most() <= 300)) {
      return Optional.of(counting.get(0));
    }
    for (Counter other : keys) {
      Counter one = keys.get(0);
      if (IntStream.range(0, rows.length)
          .anyMatch(i -> one.at(i) - one.first() != other.at(i) - other.first())) {
        throw origin.error(
            rows[0],
            "either "
                + one
                + " or "
                + other
                + " could count the periods; "
                + ProfileOptions.ADVICE);
      }
    }
    return keys.stream().findFirst();
  }

  private static int stride(Counter counter, int[] times) {
    return IntStream.of(1, 5, 10, 15, 30, 100)
        .filter(size -> counter.countsWithin(times, size))
        .findFirst()
        .orElse(0);
  }

  /** Whether it makes nearly every row unique; the hour that comes twice is among the rest. */
  private boolean isKey(Counter counter, int[] times) {
    return counter.isSound() && 4L * counter.pairs(times).length > 3L * rows.length;
  }

  private Times split(Times hours, Counter inner, int[] slots) throws SheetException {
    take(inner);
    int stride = Math.max(1, stride(inner, slots));
    int parts = ClockTime.HOUR / stride;
    if (stride == 1 && inner.role() != TimeRole.MINUTE) {
      // Numbers that run on from hour to hour say how many an hour has by how many share one.
      long shared = Arrays.stream(slots).distinct().count();
      parts =
          inner.restarts(slots)
              ? inner.most() - inner.first() + 1
              : (int) ((rows.length + shared - 1) / shared);
    }
    if (parts == 0 || ClockTime.HOUR % parts != 0) {
      throw origin.error(
          rows[0], inner + " does not divide an hour evenly; " + ProfileOptions.ADVICE);
    }
    int first =
        inner.role() == TimeRole.MINUTE && inner.most() < ClockTime.HOUR ? 0 : inner.first();
    int[] minutes = hours.minutes().clone();
    for (int i = 0; i < minutes.length; i++) {
      minutes[i] += Math.floorMod(inner.at(i) / stride - first, parts) * (ClockTime.HOUR / parts);
    }
    return new Times(minutes, hours.offsets(), rows, ClockTime.HOUR / parts);
  }

  private Times clock(int[] days, Counter column, IntUnaryOperator minute) throws SheetException {
    ClockColumn clocks = new ClockColumn();
    IntStream.range(0, rows.length).forEach(i -> clocks.add(TimeOfDay.at(minute.applyAsInt(i))));
    return clocks.times(column.role(), true, days, rows, origin, notes);
  }

  /** Whether an hour and a minute are what a clock shows; it never shows 24:15 or 0:60. */
  private boolean isClock(Counter hour, Counter minute) {
    return hour.role() != TimeRole.END
        && minute.most() < ClockTime.HOUR
        && IntStream.range(0, rows.length).noneMatch(i -> hour.at(i) >= 24 && minute.at(i) > 0);
  }

  private static boolean isHoursAndMinutes(int value) {
    return value <= 2400 && value % 100 < ClockTime.HOUR && value % 5 == 0;
  }

  private Optional<Counter> named(TimeRole... roles) {
    return Arrays.stream(roles)
        .flatMap(role -> counters.stream().filter(counter -> counter.role() == role))
        .findFirst();
  }

  private Counter take(Counter counter) throws SheetException {
    counter.requireSound();
    if (used.add(counter.column()) && counter.role() == TimeRole.NONE) {
      notes.accept(
          origin
              + ": the column "
              + counter
              + " was taken to count the periods, from "
              + counter.first()
              + ".");
    }
    return counter;
  }
}
