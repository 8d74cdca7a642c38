package org.flowgate.drawing.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;

/** Places the bars of a graph in rows so that none overlap. */
public final class GraphLayout {
  private static final double GAP = 160;
  private static final int ROOMY = 40;
  private static final int MOVES = 600_000;
  private static final int MAX_SWEEPS = 1200;

  /** The widest map, in typical line lengths for each square root of the number of nodes. */
  private static final double MAX_SPAN = 5;

  private GraphLayout() {}

  /**
   * Lays out each connected part, and packs the parts on shelves.
   *
   * @param checkpoint is run often, and cancels by throwing
   */
  public static List<Point> of(Graph graph, Runnable checkpoint) {
    Point[] result = new Point[graph.size()];
    double shelfWidth = 200 * Math.sqrt(graph.size()) + 400;
    double left = 0;
    double top = 0;
    double bottom = 0;
    for (int[] nodes : graph.components()) {
      Graph part = graph.part(nodes);
      List<Point> points = connected(part, (double) nodes.length / graph.size(), checkpoint);
      Box box = Box.EMPTY;
      for (int i = 0; i < nodes.length; i++) {
        box = box.union(Box.around(points.get(i), part.widths()[i], 0));
      }
      if (left > 0 && left + box.width() > shelfWidth) {
        left = 0;
        top = bottom + GAP;
      }
      Point shift = new Point(left - box.left(), top - box.top()).snapped(10);
      for (int i = 0; i < nodes.length; i++) {
        result[nodes[i]] = points.get(i).plus(shift);
      }
      shelfWidth = Math.max(shelfWidth, box.width());
      left += box.width() + GAP;
      bottom = Math.max(bottom, top + box.height());
    }
    return List.of(result);
  }

  private static List<Point> connected(Graph graph, double share, Runnable checkpoint) {
    int size = graph.size();
    List<Point> best = List.of(Point.ORIGIN);
    if (size == 1) {
      return best;
    }
    int sweeps = (int) Math.min(Math.min(MAX_SWEEPS, 20L * size), MOVES * share / size);
    int tries = (int) Math.max(1, Math.min(8, MOVES * share / size / Math.max(1, sweeps)));
    double least = Double.POSITIVE_INFINITY;
    for (int seed = 0; seed < tries; seed++) {
      Random random = new Random(seed);
      double[] wanted = new SpringEmbedder(random, checkpoint).embed(graph);
      // Large networks have more long lines to make way for.
      Spreader.spread(
          wanted,
          (Arrays.stream(graph.widths()).sum() + 60 * size) * (90 + 42 * StrictMath.log(size)));
      Lattice lattice = new Lattice(graph, wanted);
      double cost = new Annealer(graph, lattice, random).run(sweeps, checkpoint);
      if (cost < least) {
        least = cost;
        best = IntStream.range(0, size).mapToObj(lattice::position).toList();
      }
    }
    // Small networks are shown with all their labels, which need the room.
    return size > ROOMY
        ? best
        : best.stream().map(at -> new Point(at.x() * 1.5, at.y() * 14 / 11)).toList();
  }

  /**
   * Keeps nodes as near to their places on a map as their sizes allow.
   *
   * @param map x, y pairs in any unit
   */
  public static List<Point> following(Graph graph, double[] map) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < map.length; i += 2) {
      points.add(new Point(map[i], map[i + 1]));
    }
    Box box = Box.spanning(points);
    double span = Math.max(box.width(), box.height());
    double typical = Math.max(medianEdge(graph, map), span / MAX_SPAN / Math.sqrt(graph.size()));
    double[] wanted = map.clone();
    Arrays.setAll(wanted, i -> typical > 0 ? map[i] * 200 / typical : 0);
    return IntStream.range(0, graph.size()).mapToObj(new Lattice(graph, wanted)::position).toList();
  }

  /** The median length of the edges that have one; 0 if there are none. */
  private static double medianEdge(Graph graph, double[] positions) {
    double[] lengths =
        IntStream.range(0, graph.size())
            .boxed()
            .flatMapToDouble(
                a ->
                    Arrays.stream(graph.neighbours()[a])
                        .mapToDouble(b -> point(positions, a).distance(point(positions, b))))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return lengths.length == 0 ? 0 : lengths[lengths.length / 2];
  }

  private static Point point(double[] positions, int node) {
    return new Point(positions[2 * node], positions[2 * node + 1]);
  }
}
