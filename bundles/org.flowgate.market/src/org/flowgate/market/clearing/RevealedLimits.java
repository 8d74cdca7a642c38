package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The limits that trial dispatches have broken so far. A related solve can start from a copy. */
final class RevealedLimits {
  /** In the order of their rows. */
  final List<FlowLimit> limits = new ArrayList<>();

  /** Which of {@link MarketNetwork#limits} are among them. */
  final BitSet intact = new BitSet();

  /** Which pairs of an outage and a branch are among them. */
  final Set<Long> pairs = new HashSet<>();

  /** The outages, by their number among the {@link MarketOutages}, that have broken a limit. */
  final BitSet suspects = new BitSet();

  /** Those among them that keep an outage curable. */
  final Map<FlowLimit, CureCut> cuts = new IdentityHashMap<>();

  /** Returns a fresh start that knows only which outages to try first. */
  RevealedLimits suspectsOnly() {
    RevealedLimits fresh = new RevealedLimits();
    fresh.suspects.or(suspects);
    return fresh;
  }

  RevealedLimits copy() {
    RevealedLimits copy = suspectsOnly();
    copy.limits.addAll(limits);
    copy.intact.or(intact);
    copy.pairs.addAll(pairs);
    copy.cuts.putAll(cuts);
    return copy;
  }

  /** A copy whose limits after outages are just wide enough for a state. */
  RevealedLimits holding(double[] state) {
    RevealedLimits copy = copy();
    copy.limits.replaceAll(
        limit ->
            limit.isAfterOutage() && !copy.cuts.containsKey(limit)
                ? limit.holding(limit.flowMw(state))
                : limit);
    return copy;
  }
}
