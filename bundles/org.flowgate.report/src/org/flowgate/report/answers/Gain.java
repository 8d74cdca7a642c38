package org.flowgate.report.answers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.market.result.Metric;

/**
 * What changes from one set-up to another. Consumers' gains are net of the operator's balance, so
 * they and the producers' add up to the saving.
 *
 * @param zoning the network by whose zones gains are told, which may be neither's own
 */
public record Gain(Contender after, Contender before, Network zoning) {
  /** The fall in cost, with the benefit of loads that bid and the harm of shedding. */
  public double saving() {
    return before.cost() - after.cost();
  }

  public double consumers() {
    return after.consumerBalance() - before.consumerBalance();
  }

  public double producers() {
    return change(Metric.PRODUCER_SURPLUS);
  }

  public double change(Metric metric) {
    return after.metric(metric) - before.metric(metric);
  }

  /** Whether an amount of money is more than rounding and the gaps of the two solutions. */
  public boolean matters(double amount) {
    return Math.abs(amount) > Math.max(0.5, Ranking.tolerance(after, before));
  }

  /** Whether any money changes hands, or the redispatch differs. */
  public boolean changesAnything() {
    return Math.abs(change(Metric.REDISPATCH)) >= 0.05
        || Stream.of(Sum.CONSUMER_BALANCE, Sum.PRODUCER_SURPLUS)
            .flatMap(sum -> byZone(sum).values().stream())
            .anyMatch(amount -> Math.abs(amount) >= 0.5)
        || Math.abs(consumers()) + Math.abs(producers()) >= 0.5;
  }

  /** The change of a sum in each row of a breakdown that either has. */
  public Map<String, Double> by(Breakdown by, Sum sum) {
    Map<String, Double> changes = new LinkedHashMap<>();
    for (Contender one : List.of(after, before)) {
      for (String name : one.tally().names(by)) {
        changes.put(name, after.tally().get(by, name, sum) - before.tally().get(by, name, sum));
      }
    }
    return changes;
  }

  /**
   * The change of {@link Sum#CONSUMER_BALANCE} or {@link Sum#PRODUCER_SURPLUS} in each zone. Empty
   * if the two have different zones and did not keep their sums by bus.
   */
  public Map<String, Double> byZone(Sum sum) {
    if (after.tally().buses().size() == 0 || before.tally().buses().size() == 0) {
      boolean alike =
          after.tally().names(Breakdown.ZONE).equals(before.tally().names(Breakdown.ZONE));
      return alike ? by(Breakdown.ZONE, sum) : Map.of();
    }
    Map<String, String> zoneOfBus = new HashMap<>();
    zoning.buses().forEach(bus -> zoneOfBus.put(bus.id(), zoning.zones().get(bus.zone()).id()));
    Map<String, Double> changes = new LinkedHashMap<>();
    zoning.zones().forEach(zone -> changes.put(zone.id(), 0.0));
    for (int sign : new int[] {1, -1}) {
      Contender one = sign > 0 ? after : before;
      Network own = one.grid().network();
      for (GridBus bus : own.buses()) {
        String zone = zoneOfBus.getOrDefault(bus.id(), own.zones().get(bus.zone()).id());
        changes.merge(zone, sign * one.tally().buses().get(bus.index(), sum), Double::sum);
      }
    }
    return changes;
  }

  /** "Split, under Nodal" for a variant, or "NTC against Nodal" for another scheme. */
  public String title() {
    return after.label().equals(before.label())
        ? after.variant() + ", under " + after.label()
        : after.name() + " against " + before.name();
  }
}
