package org.flowgate.grid.dc;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;

/**
 * Who makes up for a lost generator or DC link. Whatever an island then lacks or has too much, its
 * remaining generators share in proportion to their maximum outputs, whatever their ranges. An
 * unlimited maximum counts as the island's load. Storage takes no part.
 */
public final class PickUp {
  private final Grid grid;
  private final Network network;
  private final double[] weights;

  private PickUp(Grid grid) {
    this.grid = grid;
    network = grid.network();
    double[] loadMw = new double[network.islands().size()];
    for (Unit load : grid.loads()) {
      loadMw[network.islandOf(load.bus())] +=
          Double.isFinite(load.maxMw()) ? load.maxMw() : load.fixedMw();
    }
    weights = new double[grid.units().size()];
    for (Unit unit : grid.generators()) {
      double size =
          Double.isFinite(unit.maxMw()) ? unit.maxMw() : loadMw[network.islandOf(unit.bus())];
      weights[unit.index()] = unit.isStorage() ? 0 : Math.max(0, size);
    }
  }

  public static PickUp of(Grid grid) {
    return grid.derived(PickUp.class, PickUp::new);
  }

  /** The buses at which the lost element injects: a generator's, or a link's from and to bus. */
  public int[] buses(Outage outage) {
    return switch (outage.kind()) {
      case BRANCH -> new int[0];
      case GENERATOR -> new int[] {grid.units().get(outage.index()).bus()};
      case DC_LINK -> {
        GridLink link = network.links().get(outage.index());
        yield new int[] {link.from(), link.to()};
      }
    };
  }

  /** The MW that the lost element injected at each of its {@link #buses}. */
  public double[] lostMw(Outage outage, double[] unitMw, double[] linkMw) {
    return switch (outage.kind()) {
      case BRANCH -> new double[0];
      case GENERATOR -> new double[] {unitMw[outage.index()]};
      case DC_LINK -> {
        double mw = linkMw[outage.index()];
        yield new double[] {-mw, mw - network.links().get(outage.index()).lossMw(mw)};
      }
    };
  }

  /** Whether every island that the outage touches keeps a generator that can pick up. */
  public boolean isPossible(Outage outage) {
    return Arrays.stream(buses(outage))
        .allMatch(bus -> Arrays.stream(shares(outage, bus)).anyMatch(share -> share > 0));
  }

  /** By unit, its share of what the island of a bus lacks after an outage. */
  public double[] shares(Outage outage, int bus) {
    double[] shares = new double[weights.length];
    double total = 0;
    for (Unit unit : grid.generators()) {
      boolean lost = outage.kind() == Outage.Kind.GENERATOR && outage.index() == unit.index();
      if (!lost && network.islandOf(unit.bus()) == network.islandOf(bus)) {
        shares[unit.index()] = weights[unit.index()];
        total += weights[unit.index()];
      }
    }
    for (int unit = 0; total > 0 && unit < shares.length; unit++) {
      shares[unit] /= total;
    }
    return shares;
  }

  /** By bus, how the injections change for each MW that the outage takes away at one bus. */
  public double[] injectionsPerMw(Outage outage, int bus) {
    double[] shares = shares(outage, bus);
    double[] change = new double[network.buses().size()];
    grid.generators().forEach(unit -> change[unit.bus()] += shares[unit.index()]);
    change[bus] -= 1;
    return change;
  }

  /** The whole MW of every unit once the outage has been picked up. */
  public double[] unitMwAfter(Outage outage, double[] unitMw, double[] linkMw) {
    double[] after = unitMw.clone();
    int[] buses = buses(outage);
    double[] lostMw = lostMw(outage, unitMw, linkMw);
    for (int end = 0; end < buses.length; end++) {
      double[] shares = shares(outage, buses[end]);
      for (int unit = 0; unit < after.length; unit++) {
        after[unit] += shares[unit] * lostMw[end];
      }
    }
    if (outage.kind() == Outage.Kind.GENERATOR) {
      after[outage.index()] = 0;
    }
    return after;
  }
}
