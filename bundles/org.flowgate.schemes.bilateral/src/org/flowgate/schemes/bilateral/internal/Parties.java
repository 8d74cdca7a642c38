package org.flowgate.schemes.bilateral.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;

/**
 * Who sells and who buys. A unit that withdraws is a buyer and one that injects is a seller,
 * whatever its kind. The operator trades for what shunts and DC links take or give at a bus.
 */
final class Parties {
  private final Grid grid;
  private final List<Party> sellers = new ArrayList<>();
  private final List<Party> buyers = new ArrayList<>();

  /** A unit by its index, or with the index -1 the operator at a bus. */
  record Party(String name, int unit, int bus, int island) {
    boolean isOperator() {
      return unit < 0;
    }
  }

  Parties(Grid grid, Quantities held) {
    this.grid = grid;
    Network network = grid.network();
    for (Unit unit : grid.units()) {
      double injection = unit.sign() * held.unitMw()[unit.index()];
      Party party = new Party(unit.id(), unit.index(), unit.bus(), network.islandOf(unit.bus()));
      (injection > 0 || injection == 0 && unit.isGenerator() ? sellers : buyers).add(party);
    }
    Set<Integer> terminals = new HashSet<>();
    network.links().forEach(link -> terminals.addAll(List.of(link.from(), link.to())));
    for (GridBus bus : network.buses()) {
      Party party =
          new Party("operator at " + bus.id(), -1, bus.index(), network.islandOf(bus.index()));
      if (bus.shuntMw() < 0 || terminals.contains(bus.index())) {
        sellers.add(party);
      }
      if (bus.shuntMw() > 0 || terminals.contains(bus.index())) {
        buyers.add(party);
      }
    }
  }

  List<Party> sellers() {
    return sellers;
  }

  List<Party> buyers() {
    return buyers;
  }

  /** Maps unit indices to positions in a list of parties; -1 where a unit is not in it. */
  int[] positions(List<Party> parties) {
    int[] positions = new int[grid.units().size()];
    Arrays.fill(positions, -1);
    for (int i = 0; i < parties.size(); i++) {
      if (!parties.get(i).isOperator()) {
        positions[parties.get(i).unit()] = i;
      }
    }
    return positions;
  }

  /** Whether a seller chooses its own quantity. */
  boolean competes(Party seller) {
    return !seller.isOperator() && grid.units().get(seller.unit()).isGenerator();
  }

  /** Every party trades exactly its quantity. */
  Volumes exactly(Quantities quantities) {
    double[] operator = grid.dcInjections(new double[grid.units().size()], quantities.linkMw());
    ToDoubleFunction<Party> injection =
        party ->
            party.isOperator()
                ? operator[party.bus()]
                : grid.units().get(party.unit()).sign() * quantities.unitMw()[party.unit()];
    double[] supply =
        sellers.stream().mapToDouble(s -> Math.max(0, injection.applyAsDouble(s))).toArray();
    double[] demand =
        buyers.stream().mapToDouble(b -> Math.max(0, -injection.applyAsDouble(b))).toArray();
    return new Volumes(demand, supply, supply.clone());
  }

  /** Generators may sell anything in their ranges, and the others trade their quantities. */
  Volumes competing(Quantities held) {
    Volumes volumes = exactly(held);
    for (int s = 0; s < sellers.size(); s++) {
      if (competes(sellers.get(s))) {
        Unit generator = grid.units().get(sellers.get(s).unit());
        volumes.mustSell()[s] = Math.max(0, generator.minMw());
        volumes.maySell()[s] = generator.maxMw();
      }
    }
    return volumes;
  }

  /**
   * Adds up an amount of each trade for every unit.
   *
   * @return what a generator sold less what it bought, and the opposite for a load
   */
  double[] totals(
      List<PairTrade> trades,
      ToDoubleFunction<PairTrade> sold,
      ToDoubleFunction<PairTrade> bought) {
    double[] totals = new double[grid.units().size()];
    for (PairTrade trade : trades) {
      add(totals, sellers.get(trade.seller()), sold.applyAsDouble(trade));
      add(totals, buyers.get(trade.buyer()), -bought.applyAsDouble(trade));
    }
    return totals;
  }

  private void add(double[] totals, Party party, double injected) {
    if (!party.isOperator()) {
      totals[party.unit()] += grid.units().get(party.unit()).sign() * injected;
    }
  }
}
