package org.flowgate.study.profile;

import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A date as people and programs write it, with or without a time of day.
 *
 * @param dayFirst the epoch day if 01/02 is 1 February; {@link #NONE} if that reading is impossible
 * @param monthFirst the same if 01/02 is 2 January
 */
record DateText(int dayFirst, int monthFirst, Optional<TimeOfDay> clock) {
  static final int NONE = Integer.MIN_VALUE;

  private static final int LONGEST_TEXT = 120;
  private static final int FIRST_YEAR = 1800;
  private static final int LAST_YEAR = 2999;
  private static final int SPREADSHEET_DAY_OF_1970 = 25_569;
  private static final int DAY_OF_1970_FROM_1904 = 24_107;
  private static final String REST = "(?:(?:[T_]|,? +)(.*))?";
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + REST);
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[T_ :]?(\\d\\d.+))?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)" + REST);
  private static final Pattern DAY_AND_NAME =
      Pattern.compile("(\\d\\d?)\\.?[- ]([A-Z]{3,9})\\.?,?[- ](\\d{4}|\\d\\d)" + REST);
  private static final Pattern NAME_AND_DAY =
      Pattern.compile("([A-Z]{3,9})\\.? (\\d\\d?),? (\\d{4})" + REST);
  private static final Pattern WEEKDAY =
      Pattern.compile("^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? ");
  private static final Pattern SERIAL = Pattern.compile("\\d{5}(?:[.,]\\d+)?");

  static Optional<DateText> parse(String written) {
    if (written.length() > LONGEST_TEXT) {
      return Optional.empty();
    }
    String text = WEEKDAY.matcher(tidy(written)).replaceFirst("");
    Matcher parts = YEAR_FIRST.matcher(text);
    if (parts.matches() || parts.usePattern(COMPACT).matches()) {
      return of(number(parts, 1), number(parts, 2), number(parts, 3), parts.group(4));
    }
    if (parts.usePattern(YEAR_LAST).matches()) {
      int dayFirst = epochDay(number(parts, 4), number(parts, 3), number(parts, 1));
      int monthFirst = epochDay(number(parts, 4), number(parts, 1), number(parts, 3));
      // Nobody writes the month first with points.
      return eitherOf(dayFirst, ".".equals(parts.group(2)) ? dayFirst : monthFirst, parts.group(5));
    }
    if (parts.usePattern(DAY_AND_NAME).matches()) {
      return of(number(parts, 3), month(parts.group(2)), number(parts, 1), parts.group(4));
    }
    return parts.usePattern(NAME_AND_DAY).matches()
        ? of(number(parts, 3), month(parts.group(1)), number(parts, 2), parts.group(4))
        : Optional.empty();
  }

  /** Reads a spreadsheet's count of days, as a date that has lost its format shows it. */
  static Optional<DateText> parseSerial(String text, boolean from1904) {
    if (!SERIAL.matcher(text).matches()) {
      return Optional.empty();
    }
    double days =
        Double.parseDouble(text.replace(',', '.'))
            - (from1904 ? DAY_OF_1970_FROM_1904 : SPREADSHEET_DAY_OF_1970);
    int day = (int) Math.floor(days);
    int minute = (int) Math.round((days - day) * ClockTime.DAY);
    return Optional.of(new DateText(day, day, Optional.of(TimeOfDay.at(minute))));
  }

  static Optional<DateText> of(int year, int month, int day, @Nullable String time) {
    int epochDay = epochDay(year, month, day);
    return eitherOf(epochDay, epochDay, time);
  }

  private static Optional<DateText> eitherOf(int dayFirst, int monthFirst, @Nullable String time) {
    Optional<TimeOfDay> clock =
        time == null
            ? Optional.empty()
            : TimeOfDay.parse(time).filter(read -> read.minute() <= ClockTime.DAY);
    return dayFirst == NONE && monthFirst == NONE || time != null && clock.isEmpty()
        ? Optional.empty()
        : Optional.of(new DateText(dayFirst, monthFirst, clock));
  }

  private static int epochDay(int written, int month, int day) {
    int year = written >= 100 ? written : written + (written < 70 ? 2000 : 1900);
    boolean valid =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= LocalDate.of(year, month, 1).lengthOfMonth();
    return valid ? (int) LocalDate.of(year, month, day).toEpochDay() : NONE;
  }

  private static int month(@Nullable String name) {
    for (Month month : Month.values()) {
      if (name != null && month.name().startsWith(name)) {
        return month.getValue();
      }
    }
    return 0;
  }

  static String tidy(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ').strip().toUpperCase(Locale.ROOT);
  }

  static int number(Matcher parts, int group) {
    String digits = parts.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
