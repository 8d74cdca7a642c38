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
 *     ControlNodes#ABSENT} if that is 0. A shifter's value counts from its stored shift
 * @param min the lower end of its range, which value plus move must keep to
 * @param fall the most that a move may lower its value
 * @param step a shifter's tap; 0 if any move will do
 * @param injects the MW that one step up adds at the node {@code at}
 * @param other a node that loses those MW, or -1
 */
record Lever(
    Lever.Kind kind,
    int index,
    int node,
    double min,
    double max,
    double fall,
    double rise,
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

  static boolean canMove(Unit unit) {
    return unit.isFlexible() && unit.traits().curativeUpMw() + unit.traits().curativeDownMw() > 0;
  }

  static boolean canMove(GridLink link) {
    return link.maxMw() > link.minMw() && link.control().curativeMw() > 0;
  }

  private static boolean canMove(GridBranch branch) {
    return branch.control().mayShift() && branch.control().curativeDeg() > 0;
  }

  static boolean anyIn(Grid grid, Freedoms freedoms) {
    return grid.units().stream().anyMatch(Lever::canMove)
        || grid.network().links().stream().anyMatch(Lever::canMove)
        || freedoms.curativeShifts() && grid.network().branches().stream().anyMatch(Lever::canMove);
  }

  static List<Lever> all(Grid grid, Freedoms freedoms, MarketNetwork wires) {
    List<Lever> levers = new ArrayList<>();
    ControlNodes controls = wires.controls;
    for (Unit unit : grid.units()) {
      if (canMove(unit)) {

        levers.add(
            new Lever(
                Kind.UNIT,
                unit.index(),
                controls.ofUnit(unit.index()),
                unit.minMw(),
                unit.maxMw(),
                CurativeRoom.fall(unit),
                CurativeRoom.rise(unit),
                0,
                wires.nodeOfBus[unit.bus()],
                -1,
                unit.sign()));
      }
    }
    for (GridLink link : grid.network().links()) {
      if (canMove(link)) {
        double mw = link.control().curativeMw();
        levers.add(
            new Lever(
                Kind.LINK,
                link.index(),
                controls.ofLinkFlow(link.index()),
                link.minMw(),
                link.maxMw(),
                mw,
                mw,
                0,
                wires.nodeOfBus[link.to()],
                wires.nodeOfBus[link.from()],
                1));
      }
    }
    if (freedoms.curativeShifts()) {
      addShifters(grid, wires, levers);
    }
    return levers;
  }

  private static void addShifters(Grid grid, MarketNetwork wires, List<Lever> levers) {
    Lines lines = wires.lines.orElseThrow();
    for (GridBranch branch : grid.network().branches()) {
      int edge = lines.edgeOf(branch.index());
      if (canMove(branch) && edge >= 0) {
        GridBranch.Control range = branch.control();
        levers.add(
            new Lever(
                Kind.SHIFTER,
                branch.index(),
                wires.controls.ofShift(branch.index()),
                range.minShiftDeg() - branch.shiftDeg(),
                range.maxShiftDeg() - branch.shiftDeg(),
                range.curativeDeg(),
                range.curativeDeg(),
                range.tapStepDeg(),
                wires.nodeOfBus[branch.from()],
                wires.nodeOfBus[branch.to()],
                lines.mwPerDegree(edge)));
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
    return side * Math.max(0, Math.min(side > 0 ? rise : fall, room(side, potentials)));
  }

  /**
   * Adds the furthest move to a sum. For a link or a shifter, that is the linear piece of it that
   * holds in a state.
   */
  void addFurthest(
      FlowSum sum, double weight, int side, double[] potentials, ControlNodes controls) {
    if (kind == Kind.UNIT && Double.isFinite(side > 0 ? max : min)) {
      double most = Math.min(side > 0 ? rise : fall, max - min);
      sum.addConstant(weight * side * most)
          .addNode(controls.ofUsedRoom(index, side), -weight * side);
    } else if (node != ControlNodes.ABSENT && room(side, potentials) < (side > 0 ? rise : fall)) {
      sum.addConstant(weight * (side > 0 ? max : min)).addNode(node, -weight);
    } else {
      sum.addConstant(weight * furthest(side, potentials));
    }
  }

  private double room(int side, double[] potentials) {
    double value = node == ControlNodes.ABSENT ? 0 : potentials[node];
    return side > 0 ? max - value : value - min;
  }
}
