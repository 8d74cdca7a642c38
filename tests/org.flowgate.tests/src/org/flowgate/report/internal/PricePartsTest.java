package org.flowgate.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.flowgate.market.BindingLimit;
import org.junit.jupiter.api.Test;

class PricePartsTest {
  @Test
  void keepsTheLargestPartsOfEachBusOnALargeGrid() {
    int buses = 10_000;
    Random random = new Random(3);
    List<BindingLimit> limits = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      double[] sensitivities = random.doubles(buses, -1, 1).toArray();
      limits.add(
          new BindingLimit(BindingLimit.Kind.BRANCH, "", i, -1, 1, 1, 1 + i, () -> sensitivities));
    }
    PriceParts parts = new PriceParts(limits, buses);
    for (int bus : random.ints(50, 0, buses).toArray()) {
      List<Double> largest =
          limits.stream()
              .map(limit -> limit.priceParts()[bus])
              .sorted(Comparator.comparingDouble(part -> -Math.abs(part)))
              .toList();
      assertEquals(3, parts.count(bus));
      for (int rank = 0; rank < 3; rank++) {
        assertEquals(largest.get(rank), parts.amount(bus, rank));
        assertEquals(largest.get(rank), limits.get(parts.limit(bus, rank)).priceParts()[bus]);
      }
    }
  }
}
