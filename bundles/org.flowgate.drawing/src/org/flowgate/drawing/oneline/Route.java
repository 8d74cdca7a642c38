package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.drawing.Point;

/** The course of one link between two bars. It always leaves a bar at a right angle. */
final class Route {
  /** Bars nearer than this across their direction count as standing in one row. */
  private static final double SAME_ROW = 30;

  private static final double KINK = 7;
  private static final double CORNER = 50;
  private static final double LEVEL = 90;

  private final Port start;
  private final Port end;
  private final List<Point> bends;
  private boolean straight;
  private boolean cornered;

  /**
   * Chooses the side of each bar.
   *
   * @param lane a number that differs between parallel links, negated if one runs the other way
   * @param side the side that it takes if it loops
   */
  Route(Rail from, Rail to, List<Point> bends, int lane, int side) {
    this.bends = bends;
    if (loops(from, to, bends)) {

      start = new Port(from, side, Port.LINK_ROOM);
      end = new Port(to, side, Port.LINK_ROOM);
    } else {
      start = portTowards(from, bends.isEmpty() ? to.bar().centre() : bends.get(0));
      end = portTowards(to, bends.isEmpty() ? from.bar().centre() : bends.get(bends.size() - 1));
    }
    // Each parallel link keeps to its own distance from the right-hand edge of the bundle.
    start.lane = lane * start.outward().turned().dot(from.bar().axis());
    end.lane = -lane * end.outward().turned().dot(to.bar().axis());
  }

  /** Whether a link leaves and enters on the same side, as between bars in one row. */
  static boolean loops(Rail from, Rail to, List<Point> bends) {
    return bends.isEmpty()
        && from.bar().vertical() == to.bar().vertical()
        && Math.abs(from.bar().across(to.bar().centre())) < SAME_ROW;
  }

  private static Port portTowards(Rail rail, Point target) {
    return new Port(rail, rail.bar().across(target) > 0 ? 1 : -1, Port.LINK_ROOM);
  }

  /** Says where each end would like to be, once the bars have their lengths. */
  void aim() {
    if (!bends.isEmpty()) {
      start.firmness = start.aim(bends.get(0)) ? Port.HAND_PLACED : Port.LOOSE;
      end.firmness = end.aim(bends.get(bends.size() - 1)) ? Port.HAND_PLACED : Port.LOOSE;
      return;
    }
    cornered =
        start.outward().dot(end.outward()) == 0
            && aimForCorner(start, end)
            && aimForCorner(end, start);
    if (!cornered) {
      start.aim(end.rail.bar().centre());
      end.aim(start.rail.bar().centre());
    }
    double low = Math.max(-start.rail.reach(), shift() - end.rail.reach());
    double high = Math.min(start.rail.reach(), shift() + end.rail.reach());
    straight = isFacing() && low <= high;
    meetAt((low + high) / 2);
  }

  /** Heads for a corner beside a bar at right angles. Returns whether there is room for one. */
  private static boolean aimForCorner(Port port, Port other) {
    Busbar bar = other.rail.bar();
    return port.aim(bar.centre().moved(other.outward(), CORNER))
        || Math.abs(bar.across(port.rail.bar().centre())) > port.rail.reach() + KINK;
  }

  /** Asks the two ends of a straight link, which their neighbours have pushed, to meet again. */
  void compromise() {
    meetAt((start.position + end.position + shift()) / 2);
  }

  private void meetAt(double position) {
    if (straight) {
      start.want(position);
      end.want(position - shift());
      start.firmness = Port.STRAIGHT;
      end.firmness = Port.STRAIGHT;
    }
  }

  private double shift() {
    return start.rail.bar().along(end.rail.bar().centre());
  }

  private boolean isFacing() {
    return start.outward().dot(end.outward()) < 0;
  }

  /** The corners from the first bar to the second. */
  List<Point> path() {
    Point a = start.point();
    Point b = end.point();
    if (!bends.isEmpty()) {
      List<Point> path = new ArrayList<>(List.of(a));
      path.addAll(stub(start, bends.get(0)));
      path.addAll(bends);
      path.addAll(stub(end, bends.get(bends.size() - 1)));
      path.add(b);
      return corners(path);
    }
    double out = b.minus(a).dot(start.outward());
    Point corner = a.moved(start.outward(), out);
    if (straight && corner.distance(b) <= KINK) {
      Point half = b.minus(corner).times(0.5);
      return List.of(a.plus(half), b.minus(half));
    }
    double alignment = start.outward().dot(end.outward());
    if (alignment > 0) {
      Point turn = a.moved(start.outward(), Math.max(start.stub, out + end.stub) + 6);
      return List.of(a, turn, turn.plus(b.minus(corner)), b);
    }
    if (cornered && out > KINK && corner.minus(b).dot(end.outward()) > KINK) {
      return List.of(a, corner, b);
    }
    double shrink = isFacing() ? Math.min(1, 0.8 * out / (start.stub + end.stub)) : 1;
    if (isFacing() && out < LEVEL && corner.distance(b) > 2 * out) {
      // A nearly level slant looks like a slip, so it runs level between the two stubs.
      Point turn = a.moved(start.outward(), (out + (start.stub - end.stub) * shrink) / 2);
      return List.of(a, turn, turn.plus(b.minus(corner)), b);
    }
    return List.of(
        a,
        a.moved(start.outward(), start.stub * shrink),
        b.moved(end.outward(), end.stub * shrink),
        b);
  }

  private static List<Point> stub(Port port, Point bend) {
    double out = bend.minus(port.point()).dot(port.outward());
    boolean inLine = port.point().moved(port.outward(), out).distance(bend) < 1;
    // A bend close to the bar is reached by a right angle, a far one by a slant.
    double length = out <= 3 * port.stub ? Math.max(out, KINK) : port.stub;
    return inLine ? List.of() : List.of(port.point().moved(port.outward(), length));
  }

  /** Leaves out the points that a line runs straight through, so that its stretches are whole. */
  private static List<Point> corners(List<Point> path) {
    List<Point> corners = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size() - 1; i++) {
      Point point = path.get(i);
      if (point.distance(point.nearestOn(corners.get(corners.size() - 1), path.get(i + 1))) > 0.5) {
        corners.add(point);
      }
    }
    corners.add(path.get(path.size() - 1));
    return List.copyOf(corners);
  }
}
