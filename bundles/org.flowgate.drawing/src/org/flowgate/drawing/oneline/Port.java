package org.flowgate.drawing.oneline;

import org.flowgate.drawing.Point;

/**
 * Where one line or symbol meets a busbar. Positions are measured along the bar from its centre.
 */
final class Port {
  static final double LINK_ROOM = 18;
  static final double SYMBOL_ROOM = 32;

  /** How firmly a port holds its wanted position against its neighbours. */
  static final double LOOSE = 1;

  static final double STRAIGHT = 30;
  static final double HAND_PLACED = 1e5;

  final Rail rail;
  final double room;

  /** 1 on the side that the bar's normal points to, and -1 on the other. */
  final int side;

  /** Whether it takes more room where the bar has some to spare, for the sake of its label. */
  boolean greedy;

  double wanted;
  double firmness = LOOSE;

  /** How far the line leans along the bar for each unit that it moves away. */
  double lean;

  /** Orders parallel lines, so that they do not cross. */
  double lane;

  double position;

  /** How far the line runs straight out before it turns. */
  double stub;

  Port(Rail rail, int side, double room) {
    this.rail = rail;
    this.side = side;
    this.room = room;
    rail.add(this);
  }

  /** Changes the wanted position after the first spreading. */
  void want(double along) {
    if (Math.abs(along - wanted) > 0.01) {
      rail.unsettle();
    }
    wanted = along;
  }

  Point point() {
    return rail.bar().centre().moved(rail.bar().axis(), position);
  }

  Point outward() {
    return rail.bar().normal().times(side);
  }

  /** Heads for a point. Returns whether the point can be reached by going straight out. */
  boolean aim(Point target) {
    double along = rail.bar().along(target);
    wanted = rail.clamp(along);
    lean = along / Math.max(1, Math.abs(rail.bar().across(target)));
    return Math.abs(along) <= rail.reach();
  }
}
