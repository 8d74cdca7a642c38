package org.flowgate.drawing.internal.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;

/** Adds nodes to a diagram whose other nodes must stay where they are. */
public final class Newcomers {
  private static final double CLEARANCE = 50;
  private static final double STEP = 120;

  private final Graph graph;
  private final Obstacles obstacles = new Obstacles(2 * STEP);
  private final Map<Integer, Point> centres = new HashMap<>();
  private final Deque<Integer> frontier = new ArrayDeque<>();
  private Box extent = Box.EMPTY;

  public Newcomers(Graph graph) {
    this.graph = graph;
  }

  /** Declares where a node's bar stands. At least one node must be kept. */
  public void keep(int node, Box bar) {
    centres.put(node, bar.centre());
    frontier.add(node);
    obstacles.addSolid(bar.grown(CLEARANCE));
    extent = extent.union(bar);
  }

  /** Puts the other nodes beside their neighbours, and islands of them below everything. */
  public Map<Integer, Point> place(Runnable checkpoint) {
    Map<Integer, Point> added = new HashMap<>();
    while (!frontier.isEmpty()) {
      checkpoint.run();
      int node = frontier.remove();
      for (int next : graph.neighbours()[node]) {
        if (!centres.containsKey(next)) {
          Box bar = freePlace(next, centres.getOrDefault(node, Point.ORIGIN));
          keep(next, bar);
          added.put(next, bar.centre());
        }
      }
    }
    int[] islands = IntStream.range(0, graph.size()).filter(n -> !centres.containsKey(n)).toArray();
    List<Point> apart = GraphLayout.of(graph.part(islands), checkpoint);
    Point corner = new Point(extent.left(), extent.bottom() + 1.5 * STEP).snapped(10);
    for (int i = 0; i < islands.length; i++) {
      added.put(islands[i], apart.get(i).plus(corner));
    }
    return added;
  }

  /** Of the free places on the smallest ring that has one, the nearest to the node's neighbours. */
  private Box freePlace(int node, Point around) {
    List<Point> neighbours =
        Arrays.stream(graph.neighbours()[node])
            .filter(centres::containsKey)
            .mapToObj(next -> centres.getOrDefault(next, around))
            .toList();
    Point middle = Box.spanning(neighbours).centre().snapped(10);
    Box best = Box.EMPTY;
    double least = Double.POSITIVE_INFINITY;
    for (int ring = 1; best.isEmpty(); ring++) {
      for (int row = ring; row >= -ring; row--) {
        for (int column = -ring; column <= ring; column += Math.abs(row) == ring ? 1 : 2 * ring) {
          Point centre = middle.plus(column * 1.5 * STEP, row * STEP);
          Box bar = Box.around(centre, graph.widths()[node], 0);
          int crossings = obstacles.crossings(bar.grown(CLEARANCE));
          double cost = neighbours.stream().mapToDouble(centre::distance).sum();
          if (crossings != Obstacles.BLOCKED && cost < least) {
            least = cost;
            best = bar;
          }
        }
      }
    }
    return best;
  }
}
