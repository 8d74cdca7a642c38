package org.flowgate.market.zoning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.market.Progress;

/**
 * Ward's clustering along branches: it always joins the two neighbouring clusters whose union adds
 * least to the sum of squared distances from the centres. So every cluster is connected.
 */
final class WardClustering {
  private final List<Cluster> clusters = new ArrayList<>();
  private final PriorityQueue<Join> joins =
      new PriorityQueue<>(
          Comparator.comparingDouble(Join::cost)
              .thenComparingInt(join -> join.a().size + join.b().size)
              .thenComparingInt(join -> join.a().number)
              .thenComparingInt(join -> join.b().number));

  private record Join(double cost, Cluster a, Cluster b) {}

  private static final class Cluster {
    final int number;
    final int size;
    final double[] centre;
    final Set<Cluster> neighbours = new LinkedHashSet<>();

    /** The number of the cluster that it became part of; its own until then. */
    int parent;

    Cluster(int number, int size, double[] centre) {
      this.number = number;
      this.size = size;
      this.centre = centre;
      parent = number;
    }

    boolean isJoined() {
      return parent != number;
    }
  }

  private WardClustering() {}

  /** Returns the cluster of each bus, numbered in the order of their first buses. */
  static int[] of(Network network, double[][] points, int wanted, Progress progress) {
    WardClustering ward = new WardClustering();
    for (double[] point : points) {
      ward.clusters.add(new Cluster(ward.clusters.size(), 1, point));
    }
    for (GridBranch branch : network.branches()) {
      ward.connect(ward.clusters.get(branch.from()), ward.clusters.get(branch.to()));
    }
    int count = points.length;
    while (count > wanted && !ward.joins.isEmpty()) {
      progress.checkCancelled();
      Join join = ward.joins.remove();
      if (!join.a().isJoined() && !join.b().isJoined()) {
        ward.join(join.a(), join.b());
        count--;
      }
    }
    return ward.labels(points.length);
  }

  private void connect(Cluster a, Cluster b) {
    if (a.number != b.number && a.neighbours.add(b)) {
      b.neighbours.add(a);
      double squared = 0;
      for (int axis = 0; axis < a.centre.length; axis++) {
        squared += (a.centre[axis] - b.centre[axis]) * (a.centre[axis] - b.centre[axis]);
      }
      joins.add(new Join(squared * a.size * b.size / (a.size + b.size), a, b));
    }
  }

  private void join(Cluster a, Cluster b) {
    double[] centre = new double[a.centre.length];
    for (int axis = 0; axis < centre.length; axis++) {
      centre[axis] = (a.size * a.centre[axis] + b.size * b.centre[axis]) / (a.size + b.size);
    }
    Cluster union = new Cluster(clusters.size(), a.size + b.size, centre);
    clusters.add(union);
    a.parent = union.number;
    b.parent = union.number;
    for (Cluster part : List.of(a, b)) {
      for (Cluster neighbour : part.neighbours) {
        if (!neighbour.isJoined()) {
          neighbour.neighbours.remove(part);
          connect(union, neighbour);
        }
      }
      part.neighbours.clear();
    }
  }

  private int[] labels(int buses) {
    // A parent is always younger than its parts, so one pass from the end finds every root.
    for (int i = clusters.size() - 1; i >= 0; i--) {
      clusters.get(i).parent = clusters.get(clusters.get(i).parent).parent;
    }
    Map<Integer, Integer> labelOfRoot = new HashMap<>();
    int[] labels = new int[buses];
    for (int bus = 0; bus < buses; bus++) {
      labels[bus] = labelOfRoot.computeIfAbsent(clusters.get(bus).parent, r -> labelOfRoot.size());
    }
    return labels;
  }
}
