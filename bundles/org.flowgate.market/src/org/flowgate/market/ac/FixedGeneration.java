package org.flowgate.market.ac;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Network;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.PowerFlow;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.Cause;
import org.flowgate.market.SchemeException;
import org.flowgate.market.Wording;

/** Sets the generators' fixed parts, island by island, so that they cover the fixed load. */
final class FixedGeneration {
  /** Fixed parts that differ by less than this share of the load differ by their losses. */
  private static final double LOSS_ALLOWANCE = 0.1;

  private static final int LOSS_ROUNDS = 3;

  private final Grid grid;
  private final Network network;
  private final double[] fixedMw;
  private final List<List<Unit>> generators = new ArrayList<>();

  /** Works on an array of fixed parts, by unit index, which it changes. */
  FixedGeneration(Grid grid, double[] fixedMw) {
    this.grid = grid;
    this.fixedMw = fixedMw;
    network = grid.network();
    network.islands().forEach(island -> generators.add(new ArrayList<>()));
    grid.generators().forEach(unit -> generators.get(network.islandOf(unit.bus())).add(unit));
  }

  /** How far an island's fixed load is above the least that its generators can produce. */
  double roomAboveMinimumMw(int island) {
    return demandMw()[island] - generators.get(island).stream().mapToDouble(this::floor).sum();
  }

  /**
   * Reschedules each island whose fixed parts do not balance, and the market's if its demand has
   * been split. Returns whether the market's was rescheduled.
   */
  boolean balance(int market, boolean demandWasSplit) throws SchemeException {
    List<Integer> unbalanced = new ArrayList<>();
    double[] demand = demandMw();
    for (int island = 0; island < demand.length; island++) {
      double supply = generators.get(island).stream().mapToDouble(u -> fixedMw[u.index()]).sum();
      boolean balanced = Math.abs(supply - demand[island]) <= LOSS_ALLOWANCE * demand[island];
      if (!generators.get(island).isEmpty() && (!balanced || island == market && demandWasSplit)) {
        unbalanced.add(island);
      }
    }
    if (unbalanced.contains(market) && !demandWasSplit) {
      buyMinimumOutputs(market);
      demand = demandMw();
    }
    for (int island : unbalanced) {
      requireRange(island, demand[island]);
      scaleSchedule(island, demand[island]);
    }
    for (int round = 0; round < LOSS_ROUNDS && !unbalanced.isEmpty(); round++) {
      PowerFlowResult flow = PowerFlow.of(grid).withUnitMw(fixedMw).withDistributedSlack().solve();
      for (int island : flow.converged() ? unbalanced : List.<Integer>of()) {
        double supply = generators.get(island).stream().mapToDouble(u -> fixedMw[u.index()]).sum();
        scaleSchedule(island, supply + flow.slackMw(island));
      }
    }
    return unbalanced.contains(market);
  }

  /** What the generators of each island have to cover, without the losses of its branches. */
  private double[] demandMw() {
    double[] demand = new double[generators.size()];
    grid.loads().forEach(load -> demand[network.islandOf(load.bus())] += fixedMw[load.index()]);
    for (GridBus bus : network.buses()) {
      demand[network.islandOf(bus.index())] += bus.shuntMw();
    }
    for (GridLink link : network.links()) {
      demand[network.islandOf(link.from())] += link.scheduledMw();
      demand[network.islandOf(link.to())] -= link.scheduledMw() - link.lossMw(link.scheduledMw());
    }
    return demand;
  }

  /** Minimum outputs beyond the fixed load go to the bidding loads, by the size of their bids. */
  private void buyMinimumOutputs(int market) {
    double surplus = Math.max(0, -roomAboveMinimumMw(market));
    List<Unit> loads =
        grid.loads().stream().filter(load -> network.islandOf(load.bus()) == market).toList();
    raise(loads, surplus);
  }

  private void requireRange(int island, double demandMw) throws SchemeException {
    double most = generators.get(island).stream().mapToDouble(Unit::maxMw).sum();
    double least = generators.get(island).stream().mapToDouble(this::floor).sum();
    if (demandMw > most || least > (1 + LOSS_ALLOWANCE) * demandMw) {
      String place = network.buses().get(network.islands().get(island).reference()).id();
      String message =
          "The fixed load"
              + (generators.size() > 1 ? " on the island of bus " + place : "")
              + " is "
              + Wording.mw(demandMw)
              + ", but the generators give "
              + (demandMw > most ? "at most " + Wording.mw(most) : "at least " + Wording.mw(least))
              + ".";
      double gap = Math.max(demandMw - most, least - demandMw);
      throw SchemeException.infeasible(message, List.of(new Cause(message, List.of(), gap)));
    }
  }

  /** Moves all generators from their schedule by the same share of their room, up or down. */
  private void scaleSchedule(int island, double targetMw) {
    List<Unit> units = generators.get(island);
    double total = 0;
    double roomBelow = 0;
    for (Unit unit : units) {
      fixedMw[unit.index()] = Math.max(floor(unit), Math.min(unit.maxMw(), unit.scheduledMw()));
      total += fixedMw[unit.index()];
      roomBelow += fixedMw[unit.index()] - floor(unit);
    }
    if (total <= targetMw) {
      raise(units, targetMw - total);
    } else if (roomBelow > 0) {
      double share = Math.min(1, (total - targetMw) / roomBelow);
      units.forEach(unit -> fixedMw[unit.index()] -= share * (fixedMw[unit.index()] - floor(unit)));
    }
  }

  private void raise(List<Unit> units, double mw) {
    double[] room = units.stream().mapToDouble(u -> u.maxMw() - fixedMw[u.index()]).toArray();
    double total = 0;
    for (int i = 0; i < room.length; i++) {
      room[i] = Double.isFinite(room[i]) ? room[i] : mw;
      total += room[i];
    }
    for (int i = 0; i < room.length && total > 0; i++) {
      fixedMw[units.get(i).index()] += room[i] * Math.min(1, mw / total);
    }
  }

  private double floor(Unit unit) {
    return Double.isFinite(unit.minMw()) ? unit.minMw() : Math.min(0, unit.scheduledMw());
  }
}
