package org.flowgate.study.profile;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flowgate.sheets.Row;
import org.flowgate.sheets.SheetException;
import org.flowgate.sheets.Table;
import org.flowgate.study.profile.DateText.Clock;

/** The columns of a sheet that say when each row is, and the times read from them so far. */
final class TimeColumns {
  private static final List<String> CALENDAR = List.of("year", "month", "day");
  private static final List<String> NUMBERED =
      List.of("period", "settlementperiod", "interval", "hour", "hourending", "he", "hr", "time");
  private static final List<String> OTHERS =
      List.of("minute", "timestamp", "datetime", "date", "snapshot", "start", "end");
  private static final Pattern ENDING = Pattern.compile("(hour|period|interval)?end(ing|time)?");
  private static final Clock MIDNIGHT = new Clock(0, ClockTime.LOCAL);

  private final List<String> keys;
  private final int date;
  private final int[] calendar;

  /** The column of the time of day, or of the period's number, where the date has none; or -1. */
  private final int timeOfDay;

  private final int minuteColumn;
  private final boolean numbered;
  private final IntStream.Builder dayFirst = IntStream.builder();
  private final IntStream.Builder monthFirst = IntStream.builder();
  private final IntStream.Builder within = IntStream.builder();
  private final IntStream.Builder offsets = IntStream.builder();
  private final IntStream.Builder rows = IntStream.builder();

  /** Finds the columns by their headers and by what the first row holds. */
  TimeColumns(List<String> headers, Row first, IntPredicate isProfile) {
    keys =
        IntStream.range(0, headers.size())
            .mapToObj(column -> isProfile.test(column) ? "" : Table.key(headers.get(column)))
            .toList();
    int[] free = IntStream.range(0, headers.size()).filter(isProfile.negate()).toArray();
    calendar = CALENDAR.stream().mapToInt(keys::indexOf).toArray();
    date = Arrays.stream(free).filter(c -> dateIn(first, c).isPresent()).findFirst().orElse(-1);
    int clock = Arrays.stream(free).filter(c -> isClock(first.text(c))).findFirst().orElse(-1);
    int number =
        NUMBERED.stream()
            .mapToInt(keys::indexOf)
            .filter(column -> column >= 0 && column != date)
            .findFirst()
            .orElse(-1);
    // A workbook gives every date a time, so midnight under a plain "Date" leaves the time open.
    boolean complete =
        date >= 0
            && dateIn(first, date)
                .flatMap(DateText::clock)
                .filter(time -> time.minute() > 0 || keys.get(date).contains("time"))
                .isPresent();
    timeOfDay = complete ? -1 : clock >= 0 ? clock : number;
    minuteColumn =
        timeOfDay >= 0 && clock < 0 && keys.get(timeOfDay).equals("hour")
            ? keys.indexOf("minute")
            : -1;
    numbered = timeOfDay >= 0 && clock < 0 && minuteColumn < 0;
  }

  /** Whether a header is one of the usual names of a time column. */
  static boolean isUsualHeader(String header) {
    String key = Table.key(header);
    return CALENDAR.contains(key) || NUMBERED.contains(key) || OTHERS.contains(key);
  }

  boolean arePresent() {
    return date >= 0 || Arrays.stream(calendar).allMatch(column -> column >= 0);
  }

  /** Whether a column is about time, even if others make it needless. */
  boolean includes(int column) {
    return column == date || column == timeOfDay || isUsualHeader(keys.get(column));
  }

  void read(Row row) throws SheetException {
    DateText day = date >= 0 ? requireDate(row) : calendarDate(row);
    Clock clock = day.clock().orElse(MIDNIGHT);
    if (numbered) {
      clock = new Clock(whole(row, timeOfDay, ClockTime.DAY + ClockTime.HOUR), ClockTime.LOCAL);
    } else if (minuteColumn >= 0) {
      int minute = whole(row, timeOfDay, 24) * ClockTime.HOUR + whole(row, minuteColumn, 59);
      clock = new Clock(minute, ClockTime.LOCAL);
    } else if (timeOfDay >= 0) {
      clock =
          Clock.parse(row.text(timeOfDay))
              .orElseThrow(() -> row.error(timeOfDay, "a time such as 14:00 is needed here"));
    }
    dayFirst.add(day.dayFirst());
    monthFirst.add(day.monthFirst());
    within.add(clock.minute());
    offsets.add(clock.offset());
    rows.add(row.rowNumber());
  }

  /** Settles what only all the rows together can tell. */
  Times finish(Origin origin, Consumer<String> notes) throws SheetException {
    int[] rowNumbers = rows.build().toArray();
    int[] days = days(origin, rowNumbers, notes);
    int[] minutes = within.build().toArray();
    if (numbered) {
      return new NumberedPeriods(origin, days, minutes, rowNumbers).times();
    }
    Arrays.setAll(minutes, i -> days[i] * ClockTime.DAY + minutes[i]);
    if (ENDING
        .matcher(keys.get(timeOfDay >= 0 ? timeOfDay : date >= 0 ? date : calendar[2]))
        .matches()) {
      int step =
          Spacing.commonest(Arrays.stream(minutes).sorted().toArray()).orElse(ClockTime.HOUR);
      Arrays.setAll(minutes, i -> minutes[i] - step);
    }
    return new Times(minutes, offsets.build().toArray(), rowNumbers, 0);
  }

  /** Chooses between 01/02 as 1 February and as 2 January. */
  private int[] days(Origin origin, int[] rowNumbers, Consumer<String> notes)
      throws SheetException {
    int[] european = dayFirst.build().toArray();
    int[] american = monthFirst.build().toArray();
    int notEuropean = firstImpossible(european);
    int notAmerican = firstImpossible(american);
    if (notEuropean >= 0 && notAmerican >= 0) {
      throw origin.error(
          rowNumbers[notAmerican],
          "this date has the day first, but that of row "
              + rowNumbers[notEuropean]
              + " has the month first");
    }
    if (notEuropean >= 0 || notAmerican >= 0 || Arrays.equals(european, american)) {
      return notEuropean >= 0 ? american : european;
    }
    if (isUnbroken(european) == isUnbroken(american)) {
      int row = Arrays.mismatch(european, american);
      throw origin.error(
          rowNumbers[row],
          "the date could be "
              + LocalDate.ofEpochDay(european[row])
              + " or "
              + LocalDate.ofEpochDay(american[row])
              + "; write it in one of those two ways");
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

  private Optional<DateText> dateIn(Row row, int column) {
    String text = row.text(column);
    return DateText.parse(text)
        .or(() -> isUsualHeader(keys.get(column)) ? DateText.parseSerial(text) : Optional.empty());
  }

  private static boolean isClock(String text) {
    return text.contains(":") && Clock.parse(text).isPresent();
  }

  private DateText requireDate(Row row) throws SheetException {
    return dateIn(row, date)
        .orElseThrow(
            () -> row.error(date, "a date and time such as 2020-07-01 14:00 is needed here"));
  }

  private DateText calendarDate(Row row) throws SheetException {
    return DateText.of(
            whole(row, calendar[0], 9999),
            whole(row, calendar[1], 12),
            whole(row, calendar[2], 31),
            null)
        .orElseThrow(() -> row.error(calendar[2], "there is no such date"));
  }

  private static int whole(Row row, int column, int most) throws SheetException {
    double value = row.number(column);
    if (value != Math.rint(value) || value < 0 || value > most) {
      throw row.error(column, "a whole number of at most " + most + " is needed here");
    }
    return (int) value;
  }
}
