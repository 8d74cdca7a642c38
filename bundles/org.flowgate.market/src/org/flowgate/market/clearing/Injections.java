package org.flowgate.market.clearing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Unit;
import org.flowgate.market.clearing.NetworkModel.Border;
import org.flowgate.market.clearing.Offers.Offer;
import org.flowgate.market.clearing.Offers.Owner;
import org.flowgate.numerics.program.Terms;

/**
 * The linear map from the variables of a market to its state: the potential of each node, followed
 * by the surplus of each balance in MW.
 */
final class Injections {
  final int nodeCount;
  final int stateSize;

  /** The state when every variable is zero. */
  final double[] atAnchors;

  /** By place of the state and variable. */
  final Terms terms = new Terms();

  private final MarketNetwork wires;
  private final Balances balances;

  /** Where the amounts of one injection go. */
  private interface Sink {
    void add(int place, double amount);
  }

  Injections(Grid grid, MarketNetwork wires, Balances balances, Offers offers) {
    this.wires = wires;
    this.balances = balances;
    nodeCount = wires.nodeCount();
    stateSize = nodeCount + balances.count();
    for (int j = 0; j < offers.list.size(); j++) {
      int variable = j;
      Sink sink = (place, amount) -> terms.add(place, variable, amount);
      Offer offer = offers.list.get(j);
      if (offer.isOfUnit()) {
        unit(offers.unitOf(offer), 1, sink);
        control(
            offer.owner() == Owner.UNIT
                ? wires.controls.ofUnit(offer.index())
                : ControlNodes.ABSENT,
            1,
            sink);
        if (offer.owner() == Owner.UNIT) {
          useRoom(offers, j, wires.controls.ofUnitRoom(offer.index()), sink);
        }
      } else if (offer.owner() == Owner.SHIFTER) {
        useRoom(offers, j, wires.controls.ofShiftRoom(offer.index()), sink);
        shifter(grid.network().branches().get(offer.index()), 1, sink);
      } else if (offer.owner() == Owner.EXCESS) {
        control(offer.index(), 1, sink);
      } else if (offer.owner() == Owner.BORDER) {
        Border border = wires.borders.get(offer.index());
        sink.add(wires.poolCount + offer.index(), 1);
        sink.add(nodeCount + border.fromArea(), -1);
        sink.add(nodeCount + border.toArea(), 1);
      } else {
        GridLink link = grid.network().links().get(offer.index());
        link(link, offer.owner() == Owner.LINK_FORWARD ? 1 : -1, 1, sink);
      }
    }
    atAnchors = anchorState(grid, offers);
  }

  private double[] anchorState(Grid grid, Offers offers) {
    double[] state = new double[stateSize];
    Sink sink = (place, amount) -> state[place] += amount;
    for (Unit unit : grid.units()) {
      double mw = offers.anchorMw[unit.index()];
      unit(unit, mw, sink);
      control(wires.controls.ofUnit(unit.index()), mw, sink);
      usedRoom(CurativeRoom.of(unit), mw, wires.controls.ofUnitRoom(unit.index()), sink);
    }
    for (int index : wires.controls.shifts.keySet()) {
      GridBranch branch = grid.network().branches().get(index);
      shifter(branch, Offers.anchorDeg(branch), sink);
      usedRoom(
          CurativeRoom.of(branch),
          Offers.anchorDeg(branch),
          wires.controls.ofShiftRoom(index),
          sink);
    }
    for (GridBus bus : grid.network().buses()) {
      bus(bus.index(), -bus.shuntMw(), sink);
    }
    for (GridLink link : grid.network().links()) {
      link(link, 1, offers.forwardAnchorMw[link.index()], sink);
      link(link, -1, offers.backwardAnchorMw[link.index()], sink);
      bus(link.to(), -link.fixedLossMw(), sink);
      control(wires.controls.ofLinkArrival(link.index()), -link.fixedLossMw(), sink);
    }
    System.arraycopy(wires.potentials(Arrays.copyOf(state, nodeCount)), 0, state, 0, nodeCount);
    return state;
  }

  private void unit(Unit unit, double mw, Sink sink) {
    bus(unit.bus(), unit.sign() * mw, sink);
    int own = balances.ownBalance(unit.bus(), unit.coordinator());
    if (own >= 0) {
      sink.add(nodeCount + own, unit.sign() * mw);
    }
  }

  private void link(GridLink link, int direction, double mw, Sink sink) {
    bus(link.from(), -mw, sink);
    double arrivingMw = mw * (1 - direction * link.lossFactor());
    bus(link.to(), arrivingMw, sink);
    control(wires.controls.ofLinkFlow(link.index()), mw, sink);
    control(wires.controls.ofLinkArrival(link.index()), arrivingMw, sink);
  }

  /** To the rest of the network, a phase shift is a transfer between the ends of its branch. */
  private void shifter(GridBranch branch, double deg, Sink sink) {
    Lines lines = wires.lines.orElseThrow();
    double mw = deg * lines.mwPerDegree(lines.edgeOf(branch.index()));
    sink.add(wires.nodeOfBus[branch.from()], mw);
    sink.add(wires.nodeOfBus[branch.to()], -mw);
    control(wires.controls.ofShift(branch.index()), deg, sink);
  }

  private static void usedRoom(CurativeRoom room, double value, int roomNode, Sink sink) {
    for (int side = -1; side <= 1 && roomNode != ControlNodes.ABSENT; side += 2) {
      sink.add(ControlNodes.onSide(roomNode, side), room.used(side, value));
    }
  }

  /**
   * A variable near an end of its range uses up room. A unit that stops loses all that it had left.
   */
  private static void useRoom(Offers offers, int variable, int roomNode, Sink sink) {
    for (int side = -1; side <= 1 && roomNode != ControlNodes.ABSENT; side += 2) {
      if (offers.isStop(variable)) {
        Unit unit = offers.unitOf(offers.list.get(variable));
        double anchorMw = offers.anchorMw[unit.index()];
        double leftMw = CurativeRoom.of(unit).left(side, anchorMw);
        sink.add(
            ControlNodes.onSide(roomNode, side), Double.isFinite(leftMw) ? -leftMw / anchorMw : 0);
      } else if ((side > 0 ? offers.nearMax : offers.nearMin).get(variable)) {
        sink.add(ControlNodes.onSide(roomNode, side), side);
      }
    }
  }

  private static void control(int node, double amount, Sink sink) {
    if (node != ControlNodes.ABSENT) {
      sink.add(node, amount);
    }
  }

  private void bus(int bus, double mw, Sink sink) {
    sink.add(wires.nodeOfBus[bus], mw);
    sink.add(nodeCount + wires.poolOfBus(bus), mw);
  }

  /** Marks the places of the state at which some of the chosen variables inject. */
  boolean[] places(IntPredicate variables) {
    return terms.usedRows(stateSize, variables);
  }

  /** Overwrites a state with what the variables inject at each node and into each balance. */
  void inject(double[] x, double[] state) {
    Arrays.fill(state, 0);
    terms.addSparseProduct(x, state);
  }

  double[] state(double[] x) {
    double[] state = new double[stateSize];
    inject(x, state);
    wires.solve(state);
    Arrays.setAll(state, place -> state[place] + atAnchors[place]);
    return state;
  }

  /** Overwrites {@code byVariable} with the value of each, given that of a MW at each place. */
  void valueOfVariables(double[] byPlace, double[] byVariable) {
    Arrays.fill(byVariable, 0);
    terms.addTransposedProduct(byPlace, byVariable);
  }

  long cost() {
    return terms.size() + stateSize + wires.lines.map(l -> l.circuit.solveCost()).orElse(0);
  }
}
