package org.flowgate.market.clearing;

import java.util.Arrays;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Unit;
import org.flowgate.market.clearing.NetworkModel.Border;

/**
 * The balances of a market: one for each pool, then those of the coordinators.
 *
 * <p>Pools joined by DC links or borders form a system, within which each coordinator balances. The
 * one with the most demand needs no balance of its own, as the others imply it; it thereby buys
 * what shunts and DC links consume.
 */
final class Balances {

  private final MarketNetwork wires;
  private final int coordinatorCount;
  private final int[] systemOfPool;
  private int accountCount;

  /** By system and coordinator; -1 where the pools' balances are enough. */
  private final int[] ownBalance;

  Balances(Grid grid, MarketNetwork wires, boolean separateCoordinators) {
    this.wires = wires;
    coordinatorCount = separateCoordinators ? grid.coordinators().size() : 1;
    systemOfPool = new int[wires.poolCount];
    Arrays.setAll(systemOfPool, pool -> pool);
    for (GridLink link : grid.network().links()) {
      join(wires.poolOfBus(link.from()), wires.poolOfBus(link.to()));
    }
    for (Border border : wires.borders) {
      join(border.fromArea(), border.toArea());
    }
    Arrays.setAll(systemOfPool, this::root);
    ownBalance = new int[wires.poolCount * coordinatorCount];
    Arrays.fill(ownBalance, -1);
    if (coordinatorCount > 1) {
      openAccounts(grid);
    }
  }

  private void join(int pool, int other) {
    systemOfPool[root(pool)] = root(other);
  }

  private int root(int pool) {
    int at = pool;
    while (systemOfPool[at] != at) {
      systemOfPool[at] = systemOfPool[systemOfPool[at]];
      at = systemOfPool[at];
    }
    return at;
  }

  private void openAccounts(Grid grid) {
    double[] demand = new double[ownBalance.length];
    Arrays.fill(demand, -1);
    for (Unit unit : grid.units()) {
      int place = place(unit.bus(), unit.coordinator());
      demand[place] =
          Math.max(demand[place], 0) + (unit.isGenerator() ? 0 : Math.abs(unit.maxMw()));
    }
    for (int system = 0; system < wires.poolCount; system++) {
      int first = system * coordinatorCount;
      int largest = first;
      for (int place = first; place < first + coordinatorCount; place++) {
        largest = demand[place] > demand[largest] ? place : largest;
      }
      for (int place = first; place < first + coordinatorCount; place++) {
        if (place != largest && demand[place] >= 0) {
          ownBalance[place] = count();
          accountCount++;
        }
      }
    }
  }

  int count() {
    return wires.poolCount + accountCount;
  }

  /** One, unless coordinators are separate. */
  int coordinatorCount() {
    return coordinatorCount;
  }

  /** Gives each pool the lowest of the values of the pools in its system. */
  void levelPools(double[] byBalance) {
    for (int pool = 0; pool < wires.poolCount; pool++) {
      int system = systemOfPool[pool];
      byBalance[system] = Math.min(byBalance[system], byBalance[pool]);
    }
    for (int pool = 0; pool < wires.poolCount; pool++) {
      byBalance[pool] = byBalance[systemOfPool[pool]];
    }
  }

  int systemOf(int bus) {
    return systemOfPool[wires.poolOfBus(bus)];
  }

  /** Numbers the pairs of a system and a coordinator, below {@link #placeCount}. */
  int place(int bus, int coordinator) {
    return systemOf(bus) * coordinatorCount + (coordinatorCount > 1 ? coordinator : 0);
  }

  int placeCount() {
    return ownBalance.length;
  }

  /** The balance that a coordinator has to itself in the system of a bus, or -1. */
  int ownBalance(int bus, int coordinator) {
    return ownBalance[place(bus, coordinator)];
  }
}
