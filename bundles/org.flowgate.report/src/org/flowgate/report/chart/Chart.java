package org.flowgate.report.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.drawing.Colour;
import org.flowgate.drawing.Drawing;
import org.flowgate.drawing.Palette;
import org.flowgate.model.internal.Numbers;
import org.flowgate.report.table.Column;
import org.flowgate.report.table.Table;
import org.flowgate.report.table.UnitFormat;

/**
 * A chart, independent of its size and medium.
 *
 * @param title a few words, drawn at the top
 * @param xTitle the title of the horizontal axis with its unit, or empty
 * @param yTitle the title of the vertical axis with its unit
 * @param categories the names along the horizontal axis; empty if that axis is numeric
 * @param series drawn in this order, bars first
 * @param time the periods along the horizontal axis, if it is one of time
 */
public record Chart(
    String title,
    String xTitle,
    String yTitle,
    List<String> categories,
    List<Series> series,
    Optional<TimeAxis> time) {
  private static final double LEAST_HEIGHT = 220;
  private static final double SMALLEST_SCALE = 0.65;

  /** Copies the lists. */
  public Chart {
    categories = List.copyOf(categories);
    series = List.copyOf(series);
  }

  /** A chart over categories or, without any, over numbers. */
  public Chart(
      String title, String xTitle, String yTitle, List<String> categories, List<Series> series) {
    this(title, xTitle, yTitle, categories, series, Optional.empty());
  }

  /** A chart whose series have one value for each period. */
  public static Chart overTime(String title, String yTitle, TimeAxis time, List<Series> series) {
    return new Chart(title, time.extent(), yTitle, List.of(), series, Optional.of(time));
  }

  public Chart withTitle(String other) {
    return new Chart(other, xTitle, yTitle, categories, series, time);
  }

  /** What it shows, apart from its words: equal for two charts that would be the same picture. */
  public List<Object> picture() {
    Stream<Object> points =
        series.stream()
            .map(
                one ->
                    IntStream.range(0, one.size())
                        .mapToObj(
                            i ->
                                Float.floatToIntBits((float) one.x(i)) * 31L
                                    + Float.floatToIntBits((float) one.y(i)))
                        .toList());
    return Stream.concat(Stream.of(categories, series.stream().map(Series::mark).toList()), points)
        .toList();
  }

  /** Whether it has no point at all. */
  public boolean isEmpty() {
    return series.stream().noneMatch(one -> IntStream.range(0, one.size()).anyMatch(one::has));
  }

  /** Whether it has no value, or one value many times over. */
  public boolean saysNothing() {
    DoubleSummaryStatistics values =
        series.stream()
            .flatMapToDouble(
                one -> IntStream.range(0, one.size()).filter(one::has).mapToDouble(one::y))
            .summaryStatistics();
    return values.getCount() == 0
        || values.getMax() - values.getMin() <= 1e-6 * Math.max(1, Math.abs(values.getMax()));
  }

  /** A chart over a numeric horizontal axis. */
  public static Chart of(String title, String xTitle, String yTitle, List<Series> series) {
    return new Chart(title, xTitle, yTitle, List.of(), series);
  }

  /**
   * Lays the chart out for a size in pixels. Points that would coincide are drawn once. Where the
   * room is too tight for axes and legend, a larger layout is shrunk.
   */
  public Drawing drawing(double width, double height) {
    double scale = Math.max(SMALLEST_SCALE, Math.min(1, height / LEAST_HEIGHT));
    return new Drawing(
        width,
        height,
        surface ->
            new ChartPainter(this, width / scale, height / scale)
                .paint(scale == 1 ? surface : surface.transformed(scale, 0, 0)));
  }

  /** The numbers behind the chart, one point a row. */
  public Table data() {
    List<int[]> points = new ArrayList<>();
    for (int s = 0; s < series.size(); s++) {
      for (int point = 0; point < series.get(s).size(); point++) {
        points.add(new int[] {s, point});
      }
    }
    UnitFormat plain = UnitFormat.general("");
    Column position =
        categories.isEmpty() && time.isEmpty()
            ? Column.number(xTitle, plain, row -> positionOf(points.get(row)))
            : Column.text(
                time.isPresent() ? "Period" : xTitle, row -> nameAt(positionOf(points.get(row))));
    return Table.of(
        title,
        points.size(),
        Column.text("Series", row -> series.get(points.get(row)[0]).name()),
        position,
        Column.number(yTitle, plain, row -> series.get(points.get(row)[0]).y(points.get(row)[1])));
  }

  private double positionOf(int[] point) {
    return series.get(point[0]).x(point[1]);
  }

  String nameAt(double x) {
    List<String> names = time.map(TimeAxis::starts).orElse(categories);
    return x >= 0 && x < names.size() ? names.get((int) x) : Numbers.general(x);
  }

  Colour colour(int seriesIndex) {
    return series.get(seriesIndex).colourOr(Palette.series(seriesIndex));
  }

  String describe(Series one, int point) {
    return one.name() + "\n" + nameAt(one.x(point)) + ": " + Numbers.general(one.y(point));
  }
}
