package org.flowgate.grid;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.flowgate.model.Case;

/**
 * An immutable snapshot of a case, safe to share between threads. An array of unit quantities is
 * indexed like {@link #units()}; one of prices or injections, like the buses of the network.
 */
public final class Grid {
  private final String name;
  private final String currency;
  private final Network network;
  private final List<Unit> units;
  private final int generatorCount;
  private final List<Group> coordinators;
  private final MarketData marketData;
  private final List<String> notes;
  private final Derived derived = new Derived();

  Grid(
      String name,
      String currency,
      Network network,
      List<Unit> units,
      List<Group> coordinators,
      MarketData marketData,
      List<String> notes) {
    this.name = name;
    this.currency = currency;
    this.network = network;
    this.units = List.copyOf(units);
    this.generatorCount = (int) units.stream().filter(Unit::isGenerator).count();
    this.coordinators = List.copyOf(coordinators);
    this.marketData = marketData;
    this.notes = List.copyOf(notes);
  }

  /**
   * Takes the snapshot of a case in which validation finds no error.
   *
   * @throws IllegalArgumentException if equipment in service has no bus of the case
   */
  public static Grid of(Case model) {
    return new Snapshot(model).grid();
  }

  /** The name of the case; may be empty. */
  public String name() {
    return name;
  }

  /** The symbol or code that money is shown in. */
  public String currency() {
    return currency;
  }

  public Network network() {
    return network;
  }

  /** The generators, then storage, then the loads. */
  public List<Unit> units() {
    return units;
  }

  /** The generators and then storage, which counts as one. */
  public List<Unit> generators() {
    return units.subList(0, generatorCount);
  }

  /** The storage units, which are the last of the generators. */
  public List<Unit> storage() {
    int first = generatorCount;
    while (first > 0 && units.get(first - 1).isStorage()) {
      first--;
    }
    return units.subList(first, generatorCount);
  }

  public List<Unit> loads() {
    return units.subList(generatorCount, units.size());
  }

  /** Never empty: participants that the case gives no coordinator form one exchange. */
  public List<Group> coordinators() {
    return coordinators;
  }

  public MarketData marketData() {
    return marketData;
  }

  /** What the snapshot had to choose or leave out, in sentences for the user. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns a grid with changed copies of the same units, in the same order. It shares this grid's
   * network, and so its factorisations.
   */
  public Grid withUnits(List<Unit> changed) {
    boolean same = changed.size() == units.size();
    for (int i = 0; same && i < units.size(); i++) {
      same = changed.get(i).index() == i && changed.get(i).bus() == units.get(i).bus();
    }
    if (!same) {
      throw new IllegalArgumentException("The units must be copies of this grid's, in its order");
    }
    return new Grid(name, currency, network, changed, coordinators, marketData, notes);
  }

  /**
   * Returns a grid in which changed copies stand in for some branches, made with {@link
   * GridBranch#withShiftDeg} or {@link GridBranch#opened}. All indices stay. The open branches must
   * not split an island.
   */
  public Grid withBranches(Collection<GridBranch> changed) {
    return changed.isEmpty()
        ? this
        : new Grid(
            name, currency, network.withBranches(changed), units, coordinators, marketData, notes);
  }

  /** Returns a grid with copies of all its DC links, made with {@link GridLink#withRange}. */
  public Grid withLinks(List<GridLink> changed) {
    return new Grid(
        name, currency, network.withLinks(changed), units, coordinators, marketData, notes);
  }

  /**
   * Returns a grid with more notes for its reports, such as those of its import, before its own.
   */
  public Grid withNotes(List<String> more) {
    List<String> all = new ArrayList<>(more);
    all.addAll(notes);
    return new Grid(name, currency, network, units, coordinators, marketData, all);
  }

  /**
   * Returns an equal grid that uses another's objects where they are the same. If the whole network
   * is, they share it and so its factorisations.
   */
  public Grid sharingWith(Grid other) {
    return new Grid(
        name,
        currency,
        network.sharingWith(other.network),
        Network.shared(units, other.units),
        coordinators,
        marketData,
        notes);
  }

  /** Returns a grid with other reserves. It shares this grid's network. */
  public Grid withReserves(List<GridReserve> changed) {
    return new Grid(
        name, currency, network, units, coordinators, marketData.withReserves(changed), notes);
  }

  /** The MW that units and DC links inject at each bus. Shunts are not counted. */
  public double[] injections(double[] unitMw, double[] linkMw) {
    double[] injection = new double[network.buses().size()];
    for (Unit unit : units) {
      injection[unit.bus()] += unit.sign() * unitMw[unit.index()];
    }
    for (GridLink link : network.links()) {
      double flow = linkMw[link.index()];
      injection[link.from()] -= flow;
      injection[link.to()] += flow - link.lossMw(flow);
    }
    return injection;
  }

  /** The injections of the DC model, which counts shunt conductance as load. */
  public double[] dcInjections(double[] unitMw, double[] linkMw) {
    double[] injection = injections(unitMw, linkMw);
    for (GridBus bus : network.buses()) {
      injection[bus.index()] -= bus.shuntMw();
    }
    return injection;
  }

  /** Like {@link Network#derived}, for what depends on the units too. */
  public <T> T derived(Class<T> type, Function<Grid, T> maker) {
    return derived.get(type, () -> maker.apply(this));
  }
}
