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
import java.util.stream.IntStream;
import org.flowgate.grid.dc.OutageOverload;
import org.flowgate.market.Progress;

/**
 * Finds the limits after outages that a dispatch breaks. It takes only the worst few outages of
 * each branch, since mending those mends most others, and takes more with every search. Outages
 * that broke a limit before are tried first, and all others only once those break nothing new.
 */
final class OutageSearch {
  private static final int FIRST_PER_BRANCH = 4;
  private static final int GROWTH = 4;

  private final Lines lines;
  private final int[] outages;
  private final BitSet suspects;
  private final Progress progress;
  private final Set<Long> returned;
  private int perBranch = FIRST_PER_BRANCH;

  /** The flows of the last search that found nothing. */
  private double[] secureFlows = {};

  OutageSearch(Lines lines, int[] outages, RevealedLimits revealed, Progress progress) {
    suspects = revealed.suspects;
    returned = revealed.pairs;
    this.lines = lines;
    this.outages = outages;
    this.progress = progress;
  }

  /** Returns broken limits that no earlier search returned. */
  List<FlowLimit> find(double[] angles) {
    double[] flows = lines.flows(angles);
    if (isKnownSecure(flows)) {
      return List.of();
    }
    List<FlowLimit> limits = scan(flows, Arrays.stream(outages).filter(suspects::get).toArray());
    if (limits.isEmpty()) {
      limits = scan(flows, Arrays.stream(outages).filter(k -> !suspects.get(k)).toArray());
    }
    if (limits.isEmpty()) {
      secureFlows = flows;
    } else {
      perBranch = Math.min(outages.length, GROWTH * perBranch);
    }
    return limits;
  }

  private boolean isKnownSecure(double[] flows) {
    return secureFlows.length > 0
        && IntStream.range(0, flows.length)
            .allMatch(
                edge -> Math.abs(flows[edge] - secureFlows[edge]) < MarketRows.TOLERANCE_MW / 10);
  }

  private List<FlowLimit> scan(double[] flows, int[] chosen) {
    Map<Integer, PriorityQueue<OutageOverload>> worst = new TreeMap<>();
    lines.outageScan.run(
        flows,
        chosen,
        MarketRows.TOLERANCE_MW,
        progress::checkCancelled,
        overload -> keepIfAmongWorst(overload, worst));
    List<FlowLimit> limits = new ArrayList<>();
    for (PriorityQueue<OutageOverload> ofBranch : worst.values()) {
      for (OutageOverload overload : ofBranch) {
        returned.add(key(overload));
        suspects.set(overload.outage());
        limits.add(lines.afterOutage(overload));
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

  private static long key(OutageOverload overload) {
    return (long) overload.outage() * Integer.MAX_VALUE + overload.branch();
  }
}
