package org.flowgate.grid.ac;

import java.util.List;
import org.flowgate.grid.Unit;

/** Divides the reactive output of a bus among its generators. */
final class ReactiveSharing {
  private ReactiveSharing() {}

  /** Adds each generator's part of the bus's total to an array indexed by unit. */
  static void share(double totalMvar, List<Unit> generators, double[] mvar) {
    List<Unit> controlling =
        generators.stream().filter(unit -> unit.reactive().controlsVoltage()).toList();
    if (controlling.isEmpty()) {
      // A reference bus that had to hold the voltage although none of its generators is set to.
      generators.forEach(unit -> mvar[unit.index()] += totalMvar / generators.size());
      return;
    }
    double range = controlling.stream().mapToDouble(ReactiveSharing::range).sum();
    if (range > 0 && Double.isFinite(range)) {
      double least = controlling.stream().mapToDouble(unit -> unit.reactive().minMvar()).sum();
      for (Unit unit : controlling) {
        mvar[unit.index()] = unit.reactive().minMvar() + (totalMvar - least) * range(unit) / range;
      }
    } else {
      shareEqually(totalMvar, controlling, mvar);
    }
  }

  /** Equal parts within each range; the rest goes to those who can take it, or else to all. */
  private static void shareEqually(double totalMvar, List<Unit> generators, double[] mvar) {
    double rest = totalMvar;
    for (Unit unit : generators) {
      Unit.Reactive data = unit.reactive();
      mvar[unit.index()] =
          Math.max(data.minMvar(), Math.min(data.maxMvar(), totalMvar / generators.size()));
      rest -= mvar[unit.index()];
    }
    boolean more = rest > 0;
    List<Unit> unbounded =
        generators.stream()
            .filter(u -> Double.isInfinite(more ? u.reactive().maxMvar() : u.reactive().minMvar()))
            .toList();
    List<Unit> takers = unbounded.isEmpty() ? generators : unbounded;
    for (Unit unit : takers) {
      mvar[unit.index()] += rest / takers.size();
    }
  }

  private static double range(Unit unit) {
    return unit.reactive().maxMvar() - unit.reactive().minMvar();
  }
}
