package org.flowgate.study.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowgate.sheets.SheetException;

/** The times of day of a sheet's rows, and what only all of them together can tell. */
final class ClockColumn {
  private final List<TimeOfDay> clocks = new ArrayList<>();

  void add(TimeOfDay clock) {
    clocks.add(clock);
  }

  /** A workbook gives every date a time, so midnight alone leaves the time open. */
  boolean isAllMidnight() {
    return clocks.stream().allMatch(clock -> clock.minute() == 0);
  }

  /**
   * When the rows begin.
   *
   * @param own whether the times have a column of their own, beside that of the date
   */
  Times times(
      TimeRole role, boolean own, int[] days, int[] rows, Origin origin, Consumer<String> notes)
      throws SheetException {
    int[] minutes = new int[days.length];
    Arrays.setAll(minutes, i -> days[i] * ClockTime.DAY + minuteOfDay(i, days));
    int length = rangeLength(own, rows, origin);
    int[] offsets =
        clocks.stream()
            .mapToInt(clock -> length > 0 ? clock.offset() : clock.offsetIfSigned())
            .toArray();
    if (length == 0) {
      int step =
          Spacing.commonest(Arrays.stream(minutes).sorted().toArray()).orElse(ClockTime.HOUR);
      boolean evident =
          role != TimeRole.START && role != TimeRole.END && runsToMidnight(minutes, days, step);
      if (evident) {
        notes.accept(
            origin + ": each time was taken as the end of its period, since days end at 24:00.");
      }
      if (evident || role == TimeRole.END) {
        Arrays.setAll(minutes, i -> minutes[i] - step);
      }
    }
    if (isLocalUnderOneName(minutes, offsets)) {
      Arrays.fill(offsets, ClockTime.LOCAL);
    }
    return new Times(minutes, offsets, rows, length);
  }

  /** Some write the end of a day as 00:00, still under that day's date. */
  private int minuteOfDay(int i, int[] days) {
    boolean closesDay =
        clocks.get(i).minute() == 0
            && i >= 2
            && days[i - 2] == days[i]
            && clocks.get(i - 1).minute() >= ClockTime.DAY - ClockTime.HOUR
            && clocks.get(i - 1).minute() > clocks.get(i - 2).minute()
            && clocks.get(i - 2).minute() >= ClockTime.DAY - 2 * ClockTime.HOUR
            && (i + 1 == days.length || days[i + 1] == days[i] + 1);
    return closesDay ? ClockTime.DAY : clocks.get(i).minute();
  }

  /** Whether a day runs from one step after midnight up to 24:00, and none begins at 00:00. */
  private static boolean runsToMidnight(int[] minutes, int[] days, int step) {
    int[] within =
        IntStream.range(0, days.length)
            .map(i -> minutes[i] - days[i] * ClockTime.DAY)
            .sorted()
            .toArray();
    return within[0] == step
        && step < ClockTime.DAY
        && Arrays.binarySearch(within, ClockTime.DAY) >= 0;
  }

  /**
   * The length of the ranges, or 0 if the times are none. An end follows its start; an offset
   * stays.
   */
  private int rangeLength(boolean own, int[] rows, Origin origin) throws SheetException {
    int[] lengths = clocks.stream().mapToInt(TimeOfDay::length).sorted().toArray();
    int usual = lengths[lengths.length / 2];
    if (clocks.stream().allMatch(clock -> clock.undecided() || clock.length() == 0)) {
      long ends = clocks.stream().mapToInt(TimeOfDay::end).distinct().count();
      boolean follows =
          lengths[0] == lengths[lengths.length - 1] && (ends > 1 || own || usual <= ClockTime.HOUR);
      if (!follows && ends <= 2 && clocks.stream().allMatch(TimeOfDay::canBeSigned)) {
        return 0;
      }
    }
    for (int i = 0; i < rows.length; i++) {
      int length = clocks.get(i).length();
      int excess = Math.floorMod(length - usual, ClockTime.DAY);
      // The range in which the clocks change looks an hour longer or shorter.
      boolean atChange =
          (excess == ClockTime.HOUR || excess == ClockTime.DAY - ClockTime.HOUR)
              && clocks.get(i).minute() < 4 * ClockTime.HOUR;
      if (excess != 0 && !atChange && length > 0) {
        throw origin.error(
            rows[i],
            "this period lasts "
                + length
                + " minutes, but most last "
                + usual
                + "; periods of another length need a file of their own");
      }
    }
    // 08:00-08:59 names the last minute, and not the end.
    return usual % 5 == 4 ? usual + 1 : usual;
  }

  /**
   * Many write CET all year round for the local clock, which shows where an hour comes twice or not
   * at all.
   */
  private boolean isLocalUnderOneName(int[] minutes, int[] offsets) {
    if (!clocks.stream().allMatch(TimeOfDay::named)
        || Arrays.stream(offsets).distinct().count() > 1) {
      // Others name the zone only in the hours around a change.
      return clocks.stream().anyMatch(TimeOfDay::named)
          && Arrays.stream(offsets).anyMatch(offset -> offset == ClockTime.LOCAL);
    }
    int[] sorted = Arrays.stream(minutes).sorted().toArray();
    int step = Spacing.commonest(sorted).orElse(ClockTime.HOUR);
    return IntStream.range(1, sorted.length)
        .anyMatch(
            i ->
                sorted[i] == sorted[i - 1] && ClockChanges.changesAt(sorted[i], false)
                    || sorted[i] - sorted[i - 1] == step + ClockTime.HOUR
                        && ClockChanges.changesAt(sorted[i - 1] + step, true));
  }
}
