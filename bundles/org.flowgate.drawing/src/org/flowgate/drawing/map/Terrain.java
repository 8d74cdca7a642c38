package org.flowgate.drawing.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flowgate.drawing.Point;

/** Spreads values from the buses over the land near them, and traces areas by marching squares. */
final class Terrain {
  private static final double CELL = 5;
  private static final int NEIGHBOURS = 6;

  /**
   * How far from a bus its value still shows, as a share of the sheet, at least. Fewer buses reach
   * further.
   */
  private static final double LEAST_REACH = 0.1;

  private final int columns;
  private final int rows;
  private final double reach;

  // By node of the lattice: its nearest buses, the nearest first, and their distances.
  private final int[][] nearest;
  private final double[][] distances;

  /** Takes the place of each bus, by its index. */
  Terrain(List<Optional<Point>> places, double width, double height) {
    columns = (int) (width / CELL) + 1;
    rows = (int) (height / CELL) + 1;
    int[] placed =
        IntStream.range(0, places.size()).filter(bus -> places.get(bus).isPresent()).toArray();
    double[] xy = Point.flatten(places.stream().flatMap(Optional::stream).toList());
    reach = Math.max(width, height) * Math.max(LEAST_REACH, 1.2 / Math.sqrt(placed.length));
    nearest = new int[columns * rows][Math.min(NEIGHBOURS, placed.length)];
    distances = new double[nearest.length][Math.min(NEIGHBOURS, placed.length)];
    for (int node = 0; node < nearest.length; node++) {
      findNearest(node, placed, xy);
    }
  }

  private void findNearest(int node, int[] buses, double[] xy) {
    Point at = point(node);
    double[] squares = distances[node];
    Arrays.fill(squares, Double.POSITIVE_INFINITY);
    for (int i = 0; i < buses.length; i++) {
      double dx = xy[2 * i] - at.x();
      double dy = xy[2 * i + 1] - at.y();
      double square = dx * dx + dy * dy;
      for (int k = squares.length - 1; k >= 0 && square < squares[k]; k--) {
        if (k + 1 < squares.length) {
          squares[k + 1] = squares[k];
          nearest[node][k + 1] = nearest[node][k];
        }
        squares[k] = square;
        nearest[node][k] = buses[i];
      }
    }
    Arrays.setAll(squares, k -> Math.sqrt(squares[k]));
  }

  /**
   * By node, the mean of the nearest buses' values, weighted by distance⁻⁴; NaN values are left
   * out.
   */
  double[] spread(IntToDoubleFunction byBus) {
    double[] values = new double[nearest.length];
    for (int node = 0; node < values.length; node++) {
      double sum = 0;
      double weights = 0;
      for (int k = 0; k < nearest[node].length; k++) {
        double value = byBus.applyAsDouble(nearest[node][k]);
        double weight = Double.isNaN(value) ? 0 : 1 / Math.pow(distances[node][k] + 1, 4);
        sum += weight > 0 ? weight * value : 0;
        weights += weight;
      }
      values[node] = sum / weights;
    }
    return values;
  }

  /** The loops around the land on which spread values are at least a level; a step spans a cell. */
  List<List<Point>> above(double[] spread, double level, double step) {
    return loops(node -> Double.isNaN(spread[node]) ? -CELL : (spread[node] - level) / step * CELL);
  }

  /** The loops around the land that is nearest to some buses. */
  List<List<Point>> around(IntPredicate buses) {
    double[] share = spread(bus -> buses.test(bus) ? 1 : 0);
    return above(share, 0.5, 0.25);
  }

  /** Each loop has the inside on its left, so a hole runs the other way round. */
  private List<List<Point>> loops(IntToDoubleFunction inside) {
    double[] field = new double[nearest.length];
    for (int node = 0; node < field.length; node++) {
      boolean edge = node < columns || node >= field.length - columns || (node + 1) % columns < 2;
      field[node] = edge ? -CELL : Math.min(inside.applyAsDouble(node), reach - distances[node][0]);
    }
    NavigableMap<Integer, Integer> next = new TreeMap<>();
    for (int node = 0; node < field.length - columns; node++) {
      if (node % columns < columns - 1) {
        link(node, field, next);
      }
    }
    List<List<Point>> loops = new ArrayList<>();
    while (!next.isEmpty()) {
      List<Point> loop = new ArrayList<>();
      for (Integer side = next.firstKey();
          side != null && next.containsKey(side);
          side = next.remove(side)) {
        int from = side / 2;
        int to = from + (side % 2 == 0 ? 1 : columns);
        loop.add(
            point(from)
                .plus(point(to).minus(point(from)).times(field[from] / (field[from] - field[to]))));
      }
      loops.add(Collections.unmodifiableList(loop));
    }
    return loops;
  }

  /**
   * Joins the sides of a cell that the border crosses. Side 2n runs right from node n, 2n + 1 down.
   */
  private void link(int node, double[] field, Map<Integer, Integer> next) {
    int[] corners = {node, node + 1, node + 1 + columns, node + columns};
    int[] sides = {2 * node, 2 * (node + 1) + 1, 2 * (node + columns), 2 * node + 1};
    for (int i = 0; i < corners.length; i++) {
      if (field[corners[i]] < 0 && field[corners[(i + 1) % 4]] >= 0) {
        int last = i + 1;
        while (field[corners[(last + 1) % 4]] >= 0) {
          last++;
        }
        next.put(sides[i], sides[last % 4]);
      }
    }
  }

  private Point point(int node) {
    int row = node / columns;
    return new Point(node % columns * CELL, row * CELL);
  }

  /** All loops as one polygon. Each is reached from the first point and left the same way. */
  static double[] filling(List<List<Point>> loops) {
    List<Point> points = new ArrayList<>();
    for (List<Point> loop : loops) {
      points.addAll(loop);
      points.addAll(List.of(loop.get(0), loops.get(0).get(0)));
    }
    return Point.flatten(points);
  }
}
