package org.flowgate.drawing.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Random;

/**
 * Finds the overall shape of a connected graph with Hu's multilevel spring-electrical model: edges
 * pull with d², all nodes repel with 1/d², and each level starts from the layout of a coarser one.
 */
final class SpringEmbedder {
  private static final int COARSEST = 4;
  private static final double REPULSION = 0.6;

  private final Random random;
  private final Runnable checkpoint;

  SpringEmbedder(Random random, Runnable checkpoint) {
    this.random = random;
    this.checkpoint = checkpoint;
  }

  /** Positions as x, y pairs, with edges about 1 long and the longest extent horizontal. */
  double[] embed(Graph graph) {
    double[] positions = solve(graph.neighbours());
    turnFlat(positions);
    return positions;
  }

  private double[] solve(int[][] neighbours) {
    int size = neighbours.length;
    double[] positions = new double[2 * size];
    if (size <= COARSEST) {
      Arrays.setAll(positions, i -> 2 * random.nextDouble());
    } else {
      int[] parent = new int[size];
      int[][] coarser = coarsen(neighbours, parent);
      double[] coarse = solve(coarser);
      double growth = Math.sqrt((double) size / coarser.length);
      Arrays.setAll(
          positions, i -> growth * coarse[2 * parent[i / 2] + i % 2] + 0.2 * random.nextDouble());
    }
    relax(neighbours, positions, size > 20_000 ? 15 : size > 1000 ? 45 : 120);
    return positions;
  }

  /** Pairs each node with its free neighbour of least degree; the rest join a neighbour's pair. */
  private int[][] coarsen(int[][] neighbours, int[] parent) {
    int size = neighbours.length;
    Arrays.fill(parent, -1);
    int groups = 0;
    int first = random.nextInt(size);
    for (int i = 0; i < size; i++) {
      int node = (first + i) % size;
      int mate = -1;
      for (int next : neighbours[node]) {
        if (parent[next] < 0 && (mate < 0 || neighbours[next].length < neighbours[mate].length)) {
          mate = next;
        }
      }
      if (parent[node] < 0 && mate >= 0) {
        parent[node] = groups;
        parent[mate] = groups++;
      }
    }
    var edges = new ArrayList<int[]>();
    for (int node = 0; node < size; node++) {
      if (parent[node] < 0) {
        parent[node] = parent[neighbours[node][0]];
      }
    }
    for (int node = 0; node < size; node++) {
      for (int next : neighbours[node]) {
        if (parent[node] < parent[next]) {
          edges.add(new int[] {parent[node], parent[next]});
        }
      }
    }
    return Graph.of(new double[groups], edges).neighbours();
  }

  private void relax(int[][] neighbours, double[] positions, int sweeps) {
    double[] force = new double[2];
    for (int sweep = 0; sweep < sweeps; sweep++) {
      checkpoint.run();
      double step = 0.9 * StrictMath.pow(0.04, (double) sweep / sweeps);
      ChargeTree charges = new ChargeTree(positions);
      for (int node = 0; node < neighbours.length; node++) {
        charges.repel(node, force);
        double fx = REPULSION * force[0];
        double fy = REPULSION * force[1];
        for (int next : neighbours[node]) {
          double dx = positions[2 * next] - positions[2 * node];
          double dy = positions[2 * next + 1] - positions[2 * node + 1];
          double length = Math.sqrt(dx * dx + dy * dy);
          fx += dx * length;
          fy += dy * length;
        }
        double strength = Math.sqrt(fx * fx + fy * fy);
        if (strength > 0) {
          positions[2 * node] += step * fx / strength;
          positions[2 * node + 1] += step * fy / strength;
        }
      }
    }
  }

  /** Centres the layout and turns its principal axis horizontal, as screens and slides are wide. */
  private static void turnFlat(double[] positions) {
    double[] mean = new double[2];
    for (int i = 0; i < positions.length; i++) {
      mean[i % 2] += 2 * positions[i] / positions.length;
    }
    Arrays.setAll(positions, i -> positions[i] - mean[i % 2]);
    double difference = 0;
    double product = 0;
    for (int i = 0; i < positions.length; i += 2) {
      difference += positions[i] * positions[i] - positions[i + 1] * positions[i + 1];
      product += positions[i] * positions[i + 1];
    }
    double angle = -StrictMath.atan2(2 * product, difference) / 2;
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    for (int i = 0; i < positions.length; i += 2) {
      double x = positions[i];
      positions[i] = x * cos - positions[i + 1] * sin;
      positions[i + 1] = x * sin + positions[i + 1] * cos;
    }
  }
}
