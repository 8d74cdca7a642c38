package org.flowgate.drawing.oneline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;
import org.flowgate.drawing.internal.layout.Obstacles;

/** Bends the lines of a fresh layout round the bars that they would run over, and seem to join. */
final class Detours {
  private static final double CLEARANCE = 6;
  private static final double[] ASIDE = {20, 40, 60};

  /** A way round may be this much longer than the straight one. */
  private static final double LONGEST = 1.5;

  private final Obstacles bars = new Obstacles(200);

  private Detours(Wiring wiring, int busCount) {
    for (int bus = 0; bus < busCount; bus++) {
      bars.addSolid(wiring.bar(bus).box(0).grown(CLEARANCE));
    }
  }

  /** Changes an arrangement in which every bus has a level bar and no link a bend. */
  static void add(Topology topology, Arrangement arrangement) {
    Wiring wiring = new Wiring(topology, arrangement);
    Detours detours = new Detours(wiring, topology.buses().size());
    Set<Point> taken = new HashSet<>();
    wiring.forEachPath(
        (wire, path) -> {
          Point start = path.get(0);
          Point end = path.get(path.size() - 1);
          Point leave = new Point(0, Math.copySign(3 * CLEARANCE, end.y() - start.y()));
          if (start.y() != end.y()) {
            detours
                .bends(start.plus(leave), end.minus(leave))
                .filter(taken::add)
                .findFirst()
                .ifPresent(bend -> arrangement.setBends(wire.link(), List.of(bend)));
          }
        });
  }

  /**
   * The single bends that lead past the bars in the way, the shortest first; none if it is free.
   */
  private Stream<Point> bends(Point start, Point end) {
    List<Point> bends = new ArrayList<>();
    for (Box bar : bars.solidsOn(start, end)) {
      for (double aside : ASIDE) {
        bends.add(new Point(bar.left() - aside, bar.centre().y()).snapped(10));
        bends.add(new Point(bar.right() + aside, bar.centre().y()).snapped(10));
      }
    }
    ToDoubleFunction<Point> length = bend -> start.distance(bend) + bend.distance(end);
    return bends.stream()
        .filter(bend -> length.applyAsDouble(bend) < LONGEST * start.distance(end))
        .filter(bend -> bars.solidsOn(start, bend).isEmpty() && bars.solidsOn(bend, end).isEmpty())
        .sorted(Comparator.comparingDouble(length));
  }
}
