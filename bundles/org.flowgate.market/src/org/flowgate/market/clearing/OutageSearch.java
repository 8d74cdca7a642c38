package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import org.flowgate.grid.dc.OutageOverload;

/**
 * Finds the limits after outages that a dispatch breaks. It takes only the worst few outages of
 * each branch, since mending those mends most others, and takes more with every search. Outages
 * that broke a limit before are tried first, and all others only once those break nothing new.
 */
final class OutageSearch implements LimitSearch {
  private static final int FIRST_PER_BRANCH = 4;
  private static final int GROWTH = 4;

  private final MarketOutages outages;
  private final boolean cured;
  private final BitSet suspects;
  private final Set<Long> returned;
  private int perBranch = FIRST_PER_BRANCH;

  /** The state of the last search that found nothing. */
  private double[] secure = {};

  /**
   * With {@code cured} it holds flows to their normal ratings, for a case in which nothing can
   * cure.
   */
  OutageSearch(MarketOutages outages, boolean cured, RevealedLimits revealed) {
    this.outages = outages;
    this.cured = cured;
    suspects = revealed.suspects;
    returned = revealed.pairs;
  }

  @Override
  public List<FlowLimit> find(double[] potentials) {
    if (outages.areAlike(potentials, secure)) {
      return List.of();
    }
    List<FlowLimit> limits =
        scan(potentials, Arrays.stream(outages.numbers).filter(suspects::get).toArray());
    if (limits.isEmpty()) {
      limits =
          scan(potentials, Arrays.stream(outages.numbers).filter(k -> !suspects.get(k)).toArray());
    }
    if (limits.isEmpty()) {
      secure = potentials;
    } else {
      perBranch = Math.min(outages.numbers.length, GROWTH * perBranch);
    }
    return limits;
  }

  private List<FlowLimit> scan(double[] potentials, int[] chosen) {
    Map<Integer, PriorityQueue<OutageOverload>> worst = new TreeMap<>();
    outages.scan(potentials, chosen, cured, overload -> keepIfAmongWorst(overload, worst));
    List<FlowLimit> limits = new ArrayList<>();
    for (PriorityQueue<OutageOverload> ofBranch : worst.values()) {
      for (OutageOverload overload : ofBranch) {
        returned.add(key(overload));
        suspects.set(overload.outage());
        limits.add(outages.limit(overload, cured));
      }
    }
    return limits;
  }

  private void keepIfAmongWorst(
      OutageOverload overload, Map<Integer, PriorityQueue<OutageOverload>> worst) {
    if (!returned.contains(key(overload))) {
      PriorityQueue<OutageOverload> ofBranch =
          worst.computeIfAbsent(
              overload.branch(),
              branch -> new PriorityQueue<>(Comparator.comparingDouble(OutageOverload::excessMw)));
      ofBranch.add(overload);
      if (ofBranch.size() > perBranch) {
        ofBranch.remove();
      }
    }
  }

  private long key(OutageOverload overload) {
    long pair = (long) overload.outage() * Integer.MAX_VALUE + overload.branch();
    return cured ? ~pair : pair;
  }
}
