package org.flowgate.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.drawing.Svg;
import org.flowgate.report.html.HtmlPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAxisTest {
  private static TimeAxis hours(int count) {
    return new TimeAxis(
        IntStream.range(0, count)
            .mapToObj(hour -> LocalDateTime.of(2020, 1, 1, 0, 0).plusHours(hour).toString())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "24|1 Jan,06:00,12:00,18:00",
        "96|1 Jan,2 Jan,3 Jan,4 Jan",
        "8784|1 Jan,1 Apr,1 Jul,1 Oct"
      })
  void ticksStandAtRoundTimes(int count, String labels) {
    TimeAxis axis = hours(count);
    assertEquals(
        labels,
        Arrays.stream(axis.ticks(5)).mapToObj(axis::label).collect(Collectors.joining(",")));
  }

  @ParameterizedTest
  @CsvSource({"STEP,60000", "AREA,60000", "CALENDAR,900000"})
  void aYearOfNoiseStaysSmall(Series.Mark mark, int mostBytes) {
    Series noise = Series.of("Noise", mark, new Random(1).doubles(8784).toArray());
    String svg =
        Svg.of(Chart.overTime("Year", "MW", hours(8784), List.of(noise)).drawing(1000, 300));
    assertTrue(svg.contains("1 Jul") && svg.length() < mostBytes, () -> svg.length() + " bytes");
  }

  @Test
  void aPageDropsChartsThatRepeatOrSayNothing() throws IOException {
    Function<double[], Chart> bars =
        values ->
            new Chart(
                "Title " + values[1],
                "",
                "MW",
                List.of("a", "b"),
                List.of(Series.of("", Series.Mark.BARS, values)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new HtmlPage("", "")
        .charts(
            Stream.of(new double[] {1, 2}, new double[] {1, 2}, new double[] {3, 3})
                .map(bars)
                .toList())
        .write(out);
    assertEquals(
        1,
        Pattern.compile("<figure>")
            .matcher(out.toString(StandardCharsets.UTF_8))
            .results()
            .count());
  }
}
