package org.flowgate.study.profile;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flowgate.sheets.SheetException;

/** Chooses between 01/02 as 1 February and as 2 January, from all the dates of a sheet. */
final class DayOrder {
  private final IntStream.Builder dayFirst = IntStream.builder();
  private final IntStream.Builder monthFirst = IntStream.builder();

  void add(DateText date) {
    dayFirst.add(date.dayFirst());
    monthFirst.add(date.monthFirst());
  }

  /** The epoch day of each row. */
  int[] days(TimeRole stated, Origin origin, int[] rows, Consumer<String> notes)
      throws SheetException {
    int[] european = dayFirst.build().toArray();
    int[] american = monthFirst.build().toArray();
    int notEuropean = firstImpossible(european);
    int notAmerican = firstImpossible(american);
    if (stated == TimeRole.DMY || stated == TimeRole.MDY) {
      int impossible = stated == TimeRole.DMY ? notEuropean : notAmerican;
      if (impossible >= 0) {
        throw origin.error(rows[impossible], "this is no date in the order " + stated.word());
      }
      return stated == TimeRole.DMY ? european : american;
    }
    if (notEuropean >= 0 && notAmerican >= 0) {
      throw origin.error(
          rows[notAmerican],
          "this date has the day first, but that of row "
              + rows[notEuropean]
              + " has the month first");
    }
    if (notEuropean >= 0 || notAmerican >= 0 || Arrays.equals(european, american)) {
      return notEuropean >= 0 ? american : european;
    }
    if (isUnbroken(european) == isUnbroken(american)) {
      int row = Arrays.mismatch(european, american);
      throw origin.error(
          rows[row],
          "the date could be "
              + LocalDate.ofEpochDay(european[row])
              + " or "
              + LocalDate.ofEpochDay(american[row])
              + "; write it in one of those two ways, or state its order with --time-columns"
              + " dmy=HEADER or mdy=HEADER");
    }
    notes.accept(
        origin
            + ": dates were read with the "
            + (isUnbroken(european) ? "day" : "month")
            + " first, since only then do the days follow each other.");
    return isUnbroken(european) ? european : american;
  }

  private static int firstImpossible(int[] days) {
    return IntStream.range(0, days.length)
        .filter(i -> days[i] == DateText.NONE)
        .findFirst()
        .orElse(-1);
  }

  private static boolean isUnbroken(int[] days) {
    int[] distinct = Arrays.stream(days).distinct().sorted().toArray();
    return distinct[distinct.length - 1] - distinct[0] < distinct.length;
  }
}
