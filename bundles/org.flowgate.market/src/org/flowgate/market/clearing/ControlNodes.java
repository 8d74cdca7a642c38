package org.flowgate.market.clearing;

import java.util.Map;
import java.util.TreeMap;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;

/**
 * Nodes beyond those of the circuit, for limits that depend on more than the angles of buses. Like
 * the node of a border, each has what the variables put into it as its potential. A lookup gives
 * {@link #ABSENT} where no node is needed.
 */
final class ControlNodes {
  static final int ABSENT = -1;
  static final ControlNodes NONE = new ControlNodes(0);

  /** By branch: the degrees by which its phase shift has left the stored one. */
  final Map<Integer, Integer> shifts = new TreeMap<>();

  /** By outage: the MW by which its cured flows exceed their ratings in all, at the penalty. */
  final Map<Outage, Integer> excesses = new TreeMap<>();

  /** By unit: its whole quantity, before any shedding. */
  private final Map<Integer, Integer> units = new TreeMap<>();

  /**
   * By unit, and by shifter, that can cure: the {@link CurativeRoom#used} room up. The next node
   * has that down.
   */
  private final Map<Integer, Integer> unitRooms = new TreeMap<>();

  private final Map<Integer, Integer> shiftRooms = new TreeMap<>();

  /** By DC link: its flow. The next node has what arrives at its to bus. */
  private final Map<Integer, Integer> links = new TreeMap<>();

  private final int first;
  private int count;

  private ControlNodes(int first) {
    this.first = first;
  }

  static ControlNodes of(Grid grid, Request request, Lines lines) {
    ControlNodes nodes = new ControlNodes(lines.circuit.nodeCount());
    for (int branch : request.freedoms().shifters()) {
      if (lines.edgeOf(branch) >= 0) {
        nodes.add(nodes.shifts, branch, 1);
        if (request.freedoms().curativeShifts()
            && CurativeRoom.of(grid.network().branches().get(branch)).canMove()) {
          nodes.add(nodes.shiftRooms, branch, 2);
        }
      }
    }
    boolean curative = request.freedoms().curative();
    boolean penalised =
        curative
            && Double.isFinite(request.security().penalty())
            && Lever.anyIn(grid, request.freedoms());
    for (Outage outage : request.security().outages()) {
      if (outage.kind() == Outage.Kind.GENERATOR) {
        nodes.add(nodes.units, outage.index(), 1);
      } else if (outage.kind() == Outage.Kind.DC_LINK) {
        nodes.add(nodes.links, outage.index(), 2);
      }
      if (penalised) {
        nodes.add(nodes.excesses, outage, 1);
      }
    }
    if (curative) {
      grid.units().stream()
          .filter(unit -> CurativeRoom.of(unit).canMove())
          .forEach(
              unit -> {
                nodes.add(nodes.units, unit.index(), 1);
                nodes.add(nodes.unitRooms, unit.index(), 2);
              });
      grid.network().links().stream()
          .filter(link -> CurativeRoom.of(link).canMove())
          .forEach(link -> nodes.add(nodes.links, link.index(), 2));
    }
    return nodes;
  }

  private <K> void add(Map<K, Integer> nodes, K key, int size) {
    if (nodes.putIfAbsent(key, first + count) == null) {
      count += size;
    }
  }

  int count() {
    return count;
  }

  int ofShift(int branch) {
    return shifts.getOrDefault(branch, ABSENT);
  }

  int ofExcess(Outage outage) {
    return excesses.getOrDefault(outage, ABSENT);
  }

  int ofUnit(int unit) {
    return units.getOrDefault(unit, ABSENT);
  }

  int ofUnitRoom(int unit) {
    return unitRooms.getOrDefault(unit, ABSENT);
  }

  int ofShiftRoom(int branch) {
    return shiftRooms.getOrDefault(branch, ABSENT);
  }

  /** Of the two nodes of a room, that for moves up (side 1) or down (side -1). */
  static int onSide(int roomNode, int side) {
    return side > 0 ? roomNode : roomNode + 1;
  }

  int ofLinkFlow(int link) {
    return links.getOrDefault(link, ABSENT);
  }

  int ofLinkArrival(int link) {
    return links.containsKey(link) ? ofLinkFlow(link) + 1 : ABSENT;
  }
}
