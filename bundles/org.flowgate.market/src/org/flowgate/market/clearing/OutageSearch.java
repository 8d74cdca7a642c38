package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import org.flowgate.grid.dc.OutageOverload;
import org.flowgate.market.Progress;

/**
 * Finds the limits after outages that a dispatch breaks. It takes only the worst few outages of
 * each branch, since mending those mends most others, and takes more with every search.
 */
final class OutageSearch {
  private static final int FIRST_PER_BRANCH = 4;
  private static final int GROWTH = 4;

  private final Lines lines;
  private final int[] outages;
  private final Progress progress;
  private final Set<Long> returned = new HashSet<>();
  private int perBranch = FIRST_PER_BRANCH;

  OutageSearch(Lines lines, int[] outages, Progress progress) {
    this.lines = lines;
    this.outages = outages;
    this.progress = progress;
  }

  /** Returns broken limits that no earlier search returned. */
  List<Limit> find(double[] angles) {
    Map<Integer, PriorityQueue<OutageOverload>> worst = new TreeMap<>();
    lines.outageScan.run(
        lines.flows(angles),
        outages,
        MarketRows.TOLERANCE_MW,
        progress::checkCancelled,
        overload -> keepIfAmongWorst(overload, worst));
    List<Limit> limits = new ArrayList<>();
    for (PriorityQueue<OutageOverload> ofBranch : worst.values()) {
      for (OutageOverload overload : ofBranch) {
        returned.add(key(overload));
        limits.add(lines.afterOutage(overload));
      }
    }
    perBranch = Math.min(outages.length, GROWTH * perBranch);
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
