package org.flowgate.rights.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A source or a sink: a bus, or the buses of a zone with shares that add up to 1. */
record Place(String name, int island, List<Share> shares) {
  record Share(int bus, double weight) {}

  /** The weighted mean of a value by bus, such as a price. */
  double mean(IntToDoubleFunction byBus) {
    double sum = 0;
    for (Share share : shares) {
      sum += share.weight() * byBus.applyAsDouble(share.bus());
    }
    return sum;
  }

  void inject(double mw, double[] byBus) {
    for (Share share : shares) {
      byBus[share.bus()] += mw * share.weight();
    }
  }
}
