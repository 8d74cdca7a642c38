package org.flowgate.report.internal;

import java.util.Arrays;
import java.util.List;
import org.flowgate.market.BindingLimit;

/**
 * The largest parts of every bus price. All of them would be buses times limits numbers, millions
 * on a large grid, so each limit is solved for once and only the largest parts are kept.
 */
final class PriceParts {
  private static final int PARTS_IN_ALL = 30_000;
  private static final int FEWEST_PER_BUS = 3;
  private static final double NEGLIGIBLE = 1e-9;

  private final int width;
  private final int[] counts;
  private final int[] limits;
  private final double[] amounts;

  /** The size that a part must exceed to be kept at each bus. */
  private final double[] thresholds;

  PriceParts(List<BindingLimit> binding, int buses) {
    width = Math.min(binding.size(), Math.max(FEWEST_PER_BUS, PARTS_IN_ALL / Math.max(1, buses)));
    counts = new int[buses];
    limits = new int[buses * width];
    amounts = new double[buses * width];
    thresholds = new double[buses];
    Arrays.fill(thresholds, NEGLIGIBLE);
    for (int limit = 0; limit < binding.size(); limit++) {
      offer(limit, binding.get(limit).shadowPrice(), binding.get(limit).sensitivities().get());
    }
  }

  int count(int bus) {
    return counts[bus];
  }

  /** The index of the limit behind a bus's part; rank 0 is the largest. */
  int limit(int bus, int rank) {
    return limits[bus * width + rank];
  }

  double amount(int bus, int rank) {
    return amounts[bus * width + rank];
  }

  private void offer(int limit, double shadowPrice, double[] sensitivities) {
    int buses = Math.min(counts.length, sensitivities.length);
    for (int bus = 0; bus < buses; bus++) {
      double amount = -shadowPrice * sensitivities[bus];
      if (Math.abs(amount) > thresholds[bus]) {
        insert(bus, limit, amount);
      }
    }
  }

  private void insert(int bus, int limit, double amount) {
    int first = bus * width;
    counts[bus] = Math.min(width, counts[bus] + 1);
    int place = first + counts[bus] - 1;
    for (; place > first && Math.abs(amounts[place - 1]) < Math.abs(amount); place--) {
      amounts[place] = amounts[place - 1];
      limits[place] = limits[place - 1];
    }
    amounts[place] = amount;
    limits[place] = limit;
    if (counts[bus] == width) {
      thresholds[bus] = Math.abs(amounts[first + width - 1]);
    }
  }
}
