package org.flowgate.report.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The values that the axes of a chart must span. */
final class Extent {
  private final Chart chart;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final double slot;
  private boolean whole = true;

  /**
   * Running heights of stacked bars: for each position, the top above and the bottom below zero.
   */
  static final class Stacks {
    private final Map<Double, double[]> ends = new HashMap<>();

    /** Puts a bar on its stack and returns the value at which it starts. */
    double push(double x, double value) {
      double[] end = ends.computeIfAbsent(x, key -> new double[2]);
      int side = value < 0 ? 1 : 0;
      double start = end[side];
      end[side] += value;
      return start;
    }
  }

  Extent(Chart chart) {
    this.chart = chart;
    Stacks stacks = new Stacks();
    for (Series series : chart.series()) {
      for (int i = 0; i < series.size(); i++) {
        if (series.has(i)) {
          boolean stacked = series.mark() == Series.Mark.STACKED || series.isArea();
          xs.accept(series.x(i));
          ys.accept(series.y(i) + (stacked ? stacks.push(series.x(i), series.y(i)) : 0));
          whole = whole && series.x(i) == Math.rint(series.x(i));
        }
      }
      boolean limit = chart.time().isPresent() && series.mark() == Series.Mark.DASHED;
      if (series.isBars() || series.isArea() || limit) {
        ys.accept(0);
      }
    }
    slot = chart.categories().isEmpty() ? narrowestGapBetweenBars() : 1;
  }

  boolean isEmpty() {
    return xs.getCount() == 0;
  }

  /** The room of one group of bars, in units of the horizontal axis; 0 if there are none. */
  double slot() {
    return slot;
  }

  Scale horizontal(double intervals) {
    if (chart.time().isPresent()) {
      return new Scale(0, chart.time().get().starts().size(), 1);
    }
    if (!chart.categories().isEmpty()) {
      return new Scale(-0.5, chart.categories().size() - 0.5, 1);
    }
    double margin = Math.max(slot / 2, 0.015 * (xs.getMax() - xs.getMin()));
    Scale scale = Scale.within(xs.getMin() - margin, xs.getMax() + margin, intervals);
    return whole ? scale.wholeTicks() : scale;
  }

  /** Leaves room beyond the extremes for markers and for the values printed on bars. */
  Scale vertical(double intervals) {
    double margin = 0.06 * (ys.getMax() - ys.getMin());
    double low = ys.getMin() - margin;
    double high = ys.getMax() + margin;
    low = ys.getMin() > -1e-6 * margin ? Math.max(0, low) : low;
    high = ys.getMax() < 1e-6 * margin ? Math.min(0, high) : high;
    Scale scale = Scale.around(low, high, intervals);
    // An end is rounded to a tick only where that leaves most of a step in use.
    double spare = Math.min(scale.step() / 2, (high - low) / 6);
    return high - low < scale.step()
        ? scale
        : new Scale(
            low - scale.low() > spare && scale.low() != 0 ? low : scale.low(),
            scale.high() - high > spare && scale.high() != 0 ? high : scale.high(),
            scale.step());
  }

  private double narrowestGapBetweenBars() {
    double[] positions =
        chart.series().stream()
            .filter(Series::isBars)
            .flatMapToDouble(s -> IntStream.range(0, s.size()).filter(s::has).mapToDouble(s::x))
            .toArray();
    Arrays.sort(positions);
    return IntStream.range(1, positions.length)
        .mapToDouble(i -> positions[i] - positions[i - 1])
        .filter(gap -> gap > 0)
        .min()
        .orElse(positions.length == 0 ? 0 : 1);
  }
}
