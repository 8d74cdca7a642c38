package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;

/**
 * A unit, DC link or phase shifter that may move after an outage, in MW or degrees.
 *
 * @param index of the unit, link or branch
 * @param node the control node that holds its value before the outage, or {@link
 *     ControlNodes#ABSENT}
 * @param usedNode the first of the two control nodes that hold the room it has used up, or {@link
 *     ControlNodes#ABSENT}
 * @param step a shifter's tap; 0 if any move will do
 * @param injects the MW that one step up adds at the node {@code at}
 * @param other a node that loses those MW, or -1
 */
record Lever(
    Lever.Kind kind,
    int index,
    CurativeRoom room,
    int node,
    int usedNode,
    double step,
    int at,
    int other,
    double injects) {
  /** What moves. */
  enum Kind {
    UNIT,
    LINK,
    SHIFTER
  }

  static boolean anyIn(Grid grid, Freedoms freedoms) {
    return grid.units().stream().anyMatch(unit -> CurativeRoom.of(unit).canMove())
        || grid.network().links().stream().anyMatch(link -> CurativeRoom.of(link).canMove())
        || freedoms.curativeShifts()
            && grid.network().branches().stream()
                .anyMatch(branch -> CurativeRoom.of(branch).canMove());
  }

  /**
   * A unit that its window may yet stop has only the room that its nodes show. If it has no
   * variable for stopping, they cannot show that it is off, so it is not counted on.
   */
  static List<Lever> all(Formulation market) {
    List<Lever> levers = new ArrayList<>();
    MarketNetwork wires = market.wires;
    ControlNodes controls = wires.controls;
    for (Unit unit : market.grid.units()) {
      int index = unit.index();
      boolean stoppable = market.stoppable.get(index);
      if (CurativeRoom.of(unit).canMove() && !(stoppable && market.offers.anchorMw[index] == 0)) {
        levers.add(
            new Lever(
                Kind.UNIT,
                index,
                CurativeRoom.of(unit),
                stoppable ? ControlNodes.ABSENT : controls.ofUnit(index),
                controls.ofUnitRoom(index),
                0,
                wires.nodeOfBus[unit.bus()],
                -1,
                unit.sign()));
      }
    }
    for (GridLink link : market.grid.network().links()) {
      if (CurativeRoom.of(link).canMove()) {
        levers.add(
            new Lever(
                Kind.LINK,
                link.index(),
                CurativeRoom.of(link),
                controls.ofLinkFlow(link.index()),
                ControlNodes.ABSENT,
                0,
                wires.nodeOfBus[link.to()],
                wires.nodeOfBus[link.from()],
                1));
      }
    }
    if (market.request.freedoms().curativeShifts()) {
      addShifters(market.grid, wires, levers);
    }
    return levers;
  }

  private static void addShifters(Grid grid, MarketNetwork wires, List<Lever> levers) {
    Lines lines = wires.lines.orElseThrow();
    for (GridBranch branch : grid.network().branches()) {
      int index = branch.index();
      if (CurativeRoom.of(branch).canMove() && lines.edgeOf(index) >= 0) {
        levers.add(
            new Lever(
                Kind.SHIFTER,
                index,
                CurativeRoom.of(branch),
                wires.controls.ofShift(index),
                wires.controls.ofShiftRoom(index),
                branch.control().tapStepDeg(),
                wires.nodeOfBus[branch.from()],
                wires.nodeOfBus[branch.to()],
                lines.mwPerDegree(lines.edgeOf(index))));
      }
    }
  }

  boolean isLostIn(Outage outage) {
    return index == outage.index()
        && kind
            == switch (outage.kind()) {
              case BRANCH -> Kind.SHIFTER;
              case GENERATOR -> Kind.UNIT;
              case DC_LINK -> Kind.LINK;
            };
  }

  /** Its furthest move up (side 1) or down (side -1) from a state, signed. */
  double furthest(int side, double[] potentials) {
    if (node == ControlNodes.ABSENT && usedNode != ControlNodes.ABSENT) {
      return side * Math.max(0, room.most(side) - potentials[ControlNodes.onSide(usedNode, side)]);
    }
    return side * room.left(side, node == ControlNodes.ABSENT ? 0 : potentials[node]);
  }

  /**
   * Adds the furthest move to a sum. For a link, that is the linear piece of it that holds in a
   * state.
   */
  void addFurthest(FlowSum sum, double weight, int side, double[] potentials) {
    if (usedNode != ControlNodes.ABSENT) {
      sum.addConstant(weight * side * room.most(side))
          .addNode(ControlNodes.onSide(usedNode, side), -weight * side);
    } else if (node != ControlNodes.ABSENT && room.used(side, potentials[node]) > 0) {
      sum.addConstant(weight * room.end(side)).addNode(node, -weight);
    } else {
      sum.addConstant(weight * furthest(side, potentials));
    }
  }
}
