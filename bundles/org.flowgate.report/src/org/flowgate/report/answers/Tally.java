package org.flowgate.report.answers;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.Grid;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;

/**
 * The sums of one set-up: its metrics, and rows by zone, border, technology, owner and limit. That
 * of one period holds rates, such as $/h. A study adds each period for its length, and gets totals.
 */
public final class Tally {
  private static final int SUMS = Sum.values().length;
  private static final List<Metric> METRICS = List.of(Metric.values());
  private static final Set<Metric> LOWEST = EnumSet.of(Metric.MIN_PRICE, Metric.MIN_PRICE_PAID);

  private final double[] metrics = new double[METRICS.size()];
  private final Map<Breakdown, Map<String, double[]>> rows = new EnumMap<>(Breakdown.class);
  private BusTally buses = BusTally.NONE;

  /** A tally of no period, whose metrics are all unknown. */
  public Tally() {
    Arrays.fill(metrics, Double.NaN);
  }

  /** A tally of one period with nothing but its metrics. */
  public Tally(ToDoubleFunction<Metric> values) {
    METRICS.forEach(metric -> metrics[metric.ordinal()] = values.applyAsDouble(metric));
    add(Breakdown.WHOLE, "", Sum.HOURS, 1);
  }

  /** The tally of a result's outcome, or an empty one if it has none. */
  public static Tally of(Grid grid, SchemeResult result) {
    return result.isSolved() ? of(grid, result.stages()) : new Tally();
  }

  /** The tally of the last of some stages of one run, from its first on. */
  public static Tally of(Grid grid, List<StageResult> stages) {
    return new StageSums(grid, stages).tally();
  }

  /** NaN if some period lacks it, or if there is no period. A price is the most extreme. */
  public double metric(Metric metric) {
    return metrics[metric.ordinal()];
  }

  /** A sum over the whole case. */
  public double get(Sum sum) {
    return get(Breakdown.WHOLE, "", sum);
  }

  /** 0 where there is no such row. */
  public double get(Breakdown by, String name, Sum sum) {
    double[] row = rows.getOrDefault(by, Map.of()).get(name);
    return row == null ? 0 : row[sum.ordinal()];
  }

  /** The names of the rows, in the order in which they first came up. */
  public Set<String> names(Breakdown by) {
    return Collections.unmodifiableSet(rows.getOrDefault(by, Map.of()).keySet());
  }

  /** The names of the rows with a positive sum, the largest first. */
  public List<String> largest(Breakdown by, Sum sum) {
    return names(by).stream()
        .filter(name -> get(by, name, sum) > 0)
        .sorted(Comparator.comparingDouble(name -> -get(by, name, sum)))
        .toList();
  }

  public BusTally buses() {
    return buses;
  }

  /** Forgets the sums by bus, which are most of its size. */
  public void dropBuses() {
    buses = BusTally.NONE;
  }

  public void add(Breakdown by, String name, Sum sum, double amount) {
    row(by, name)[sum.ordinal()] += amount;
  }

  /** Adds the tally of a period that lasts so many hours. */
  public void add(Tally period, double hours) {
    boolean first = get(Sum.HOURS) == 0;
    for (Metric metric : METRICS) {
      int i = metric.ordinal();
      double value = period.metrics[i];
      if (metric.isAdditive()) {
        metrics[i] = (first ? 0 : metrics[i]) + hours * value;
      } else if (Double.isNaN(metrics[i])
          || (LOWEST.contains(metric) ? value < metrics[i] : value > metrics[i])) {
        metrics[i] = value;
      }
    }
    period.rows.forEach(
        (by, named) ->
            named.forEach(
                (name, rates) -> {
                  double[] sums = row(by, name);
                  for (int i = 0; i < SUMS; i++) {
                    sums[i] += hours * rates[i];
                  }
                }));
    buses = (first ? new BusTally(period.buses.size()) : buses).plus(period.buses, hours);
  }

  void setBuses(BusTally byBus) {
    buses = byBus;
  }

  double[] row(Breakdown by, String name) {
    return rows.computeIfAbsent(by, key -> new LinkedHashMap<>())
        .computeIfAbsent(name, key -> new double[SUMS]);
  }

  /** Each row has a bit for every sum that is not zero, and then only those. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(metrics.length);
    for (double value : metrics) {
      out.writeDouble(value);
    }
    out.writeInt(rows.size());
    for (Map.Entry<Breakdown, Map<String, double[]>> named : rows.entrySet()) {
      out.writeByte(named.getKey().ordinal());
      out.writeInt(named.getValue().size());
      for (Map.Entry<String, double[]> row : named.getValue().entrySet()) {
        out.writeUTF(row.getKey());
        long present = 0;
        for (int i = 0; i < SUMS; i++) {
          present |= row.getValue()[i] == 0 ? 0 : 1L << i;
        }
        out.writeLong(present);
        for (; present != 0; present &= present - 1) {
          out.writeDouble(row.getValue()[Long.numberOfTrailingZeros(present)]);
        }
      }
    }
    buses.write(out);
  }

  public static Tally read(DataInput in) throws IOException {
    Tally tally = new Tally();
    int stored = in.readInt();
    for (int i = 0; i < stored; i++) {
      double value = in.readDouble();
      if (i < tally.metrics.length) {
        tally.metrics[i] = value;
      }
    }
    for (int kinds = in.readInt(); kinds > 0; kinds--) {
      Breakdown by = Breakdown.values()[in.readByte()];
      for (int left = in.readInt(); left > 0; left--) {
        double[] row = tally.row(by, in.readUTF());
        for (long present = in.readLong(); present != 0; present &= present - 1) {
          row[Long.numberOfTrailingZeros(present)] = in.readDouble();
        }
      }
    }
    tally.buses = BusTally.read(in);
    return tally;
  }
}
