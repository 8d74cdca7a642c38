package org.flowgate.drawing.oneline;

import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.Point;

/** The lead from a bar to the symbol of a unit or shunt. */
final class Stem {
  private static final double CLOSEST = 22;

  private final Port port;
  private final Optional<Point> offset;
  private final double defaultLength;

  /**
   * Generators and storage go above and the others below, unless that side is much the busier.
   *
   * @param alone whether it is the only symbol at its bus, which then also prefers an empty side
   */
  Stem(Rail rail, Kind kind, Optional<Point> offset, boolean alone) {
    this.offset = offset;
    boolean supplies = kind == Kind.GENERATOR || kind == Kind.STORAGE;
    int usual = supplies ? -1 : 1;
    double tolerated = alone && rail.used(-usual) == 0 ? 0 : Port.LINK_ROOM;
    int free = rail.used(usual) > rail.used(-usual) + tolerated ? -usual : usual;
    int side = offset.map(at -> at.dot(rail.bar().normal()) > 0 ? 1 : -1).orElse(free);
    port = new Port(rail, side, Port.SYMBOL_ROOM);
    port.greedy = offset.isEmpty();
    defaultLength = supplies ? 32 : 26;
  }

  void aim() {
    offset.ifPresent(
        at ->
            port.firmness =
                port.aim(port.rail.bar().centre().plus(at)) ? Port.HAND_PLACED : Port.LOOSE);
  }

  /**
   * The corners from the bar to the centre of the symbol, which always points away from the bar.
   */
  List<Point> path() {
    Point foot = port.point();
    Point outward = port.outward();
    Point wanted =
        offset.map(port.rail.bar().centre()::plus).orElse(foot.moved(outward, defaultLength));
    double out = wanted.minus(foot).dot(outward);
    double length = Math.max(CLOSEST, out);
    Point aside = wanted.minus(foot.moved(outward, out));
    if (aside.length() < Port.LINK_ROOM) {
      return List.of(foot, foot.moved(outward, length));
    }
    Point turn = foot.moved(outward, Math.max(8, (length - 12) / 2));
    return List.of(foot, turn, turn.plus(aside), foot.moved(outward, length).plus(aside));
  }
}
