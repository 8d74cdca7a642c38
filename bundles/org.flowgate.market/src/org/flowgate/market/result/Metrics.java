package org.flowgate.market.result;

import java.util.Map;

/** The value of every {@link Metric} for one stage. */
public record Metrics(Map<Metric, Double> values) {
  /** NaN for what was not computed. */
  public double get(Metric metric) {
    return values.getOrDefault(metric, Double.NaN);
  }
}
