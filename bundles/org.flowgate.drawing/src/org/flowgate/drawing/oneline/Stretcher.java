package org.flowgate.drawing.oneline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.internal.layout.Obstacles;
import org.flowgate.drawing.oneline.Topology.Wire;

/**
 * Lengthens the level bars of a fresh layout where that turns a slanting line into an upright one.
 */
final class Stretcher {
  private static final int ROUNDS = 5;
  private static final double STEP = 10;

  /** A line that slants by more than this is left alone. */
  private static final double GREATEST_SLANT = 90;

  private static final double GREATEST_GROWTH = 70;

  /** Room between the bars of a row, for a label. */
  private static final double GAP = 55;

  private final Topology topology;
  private final Arrangement arrangement;

  /** How much further each bar may reach to the left and to the right, at 2 bus + 0 and + 1. */
  private final double[] allowance;

  private Stretcher(Topology topology, Arrangement arrangement) {
    this.topology = topology;
    this.arrangement = arrangement;
    allowance = new double[2 * topology.buses().size()];
    Arrays.fill(allowance, GREATEST_GROWTH);
  }

  /** Changes an arrangement in which every bus has a level bar. */
  static void tidy(Topology topology, Arrangement arrangement, Runnable checkpoint) {
    Stretcher stretcher = new Stretcher(topology, arrangement);
    for (int round = 0; round < ROUNDS; round++) {
      checkpoint.run();
      stretcher.stretch(new Wiring(topology, arrangement));
    }
  }

  private void stretch(Wiring wiring) {
    Obstacles obstacles = new Obstacles(200);
    int count = topology.buses().size();
    IntStream.range(0, count).forEach(bus -> obstacles.addSolid(wiring.bar(bus).box(2 * STEP)));
    wiring.forEachPath((wire, path) -> obstacles.addPath(path));
    double[] growth = new double[2 * count];
    wiring.forEachPath((wire, path) -> straighten(wire, path, wiring, obstacles, growth));
    for (int bus = 0; bus < count; bus++) {
      double left = growth[2 * bus];
      double right = growth[2 * bus + 1];
      if (left + right > 0) {
        Busbar bar = wiring.bar(bus);
        arrangement.setBar(
            topology.buses().get(bus),
            new Busbar(
                bar.centre().plus((right - left) / 2, 0), bar.length() + left + right, false));
        allowance[2 * bus] -= left;
        allowance[2 * bus + 1] -= right;
      }
    }
  }

  /** Lets the two bars grow towards each other by turns, if together they can close the slant. */
  private void straighten(
      Wire wire, List<Point> path, Wiring wiring, Obstacles obstacles, double[] growth) {
    Point span = path.get(path.size() - 1).minus(path.get(0));
    double slant = STEP * Math.ceil(Math.abs(span.x()) / STEP);
    if (slant == 0 || slant > GREATEST_SLANT || span.y() == 0) {
      return;
    }
    int way = span.x() > 0 ? 1 : -1;
    double fromRoom = room(wire.from(), way, wiring, obstacles);
    double toRoom = room(wire.to(), -way, wiring, obstacles);
    double half = STEP * Math.floor(slant / 2 / STEP);
    double first = Math.min(fromRoom, Math.max(half, slant - toRoom));
    Point top = path.get(0).plus(way * first, 2 * STEP * Math.signum(span.y()));
    Box corridor =
        Box.spanning(top, top.plus(0, span.y() - 4 * STEP * Math.signum(span.y()))).grown(STEP / 2);
    if (fromRoom + toRoom >= slant && obstacles.crossings(corridor) != Obstacles.BLOCKED) {
      growth[end(wire.from(), way)] = Math.max(growth[end(wire.from(), way)], first);
      growth[end(wire.to(), -way)] = Math.max(growth[end(wire.to(), -way)], slant - first);
      obstacles.addSolid(extension(wiring.bar(wire.from()), way, first));
      obstacles.addSolid(extension(wiring.bar(wire.to()), -way, slant - first));
    }
  }

  /** How far one end of a bar can grow and stay clear of lines and of the next bar. */
  private double room(int bus, int way, Wiring wiring, Obstacles obstacles) {
    Busbar bar = wiring.bar(bus);
    double room = 0;
    while (room + STEP <= allowance[end(bus, way)]
        && obstacles.crossings(extension(bar, way, room + 3 * STEP)) == 0
        && obstacles.crossings(extension(bar, way, room + STEP + GAP)) != Obstacles.BLOCKED) {
      room += STEP;
    }
    return room;
  }

  private static Box extension(Busbar bar, int way, double length) {
    return Box.spanning(bar.end(way).plus(0, -STEP / 2), bar.end(way).plus(way * length, STEP / 2));
  }

  private static int end(int bus, int way) {
    return 2 * bus + (way + 1) / 2;
  }
}
