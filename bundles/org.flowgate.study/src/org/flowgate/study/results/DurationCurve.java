package org.flowgate.study.results;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.report.chart.Series;

/** How long a price was at or above each level. Prices are rounded, which bounds its memory. */
final class DurationCurve {
  private final Map<Double, Integer> counts = new TreeMap<>(Comparator.reverseOrder());

  /** Counts one period, to the cent or, from 100 $/MWh, to four digits. */
  void add(double price) {
    if (Double.isFinite(price)) {
      double scale = Math.pow(10, Math.min(2, 3 - Math.floor(Math.log10(Math.abs(price)))));
      counts.merge(Math.round(price * scale) / scale + 0.0, 1, Integer::sum);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DurationCurve curve && counts.equals(curve.counts);
  }

  @Override
  public int hashCode() {
    return counts.hashCode();
  }

  /** Steps down from the highest price, over hours. */
  Series series(String name, double periodHours) {
    int size = counts.isEmpty() ? 0 : counts.size() + 1;
    double[] hours = new double[size];
    double[] prices = new double[size];
    int point = 0;
    for (Map.Entry<Double, Integer> level : counts.entrySet()) {
      prices[point] = level.getKey();
      hours[point + 1] = hours[point] + level.getValue() * periodHours;
      prices[++point] = level.getKey();
    }
    return Series.of(name, Series.Mark.STEP, hours, prices);
  }
}
