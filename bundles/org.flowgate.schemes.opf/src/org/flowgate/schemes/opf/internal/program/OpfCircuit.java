package org.flowgate.schemes.opf.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.Converters;

/** A grid with what every program on it needs: its live islands and its reactive sources by bus. */
public final class OpfCircuit {
  /** Stands in for a lower voltage limit of zero, where the equations lose their meaning. */
  private static final double LEAST_VOLTAGE = 0.05;

  /** Stands in for no upper voltage limit: losses fall for ever as the voltage rises. */
  private static final double HIGHEST_VOLTAGE = 2;

  final Grid grid;
  final Network network;
  final double baseMva;

  /** The range of the reactive power that the market may inject at each bus, in MVAr. */
  final double[] minMvar;

  final double[] maxMvar;
  private final Converters converters;
  private final boolean[] liveIsland;

  /** Prepares a grid. */
  public OpfCircuit(Grid grid) {
    this.grid = grid;
    network = grid.network();
    baseMva = network.baseMva();
    minMvar = new double[network.buses().size()];
    maxMvar = new double[minMvar.length];
    liveIsland = new boolean[network.islands().size()];
    for (Unit unit : grid.units()) {
      minMvar[unit.bus()] += minInjection(unit);
      maxMvar[unit.bus()] += maxInjection(unit);
      liveIsland[network.islandOf(unit.bus())] |= unit.isGenerator() || unit.minMw() < 0;
    }
    boolean[] needed = new boolean[liveIsland.length];
    grid.units().forEach(unit -> needed[network.islandOf(unit.bus())] |= !isContentIdle(unit));
    network.buses().forEach(bus -> needed[network.islandOf(bus.index())] |= bus.shuntMw() != 0);
    for (int island = 0; island < needed.length; island++) {
      liveIsland[island] &= needed[island];
    }
    converters = Converters.of(network);
    for (int bus = 0; bus < minMvar.length; bus++) {
      minMvar[bus] += converters.leastMvar(bus);
      maxMvar[bus] += converters.mostMvar(bus);
    }
    for (GridLink link : network.links()) {
      liveIsland[network.islandOf(link.from())] = true;
      liveIsland[network.islandOf(link.to())] = true;
    }
  }

  /** Whether a unit neither takes power nor must give any. */
  private static boolean isContentIdle(Unit unit) {
    return unit.minMw() == 0 && (unit.isGenerator() || unit.maxMw() == 0 && unit.mvarAt(0) == 0);
  }

  /** The grid that this was made from. */
  public Grid grid() {
    return grid;
  }

  /**
   * Whether the island of a bus has both a supply and a use for it. The others are left out of
   * every program, and have no price.
   */
  public boolean isLive(int bus) {
    return liveIsland[network.islandOf(bus)];
  }

  /** The highest (upper) or lowest voltage that the market may choose at a bus, per unit. */
  public double voltageLimit(int bus, boolean upper) {
    GridBus data = network.buses().get(bus);
    double highest = Math.min(data.maxVoltage(), Math.max(HIGHEST_VOLTAGE, data.minVoltage()));
    return upper ? highest : Math.min(highest, Math.max(LEAST_VOLTAGE, data.minVoltage()));
  }

  /** The most (upper) or least reactive power that the market may inject at a bus. */
  public double reactiveLimitMvar(int bus, boolean upper) {
    return upper ? maxMvar[bus] : minMvar[bus];
  }

  /** A generator that holds no voltage and states no range keeps its scheduled reactive power. */
  private static boolean keepsSchedule(Unit unit) {
    Unit.Reactive reactive = unit.reactive();
    return unit.isGenerator()
        && !reactive.controlsVoltage()
        && Double.isInfinite(reactive.minMvar())
        && Double.isInfinite(reactive.maxMvar());
  }

  private static double minInjection(Unit unit) {
    if (keepsSchedule(unit)) {
      return unit.reactive().fixedMvar();
    }
    return unit.isGenerator() ? unit.reactive().minMvar() : -unit.reactive().maxMvar();
  }

  private static double maxInjection(Unit unit) {
    if (keepsSchedule(unit)) {
      return unit.reactive().fixedMvar();
    }
    return unit.isGenerator() ? unit.reactive().maxMvar() : -unit.reactive().minMvar();
  }

  /**
   * The reactive power of each unit at an operating point: produced by a generator, consumed by a
   * load. The units of a bus share its total so that they are as equal as their ranges allow.
   */
  public double[] unitMvar(double[] unitMw, StatePoint point) {
    List<List<Unit>> unitsAt = new ArrayList<>();
    network.buses().forEach(bus -> unitsAt.add(new ArrayList<>()));
    grid.units().forEach(unit -> unitsAt.get(unit.bus()).add(unit));
    double[] mvar = new double[unitMw.length];
    for (int bus = 0; bus < unitsAt.size(); bus++) {
      if (isLive(bus)) {
        double total = point.sourceMvar()[bus];
        double level =
            commonLevel(unitsAt.get(bus), total - converted(unitsAt.get(bus), bus, total));
        for (Unit unit : unitsAt.get(bus)) {
          double tied = unit.isGenerator() ? 0 : unit.mvarAt(unitMw[unit.index()]);
          mvar[unit.index()] = tied + unit.sign() * injectionAt(unit, level);
        }
      }
    }
    return mvar;
  }

  /** The MVAr that each converter injects: link by link, the from end and then the to end. */
  public double[] converterMvar(StatePoint point) {
    double[] change = new double[minMvar.length];
    for (GridLink link : network.links()) {
      for (int bus : new int[] {link.from(), link.to()}) {
        List<Unit> units = grid.units().stream().filter(unit -> unit.bus() == bus).toList();
        change[bus] = converted(units, bus, point.sourceMvar()[bus]);
      }
    }
    return converters.mvar(change);
  }

  /** Converters leave their stored reactive power only where the units of their bus cannot do. */
  private double converted(List<Unit> units, int bus, double total) {
    if (!converters.canMove(bus)) {
      return 0;
    }
    double least = units.stream().mapToDouble(OpfCircuit::minInjection).sum();
    double most = units.stream().mapToDouble(OpfCircuit::maxInjection).sum();
    return converters.within(bus, total - Math.max(least, Math.min(most, total)));
  }

  private static double injectionAt(Unit unit, double level) {
    return Math.max(minInjection(unit), Math.min(maxInjection(unit), level));
  }

  private static double commonLevel(List<Unit> units, double total) {
    if (units.size() <= 1) {
      return total;
    }
    double high = Math.abs(total);
    for (Unit unit : units) {
      high += Math.abs(injectionAt(unit, 0));
    }
    double low = -high;
    while (high - low > 1e-12 * (1 + Math.abs(high))) {
      double middle = (low + high) / 2;
      double sum = 0;
      for (Unit unit : units) {
        sum += injectionAt(unit, middle);
      }
      if (sum < total) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
