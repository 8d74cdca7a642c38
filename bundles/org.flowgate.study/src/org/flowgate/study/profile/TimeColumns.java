package org.flowgate.study.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.sheets.HeadedTable;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.SheetException;

/** The columns of a sheet that say when each row is, and the times read from them so far. */
final class TimeColumns {
  /** 14:00, 14h00, 08.00 and the ranges 14-15 and 14.00-15.00 are times; 14 alone counts hours. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i).*\\d[AB]?[:h]\\d.*|[\\d.]{1,5} ?[-\u2013] ?[\\d.]{1,5}|\\d\\d? ?[AP]M|0\\d\\.\\d\\d");

  private static final int MOST_COUNTERS = 12;

  private final List<TimeRole> roles;
  private final boolean from1904;
  private final int date;
  private final int[] calendar;
  private final int clock;
  private final List<Counter> counters = new ArrayList<>();
  private final DayOrder dates = new DayOrder();
  private final ClockColumn besideDates = new ClockColumn();
  private final ClockColumn clocks = new ClockColumn();
  private final IntStream.Builder rows = IntStream.builder();
  private final int[] calendarAbove = {-1, -1, -1};
  private @Nullable DateText dateAbove;
  private @Nullable SheetException clockFault;
  private IntPredicate counted = column -> false;

  /**
   * Finds the columns that may tell the time, by their headers and by what the first row holds.
   *
   * @param stated roles by the key of the header, which come before any that are guessed
   */
  TimeColumns(
      List<String> headers,
      Row first,
      IntPredicate isProfile,
      Map<String, TimeRole> stated,
      boolean from1904) {
    this.from1904 = from1904;
    IntPredicate isStated = column -> stated.containsKey(HeadedTable.key(headers.get(column)));
    roles =
        IntStream.range(0, headers.size())
            .mapToObj(
                column ->
                    isProfile.test(column)
                        ? TimeRole.NONE
                        : stated.getOrDefault(
                            HeadedTable.key(headers.get(column)),
                            TimeRole.suggestedBy(headers.get(column))))
            .toList();
    // The start of a period is safer than its end, whose length must be worked out.
    List<Integer> free =
        IntStream.range(0, headers.size())
            .filter(isProfile.negate())
            .boxed()
            .sorted(
                Comparator.comparing((Integer c) -> !isStated.test(c))
                    .thenComparing(c -> roles.get(c) == TimeRole.END))
            .toList();
    calendar =
        Stream.of(TimeRole.YEAR, TimeRole.MONTH, TimeRole.DAY).mapToInt(roles::indexOf).toArray();
    date = free.stream().filter(c -> dateIn(first, c).isPresent()).findFirst().orElse(-1);
    List<Integer> others =
        free.stream().filter(c -> c != date && dateIn(first, c).isEmpty()).toList();
    boolean anyStated = others.stream().anyMatch(c -> isStated.test(c) && roles.get(c).counts());
    List<Integer> open = others.stream().filter(c -> !anyStated || isStated.test(c)).toList();
    clock = open.stream().filter(c -> isClock(first.text(c))).findFirst().orElse(-1);
    for (int column : open) {
      TimeRole role = roles.get(column);
      boolean unnamed =
          role == TimeRole.NONE
              && Counter.isLabel(first.text(column))
              && counters.size() < MOST_COUNTERS;
      if (unnamed || role.counts() && !isClock(first.text(column))) {
        counters.add(new Counter(column, headers.get(column), role));
      }
    }
  }

  boolean arePresent() {
    return date >= 0 || IntStream.of(calendar).allMatch(column -> column >= 0);
  }

  /** Whether a column is about time, even if others make it needless. Ask after {@link #finish}. */
  boolean includes(int column) {
    return column == date
        || column == clock
        || roles.get(column) != TimeRole.NONE
        || counted.test(column);
  }

  /** Whether a row has nothing like a time, as a note or a row of totals has not. */
  boolean isAbsentFrom(Row row) {
    int day = date >= 0 ? date : calendar[2];
    IntPredicate digit =
        column -> !row.isEmpty(column) && Character.isDigit(row.text(column).charAt(0));
    if (!row.isEmpty(day)) {
      return !digit.test(day) && dateIn(row, day).isEmpty();
    }
    return !digit.test(clock)
        && counters.stream().noneMatch(counter -> digit.test(counter.column()));
  }

  void read(Row row) throws SheetException {
    DateText day = date >= 0 ? requireDate(row) : calendarDate(row);
    dateAbove = day;
    dates.add(day);
    besideDates.add(day.clock().orElse(TimeOfDay.MIDNIGHT));
    if (clock >= 0 && clockFault == null) {
      TimeOfDay.parse(row.text(clock))
          .ifPresentOrElse(
              clocks::add,
              () -> clockFault = row.error(clock, "a time such as 14:00 is needed here"));
    }
    counters.forEach(counter -> counter.read(row));
    rows.add(row.rowNumber());
  }

  /** Settles what only all the rows together can tell. */
  Times finish(Origin origin, Consumer<String> notes) throws SheetException {
    int[] numbers = rows.build().toArray();
    TimeRole dateRole = date >= 0 ? roles.get(date) : TimeRole.DAY;
    int[] days = dates.days(dateRole, origin, numbers, notes);
    Counting counting = new Counting(counters, origin, numbers, notes);
    counted = counting::uses;
    if (besideDates.isAllMidnight()) {
      SheetException fault = clockFault;
      if (fault != null) {
        throw fault;
      }
      if (clock >= 0) {
        return counting.withinHours(
            clocks.times(roles.get(clock), true, days, numbers, origin, notes));
      }
      Optional<Times> numbered = counting.withinDays(days);
      if (numbered.isPresent()) {
        return numbered.get();
      }
    }
    return counting.withinHours(besideDates.times(dateRole, false, days, numbers, origin, notes));
  }

  private Optional<DateText> dateIn(Row row, int column) {
    String text = row.text(column);
    return DateText.parse(text)
        .or(
            () ->
                roles.get(column) != TimeRole.NONE
                    ? DateText.parseSerial(text, from1904)
                    : Optional.empty());
  }

  private static boolean isClock(String text) {
    return CLOCK.matcher(DateText.tidy(text)).matches() && TimeOfDay.parse(text).isPresent();
  }

  /** A date that is written once for all the rows of its day holds for those below it. */
  private DateText requireDate(Row row) throws SheetException {
    DateText above = dateAbove;
    boolean dayOnly = above != null && above.clock().map(TimeOfDay::minute).orElse(0) == 0;
    if (above != null && dayOnly && row.isEmpty(date) && !isAbsentFrom(row)) {
      return above;
    }
    row.requireValue(date);
    return dateIn(row, date)
        .orElseThrow(
            () -> row.error(date, "a date and time such as 2020-07-01 14:00 is needed here"));
  }

  private DateText calendarDate(Row row) throws SheetException {
    for (int part = 0; part < calendar.length; part++) {
      if (calendarAbove[part] < 0 || !row.isEmpty(calendar[part])) {
        double value = row.number(calendar[part]);
        if (value != Math.rint(value) || value < 0 || value > 9999) {
          throw row.error(calendar[part], "a whole number of at most 9999 is needed here");
        }
        calendarAbove[part] = (int) value;
      }
    }
    return DateText.of(calendarAbove[0], calendarAbove[1], calendarAbove[2], null)
        .orElseThrow(() -> row.error(calendar[2], "there is no such date"));
  }
}
