package org.flowgate.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A horizontal axis of periods. Period n spans n to n + 1, so a gap in time takes no room.
 *
 * @param starts of the periods, such as {@code 2020-07-01T14:00}
 */
public record TimeAxis(List<String> starts) {
  private static final Pattern START = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d.*");
  private static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

  /** Ways to cut time, the finest first. A tick stands where a way's number changes. */
  private static final List<ToIntFunction<String>> CUTS =
      List.of(
          start -> start.hashCode(),
          start -> 24 * dayNumber(start) + hour(start),
          start -> 8 * dayNumber(start) + hour(start) / 3,
          start -> 4 * dayNumber(start) + hour(start) / 6,
          start -> 2 * dayNumber(start) + hour(start) / 12,
          TimeAxis::dayNumber,
          start -> 16 * monthNumber(start) + Math.min(14, (day(start) - 1) / 2),
          start -> 4 * monthNumber(start) + Math.min(3, (day(start) - 1) / 7),
          start -> 2 * monthNumber(start) + (day(start) < 15 ? 0 : 1),
          TimeAxis::monthNumber,
          start -> monthNumber(start) / 2,
          start -> monthNumber(start) / 3,
          start -> monthNumber(start) / 6,
          start -> monthNumber(start) / 12);

  public TimeAxis {
    starts = List.copyOf(starts);
  }

  /** The periods at which round times begin, at most so many. */
  int[] ticks(double most) {
    for (ToIntFunction<String> cut : isDated() ? CUTS : List.<ToIntFunction<String>>of()) {
      int[] numbers = starts.stream().mapToInt(cut).toArray();
      int[] ticks =
          IntStream.range(1, numbers.length).filter(i -> numbers[i] != numbers[i - 1]).toArray();
      if (ticks.length + 1 <= most) {
        boolean roomForFirst = ticks.length == 0 || ticks[0] >= numbers.length / most;
        return roomForFirst
            ? IntStream.concat(IntStream.of(0), Arrays.stream(ticks)).toArray()
            : ticks;
      }
    }
    int step = (int) Math.ceil(starts.size() / Math.max(1, most / 2));
    return IntStream.iterate(0, i -> i < starts.size(), i -> i + step).toArray();
  }

  /** The date at midnight, and otherwise the time of day. */
  String label(int period) {
    String start = starts.get(period);
    if (!isDated()) {
      return start;
    }
    boolean newDay = period == 0 || dayNumber(start) != dayNumber(starts.get(period - 1));
    return newDay
        ? day(start) + " " + MONTHS.get(monthNumber(start) % 12)
        : start.substring(11, 16);
  }

  /** "2020-07-01 to 2020-07-07", for the title of the axis. */
  public String extent() {
    String first = starts.isEmpty() ? "" : date(0);
    return starts.isEmpty() || first.equals(date(starts.size() - 1))
        ? first
        : first + " to " + date(starts.size() - 1);
  }

  String date(int period) {
    return isDated() ? starts.get(period).substring(0, 10) : starts.get(period);
  }

  /** With the minutes as a fraction. */
  double hourOfDay(int period) {
    String start = starts.get(period);
    return isDated() ? hour(start) + Integer.parseInt(start, 14, 16, 10) / 60.0 : 0;
  }

  private boolean isDated() {
    return !starts.isEmpty() && START.matcher(starts.get(0)).matches();
  }

  private static int monthNumber(String start) {
    return 12 * Integer.parseInt(start, 0, 4, 10) + Integer.parseInt(start, 5, 7, 10) - 1;
  }

  private static int dayNumber(String start) {
    return 31 * monthNumber(start) + day(start);
  }

  private static int day(String start) {
    return Integer.parseInt(start, 8, 10, 10);
  }

  private static int hour(String start) {
    return Integer.parseInt(start, 11, 13, 10);
  }
}
