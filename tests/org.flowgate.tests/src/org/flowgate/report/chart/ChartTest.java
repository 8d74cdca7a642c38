package org.flowgate.report.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowgate.drawing.Style;
import org.flowgate.drawing.Surface;
import org.flowgate.drawing.TextStyle;
import org.flowgate.report.chart.Series.Mark;
import org.junit.jupiter.api.Test;

class ChartTest {
  /** Keeps what is drawn, and refuses anything outside the picture. */
  private static final class Recording implements Surface {
    final List<double[]> lines = new ArrayList<>();
    final List<double[]> shapes = new ArrayList<>();
    final List<String> texts = new ArrayList<>();
    private final double width;
    private final double height;

    Recording(Chart chart, double width, double height) {
      this.width = width;
      this.height = height;
      chart.drawing(width, height).paint(this);
    }

    private double[] inside(double... points) {
      for (int i = 0; i < points.length; i++) {
        assertTrue(points[i] >= 0 && points[i] <= (i % 2 == 0 ? width : height), "at " + points[i]);
      }
      return points;
    }

    @Override
    public void polyline(double[] points, Style style) {
      lines.add(inside(points));
    }

    @Override
    public void polygon(double[] points, Style style) {
      shapes.add(inside(points));
    }

    @Override
    public void ellipse(double x, double y, double radiusX, double radiusY, Style style) {
      inside(x, y);
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
      inside(x, y);
      texts.add(text);
    }
  }

  @Test
  void ticksAreRoundAndEncloseTheData() {
    assertArrayEquals(new double[] {35, 40, 45, 50, 55}, Scale.around(37.8, 53.7, 5).ticks());
    Scale small = Scale.around(-0.013, 0.031, 5);
    assertEquals("-0.02", small.label(small.low()));
    assertEquals("0.04", small.label(small.high()));
  }

  @Test
  void solverNoiseIsNotMagnified() {
    Scale scale = Scale.around(44.319, 44.319 + 1e-9, 5);
    assertTrue(scale.high() - scale.low() > 1);
  }

  @Test
  void stacksRiseAndFallFromZeroInProportion() {
    List<Series> parts =
        List.of(
            Series.of("a", Mark.STACKED, new double[] {20}),
            Series.of("b", Mark.STACKED, new double[] {-10}),
            Series.of("c", Mark.STACKED, new double[] {40}));
    List<double[]> shapes =
        new Recording(new Chart("", "", "", List.of("x"), parts), 400, 300).shapes;
    double[] a = shapes.get(3);
    double[] b = shapes.get(4);
    double[] c = shapes.get(5);
    int top = 1;
    int bottom = 5;
    assertEquals(a[bottom], b[top], 1e-9);
    assertEquals(a[top], c[bottom], 1e-9);
    assertEquals(4 * (b[bottom] - b[top]), c[bottom] - c[top], 1e-9);
  }

  @Test
  void aLongLineIsThinnedButKeepsItsOneSpike() {
    double[] values = new double[100_000];
    values[54_321] = 100;
    Chart chart = Chart.of("", "", "", List.of(Series.of("flat", Mark.LINE, values)));
    List<double[]> lines = new Recording(chart, 500, 300).lines;
    double[] line = lines.get(lines.size() - 1);
    assertTrue(line.length < 2000);
    assertTrue(IntStream.range(0, line.length / 2).anyMatch(i -> line[2 * i + 1] < line[1] - 150));
  }

  @Test
  void saysSoWhenNothingWasComputed() {
    Series missing = Series.of("s", Mark.BARS, new double[] {Double.NaN});
    Chart chart = Chart.of("Title", "", "", List.of(missing));
    assertEquals(List.of("Title", "Nothing to show"), new Recording(chart, 300, 200).texts);
  }

  @Test
  void randomChartsStayInsideTheirPicture() {
    Random random = new Random(4);
    for (int round = 0; round < 300; round++) {
      int count = 1 + random.nextInt(round % 10 == 0 ? 2000 : 12);
      double size = Math.pow(10, random.nextInt(20) - 8);
      List<Series> series = new ArrayList<>();
      for (int s = random.nextInt(12); s >= 0; s--) {
        double[] values =
            random.doubles(count, -0.3, 1).map(v -> v > 0.95 ? Double.NaN : v * size).toArray();
        series.add(Series.of("Series " + s, Mark.values()[random.nextInt(6)], values));
      }
      List<String> names =
          IntStream.range(0, round % 2 * count).mapToObj(i -> "A long name " + i).toList();
      Chart chart = new Chart("Title", "x", "y", names, series);
      assertEquals(
          "Title",
          new Recording(chart, 240 + random.nextInt(900), 160 + random.nextInt(500)).texts.get(0));
    }
  }

  @Test
  void longNamesTurnABarChartOnItsSide() {
    List<String> names = IntStream.range(0, 8).mapToObj(i -> "Counter-trade variant " + i).toList();
    double[] values = {30, -10, 0, 0, 0, 0, 0, 0};
    Chart chart = new Chart("", "", "$/h", names, List.of(Series.of("cost", Mark.BARS, values)));
    Recording drawn = new Recording(chart, 420, 300);
    assertTrue(drawn.texts.containsAll(names));
    double[] up = drawn.shapes.get(0);
    double[] down = drawn.shapes.get(1);
    int left = 0;
    int right = 2;
    assertEquals(up[left], down[right], 1e-9);
    assertEquals(3 * (down[right] - down[left]), up[right] - up[left], 1e-9);
  }
}
