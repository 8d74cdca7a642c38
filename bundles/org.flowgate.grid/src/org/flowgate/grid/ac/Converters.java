package org.flowgate.grid.ac;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;

/**
 * The converters of a network's DC links. By bus, it sums how far their reactive power may move
 * from its stored value, in MVAr.
 */
public final class Converters {
  /** One end of a link; its range is counted from the stored value. */
  private record End(int bus, double stored, double down, double up) {}

  private final List<End> ends = new ArrayList<>();
  private final double[] down;
  private final double[] up;

  private Converters(Network network, int lostLink) {
    down = new double[network.buses().size()];
    up = new double[down.length];
    for (GridLink link : network.links()) {
      GridLink.Control range = link.control();
      boolean lost = link.index() == lostLink;
      add(link.from(), link.fromMvar(), range.fromMinMvar(), range.fromMaxMvar(), lost);
      add(link.to(), link.toMvar(), range.toMinMvar(), range.toMaxMvar(), lost);
    }
  }

  public static Converters of(Network network) {
    return new Converters(network, -1);
  }

  static Converters without(int lostLink, Network network) {
    return new Converters(network, lostLink);
  }

  private void add(int bus, double stored, double min, double max, boolean lost) {
    boolean free = max > min && !lost;
    End end = new End(bus, lost ? 0 : stored, free ? min - stored : 0, free ? max - stored : 0);
    ends.add(end);
    down[bus] += end.down();
    up[bus] += end.up();
  }

  /** Whether a converter at a bus has a reactive range. */
  public boolean canMove(int bus) {
    return up[bus] > down[bus];
  }

  /** The least that the converters of a bus can add to their stored reactive power. */
  public double leastMvar(int bus) {
    return down[bus];
  }

  /** The most that they can add. */
  public double mostMvar(int bus) {
    return up[bus];
  }

  /** As much of a change at a bus as its converters can make. */
  public double within(int bus, double mvar) {
    return Math.max(down[bus], Math.min(up[bus], mvar));
  }

  /**
   * What each converter injects, given the change at each bus: link by link, the from end and then
   * the to end. Those of one bus take it up in turn, and the first also what exceeds all ranges.
   */
  public double[] mvar(double[] changeByBus) {
    double[] left = changeByBus.clone();
    double[] mvar = new double[ends.size()];
    for (int i = 0; i < mvar.length; i++) {
      End end = ends.get(i);
      double own = Math.max(end.down(), Math.min(end.up(), left[end.bus()]));
      mvar[i] = end.stored() + own;
      left[end.bus()] -= own;
    }
    for (int i = 0; i < mvar.length; i++) {
      End end = ends.get(i);
      if (end.up() > end.down()) {
        mvar[i] += left[end.bus()];
        left[end.bus()] = 0;
      }
    }
    return mvar;
  }
}
