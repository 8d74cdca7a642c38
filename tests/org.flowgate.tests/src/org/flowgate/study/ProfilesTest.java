package org.flowgate.study;

import static org.flowgate.model.build.CaseBuilder.price;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowgate.io.DecimalMark;
import org.flowgate.model.Case;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.sheets.XlsxWriter;
import org.flowgate.study.profile.ProfileOptions;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.profile.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading profiles: names, times, gaps, duplicates and clock changes. */
class ProfilesTest {
  @TempDir Path folder;
  private final Case model = model();
  private ProfileOptions options = ProfileOptions.DETECTED;

  private record Read(
      List<String> targets, int minutes, List<String> labels, List<Double> values, String notes) {}

  private static Case model() {
    CaseBuilder builder = new CaseBuilder("two buses");
    builder.line(1, 2, 0.1, 100);
    builder.zone("1", 1);
    builder.zone("North", 2);
    builder.generator(1, 100, price(10)).setName("Big Hill");
    builder.load(1, 10);
    builder.load(2, 20);
    return builder.model();
  }

  /** Each text is a file, with a bar between its lines. */
  private Read read(String... texts) throws Exception {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(
          Files.writeString(folder.resolve("p" + files.size() + ".csv"), text.replace('|', '\n')));
    }
    return read(files);
  }

  private Read read(List<Path> files) throws StudyException {
    try (Profiles profiles = Profiles.read(model, files, options)) {
      List<String> labels = new ArrayList<>();
      List<Double> values = new ArrayList<>();
      for (int i = 0; i < profiles.size(); i++) {
        labels.add(profiles.period(i).label());
        Arrays.stream(profiles.period(i).mw()).forEach(values::add);
      }
      return new Read(
          profiles.targets().stream().map(Target::describe).toList(),
          profiles.periodMinutes(),
          labels,
          values,
          String.join("\n", profiles.notes()));
    }
  }

  private String refusal(String... texts) {
    return assertThrows(StudyException.class, () -> read(texts)).getMessage();
  }

  private static void assertHas(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  /** Rows of Year, Month, Day, Period and a value that equals the period. */
  private static String day(String date, int periods) {
    return IntStream.rangeClosed(1, periods)
        .mapToObj(p -> "|" + date + "," + p + "," + p)
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Timestamp,G1|2020-03-13T23:00,5|2020-03-14T00:00:00,6",
        ",G1|2020-03-13 23:00:00.000,5|2020-03-14,6",
        "Zeit;G1|13.03.2020 23:00;5,0|13.03.2020 24:00;6",
        "time,G1|3/13/2020 11:00 PM,5|3/14/20 12:00 AM,6",
        "time,G1|13/03/2020 22:59:59,5|14/03/2020 0:00,6",
        "time,G1|13-Mar-2020 23:00,5|\"Sat, March 14, 2020 00:00\",6",
        "time,G1|20200313T2300,5|202003140000,6",
        "time,G1|43903.958333,5|43904,6",
        "MTU,G1|13.03.2020 23:00 - 14.03.2020 00:00,5|14.03.2020 00:00 - 14.03.2020 01:00,6",
        "Date,Time,G1|2020-03-13,23:00,5|2020-03-14,00:00,6",
        "Date,Hour,G1|2020-03-13T00:00:00,23,5|2020-03-14T00:00:00,0,6",
        "Date,Hour ending,G1|2020-03-13,24:00,5|2020-03-14,01:00,6",
        "Year,Month,Day,Period,G1|2020,3,13,24,5|2020,3,14,1,6",
        "YEAR,MONTH,DAY,Hour,Minute,G1|2020,3,13,23,0,5|2020,3,14,0,0,6",
        "Date,Time,G1|2020-03-13,23:00-24:00,5|2020-03-14,00:00-01:00,6",
        "Time,G1|2020-03-13 23:00-00:00,5|2020-03-14 00:00-01:00,6",
        "Date,Hours,G1|2020-03-13,23 - 00,5|2020-03-14,00 - 01,6",
        "Date,Hours,G1|2020-03-13,23-24,5|2020-03-14,0-1,6",
        "Jour;Heure;G1|13/03/2020;23h00;5|14/03/2020;00h00;6",
        "Date,HE,G1|2020-03-13,24:00,5|2020-03-14,01:00,6",
        "Date,Hour Ending (EPT),G1|2020-03-13,HE24,5|2020-03-14,HE01,6",
        "Date,Hour,G1|2020-03-13,24.00,5|2020-03-14,1.00,6",
        "Datum,bis,G1|2020-03-13,24:00,5|2020-03-14,01:00,6",
        "Date,Hour beginning,G1|2020-03-13,23,5|2020-03-14,0,6",
        "Date,Time,G1|2020-03-13,2300,5|2020-03-14,0000,6",
        "Date,Time,G1|2020-03-13,23:00:00,5|2020-03-13,1 days 00:00:00,6",
        "End,Start,G1|2020-03-14 00:00,2020-03-13 23:00,5|2020-03-14 01:00,2020-03-14 00:00,6",
        "time,G1|2020-03-13 23:00 Europe/Oslo,5|2020-03-14 00:00 Europe/Oslo,6",
        "time,G1 (GWh)|2020-03-13 23:00,0.005|2020-03-14 00:00,0.006",
        "time,G1|2020-03-13 23:00,5|2020-03-14 00:00,6|Total,11||Source: TSO, 2020, all rights",
        "time,G1|2020-03-13 23:00,5|2020-03-14 00:00,6|,11",
        "A title||G1 (kW),time|6000,2020-03-14 00:00|5000,2020-03-13 23:00",
        "time,big hill [MW]|2020-03-13 23:00,5|2020-03-14 00:00,6"
      })
  void readsTheSameTwoHoursHoweverTheyAreWritten(String text) throws Exception {
    Read read = read(text);
    assertEquals(List.of("generator G1"), read.targets());
    assertEquals(List.of("2020-03-13T23:00", "2020-03-14T00:00"), read.labels());
    assertEquals(List.of(5.0, 6.0), read.values());
    assertEquals(60, read.minutes());
    assertFalse(read.notes().contains("unknown"), read.notes());
  }

  /** Each file has the quarter hours from 00:00 to 02:00, with the values 1 to 8. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Date,Hour,Interval # %2$d,%3$d",
        "Date,Interval,HE # %3$d,%2$d",
        "Datum,Stunde,Viertel # %2$d,%3$d",
        "Datum,Viertel,Stunde # %4$d,%1$d",
        "Date,Hour,Period # %2$d,%6$d",
        "Date,Hour,Minute # %1$d,%5$d",
        "Date,Hour ending,Minute # %2$d,%5$d",
        "Tag,Stunde,Min # %1$d,%5$02d",
        "Date,Time,Interval # %1$02d:00,%3$d",
        "Date,Hour ending,Interval # %2$02d:00,%3$d"
      })
  void readsIntervalsWithinHours(String header, String pattern) throws Exception {
    StringBuilder text = new StringBuilder(header + ",G1");
    for (int i = 0; i < 8; i++) {
      String cells = String.format(pattern, i / 4, i / 4 + 1, i % 4 + 1, i % 4, i % 4 * 15, i + 1);
      text.append("|2025-03-13,").append(cells).append(',').append(i + 1);
    }
    Read read = read(text.toString());
    assertEquals(15, read.minutes());
    assertEquals(List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0), read.values());
    assertEquals("2025-03-13T00:00", read.labels().get(0));
    assertEquals("2025-03-13T01:45", read.labels().get(7));
    assertFalse(read.notes().contains("unknown"), read.notes());
  }

  @Test
  void recognisesAnHourColumnByItsValues() throws Exception {
    Read read =
        read("Nr;Data;Temp;Godzina;G1|1;13.03.2025;4;1;5|2;;9;2;6|3;14.03.2025;4;1;7|4;;1;2;8");
    assertEquals(
        List.of("2025-03-13T00:00", "2025-03-13T01:00", "2025-03-14T00:00", "2025-03-14T01:00"),
        read.labels());
    assertHas("'Godzina' was taken to count the periods, from 1", read.notes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Datum,Stunde,G1|@,0,1|@,1,2|@,2A,3|@,2B,4|@,3,5",
        "Date,Hour,G1|@,1,1|@,2,2|@,3a,3|@,3b,4|@,4,5",
        "Date,Hours,G1|@,00\u00a0-\u00a001,1|@,01\u00a0-\u00a002,2|@,02\u00a0-\u00a003,3|@,02\u00a0-\u00a003,4|@,03\u00a0-\u00a004,5",
        "Date,Klo,G1|@,00.00,1|@,01.00,2|@,02.00,3|@,02.00,4|@,03.00,5",
        "Date,Time,G1|@,00:00,1|@,01:00,2|@,2A:00,3|@,2B:00,4|@,03:00,5",
        "Date,Time,G1|@,00:00-01:00,1|@,01:00-02:00,2|@,02:00-02:00,3|@,02:00-03:00,4|@,03:00-04:00,5",
        "Time,G1|@ 00:00 CEST,1|@ 01:00 CEST,2|@ 02:00 CEST,3|@ 02:00 CET,4|@ 03:00 CET,5",
        "Time,G1|@ 00:00 CET,1|@ 01:00 CET,2|@ 02:00 CET,3|@ 02:00 CET,4|@ 03:00 CET,5",
        "Time,G1|@ 00:00,1|@ 01:00,2|@ 02:00 (CEST),3|@ 02:00 (CET),4|@ 03:00,5"
      })
  void countsTheRepeatedHourTwice(String text) throws Exception {
    Read read = read(text.replace("@", "2025-10-26"));
    assertEquals(List.of(1.0, 2.0, 3.0, 4.0, 5.0), read.values());
    assertEquals(60, read.minutes());
    assertHas("T03:00", read.labels().get(4));
    assertFalse(read.notes().contains("Gaps"), read.notes());
  }

  @Test
  void tellsARangeFromAnOffsetAndJoinsZonesByName() throws Exception {
    assertEquals(
        List.of("2025-03-13T08:00", "2025-03-13T09:00"),
        read("Date,Time,G1|2025-03-13,08:00-09:00,1|2025-03-13,09:00-10:00,1").labels());
    Read read =
        read(
            "time,D1|2025-03-13 08:00-09:00,1|2025-03-13 09:00-09:00,2",
            "time,G1|2025-03-13 18:00 CET,5|2025-03-13 14:00 EST,6");
    assertEquals(List.of(1.0, 5.0), read.values().subList(0, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"24:00", "00:00"})
  void daysThatEndAtMidnightNameTheEndsOfTheirHours(String midnight) throws Exception {
    String hours =
        IntStream.range(1, 24)
            .mapToObj(h -> "|2025-03-13," + h + ":00,1")
            .collect(Collectors.joining());
    Read read = read("Date,Time,G1" + hours + "|2025-03-13," + midnight + ",1");
    assertEquals("2025-03-13T00:00", read.labels().get(0));
    assertEquals("2025-03-13T23:00", read.labels().get(23));
  }

  @Test
  void turnsEnergyIntoPower() throws Exception {
    assertEquals(
        List.of(1.0, 20.0, 2.0, 24.0),
        read("time,D1,G1 MWh|2020-01-01 00:00,1,5|2020-01-01 00:15,2,6").values());
  }

  @Test
  void refusesHoursAmongQuarterHours() {
    StringBuilder text = new StringBuilder("time,G1");
    IntStream.range(0, 8).forEach(h -> text.append("|2025-09-30 " + (16 + h) + ":00,1"));
    IntStream.range(0, 16)
        .forEach(
            q ->
                text.append(
                    "|2025-10-01 " + q / 4 + ":" + String.format("%02d", q % 4 * 15) + ",1"));
    assertHas("need a file of their own", refusal(text.toString()));
    assertHas(
        "this day has 24 periods",
        refusal("Year,Month,Day,Period,G1" + day("2025,9,30", 24) + day("2025,10,1", 96)));
  }

  @Test
  void followsWhatTheUserStates() throws Exception {
    options = new ProfileOptions(DecimalMark.COMMA, "mdy=Tag, start=B");
    Read read = read("Tag\tA\tB\tG1|01/02/2020\t1\t2\t980|01/02/2020\t2\t1\t1.020");
    assertEquals(List.of("2020-01-02T01:00", "2020-01-02T02:00"), read.labels());
    assertEquals(List.of(1020.0, 980.0), read.values());
    assertHas("does not have the decimal mark", refusal("Tag,B,G1|01/02/2020,1,0.5"));
    assertHas("No profile has the header 'b'", refusal("Tag,G1|01/02/2020,1"));
    options = new ProfileOptions(DecimalMark.DETECTED, "Stunde");
    assertHas("ROLE=HEADER", refusal("time,G1|2020-01-01,1"));
  }

  @Test
  void readsEverySheetOfAWorkbook() throws Exception {
    Path file = folder.resolve("profiles.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        XlsxWriter book = new XlsxWriter(out)) {
      book.sheet("About");
      book.cells("Made up");
      for (String name : List.of("G1", "North")) {
        book.sheet(name);
        book.cells("Year", "Month", "Day", "Period", name);
        book.cells(2020, 1, 1, 1, name.length());
      }
    }
    Read read = read(List.of(file));
    assertEquals(List.of("zone North", "generator G1"), read.targets());
    assertEquals(List.of(5.0, 2.0), read.values());
    assertHas("sheet About: ignored", read.notes());
  }

  @Test
  void reportsUnknownColumnsGapsAndDuplicates() throws Exception {
    Read read =
        read(
            "time,1,Moon|2020-01-01 00:00,1,x|2020-01-01 01:00,2,x|2020-01-01 01:00,9,x"
                + "|2020-01-01 02:00,,x|2020-01-01 03:00,4,x|2020-01-01 06:00,7,x");
    assertEquals(List.of(1.0, 2.0, 4.0, 7.0), read.values());
    assertHas("were ignored: 'Moon'", read.notes());
    assertHas("2020-01-01T01:00 in rows 3 and 4", read.notes());
    assertHas(
        "leave out 3 periods: 2020-01-01T02:00 (no value for zone 1); 2 from 2020-01-01T04:00 (no row)",
        read.notes());
  }

  @Test
  void joinsFilesByTimeAndNotByRow() throws Exception {
    Read read =
        read(
            "time,G1|2020-01-01 00:00,1|2020-01-01 01:00,2",
            "time,G1|2020-01-01 02:00,3",
            "Year,Month,Day,Period,D2|2020,1,1,3,30|2020,1,1,2,20");
    assertEquals(List.of(20.0, 2.0, 30.0, 3.0), read.values());
    assertHas("2020-01-01T00:00 (no value for load D2)", read.notes());
  }

  @Test
  void holdsAnHourlyValueOverShorterPeriods() throws Exception {
    Read read =
        read(
            "time,D1|2020-01-01 00:00,1|2020-01-01 01:00,2",
            "time,G1|2020-01-01 00:00,5|2020-01-01 00:30,6|2020-01-01 01:00,7|2020-01-01 01:30,8");
    assertEquals(30, read.minutes());
    assertEquals(List.of(1.0, 5.0, 1.0, 6.0, 2.0, 7.0, 2.0, 8.0), read.values());
  }

  @ParameterizedTest
  @CsvSource({"24,60", "48,30", "96,15", "288,5", "3,60"})
  void tellsTheLengthOfNumberedPeriods(int perDay, int minutes) throws Exception {
    assertEquals(minutes, read("Year,Month,Day,Period,G1" + day("2020,1,1", perDay)).minutes());
  }

  @ParameterizedTest
  @CsvSource({"Europe/Berlin,60", "America/Chicago,15", "Europe/London,30", "Australia/Sydney,60"})
  void keepsEveryPeriodOfAYearWithClockChanges(String zone, int minutes) throws Exception {
    StringBuilder local = new StringBuilder("time,G1");
    StringBuilder withOffsets = new StringBuilder("time,G1");
    StringBuilder numbered = new StringBuilder("Date,Period,G1");
    List<Double> expected = new ArrayList<>();
    var time = LocalDate.of(2021, 3, 10).atStartOfDay(ZoneId.of(zone));
    for (; time.getDayOfYear() < 315; time = time.plusMinutes(minutes)) {
      long period =
          Duration.between(time.toLocalDate().atStartOfDay(time.getZone()), time).toMinutes()
                  / minutes
              + 1;
      local.append('|').append(time.toLocalDateTime()).append(',').append(expected.size());
      withOffsets.append('|').append(time.toOffsetDateTime()).append(',').append(expected.size());
      numbered
          .append('|')
          .append(time.toLocalDate())
          .append(',')
          .append(period)
          .append(',')
          .append(expected.size());
      expected.add((double) expected.size());
    }
    for (StringBuilder text : List.of(local, withOffsets, numbered)) {
      Read read = read(text.toString());
      assertEquals(expected, read.values());
      assertEquals(expected.size(), Set.copyOf(read.labels()).size());
      assertEquals(minutes, read.minutes());
      assertFalse(
          read.notes().contains("Gaps") || read.notes().contains("duplicate"), read.notes());
    }
  }

  @Test
  void linesUpALongDayOfPeriodsWithLocalAndOffsetTimes() throws Exception {
    Read read =
        read(
            "Year,Month,Day,Period,G1" + day("2020,10,25", 25),
            "time,D1|2020-10-25 02:00+02:00,30|2020-10-25 02:00+01:00,40|2020-10-25 03:00+01:00,50");
    assertEquals(
        List.of("2020-10-25T02:00", "2020-10-25T02:00 (repeated)", "2020-10-25T03:00"),
        read.labels());
    assertEquals(List.of(30.0, 3.0, 40.0, 4.0, 50.0, 5.0), read.values());
  }

  @Test
  void joinsDifferentOffsetsByTheInstant() throws Exception {
    Read read =
        read(
            "time,D1|2020-06-01T02:00+02:00,1|2020-06-01T03:00+02:00,2",
            "time,G1|2020-06-01T00:00Z,5|2020-05-31T21:00-04:00,6");
    assertEquals(List.of(1.0, 5.0, 2.0, 6.0), read.values());
  }

  @Test
  void takesTheOrderOfDayAndMonthFromTheSequenceOrRefuses() throws Exception {
    assertEquals(
        "2020-02-01T23:00", read("time,G1|01/02/2020 23:00,1|02/02/2020 00:00,1").labels().get(0));
    assertEquals(
        "2020-01-02T23:00", read("time,G1|01/02/2020 23:00,1|01/03/2020 00:00,1").labels().get(0));
    assertHas(
        "row 2: the date could be 2020-02-01 or 2020-01-02", refusal("time,G1|01/02/2020 00:00,1"));
  }

  @Test
  void asksForTheKindWhereANameIsShared() throws Exception {
    model.getLoads().get(0).setId("1");
    assertHas("could mean any of load 1 and zone 1", refusal("time,1|2020-01-01,1"));
    assertEquals(List.of("zone 1", "load 1"), read("time,Load_1,Zone 1|2020-01-01,1,2").targets());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "time,G1|2020-01-01 00:00,much # row 2, column B 'G1': 'much' is not a number",
        "time,G1|2020-01-01 00:00,inf # row 2, column B 'G1': this is too large",
        "time,G1|2020-01-01 00:00,1|2020-02-30 00:00,1 # row 3, column A 'time': a date and time",
        "Year,Month,Day,Period,G1|2021,2,29,1,1 # there is no such date",
        "G1,D1|1,2 # no column gives the time",
        "Date,Unit,G1|2020-01-01,a,1|2020-01-01,b,1|2020-01-01,c,1 # state the time columns",
        "Date,A,B,G1|2020-01-01,1,2,1|2020-01-01,2,1,1 # either 'A' or 'B' could count",
        "Date,Time,G1|2020-01-01,08:00-09:00,1|2020-01-01,09:00-10:00,1|2020-01-01,10:00-14:00,1 # row 4: this period lasts 240",
        "time,G1|2020-01-01 00:00,1|Later,1|2020-01-01 02:00,1 # row 3, column A",
        "time\tG1|2020-01-01 00:00\t980|2020-01-01 01:00\t1.020 # --decimal-mark",
        "time,G1 # holds no period",
        "time,Moon|2020-01-01,1 # No column of the profiles names",
        "time,G1,Big Hill|2020-01-01,1,1 # already gives generator G1",
        "time,G1 (%)|2020-01-01,1 # must be MW, kW or GW",
        "time,G1|2020-01-01 00:00Z,1|2020-01-01 01:00,1 # row 3: either all times",
        "time,G1|2020-01-01 00:00,1|2020-01-01 01:00,1|2020-01-01 02:00,1|2020-01-01 02:20,1 # row 5: 2020-01-01T02:20",
        "time,G1|2020-01-01 00:00, # no period in which every column has a value"
      })
  void namesThePlaceAndCauseOfBadInput(String text, String message) {
    assertHas(message, refusal(text));
  }

  @Test
  void refusesAPeriodBeyondItsDay() {
    assertHas(
        "row 50: period 99 does not fit",
        refusal(
            "Year,Month,Day,Period,G1"
                + day("2020,1,1", 24)
                + day("2020,1,2", 24)
                + "|2020,1,3,99,1"));
  }
}
