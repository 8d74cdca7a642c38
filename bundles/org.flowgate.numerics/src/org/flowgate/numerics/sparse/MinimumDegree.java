package org.flowgate.numerics.sparse;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Approximate minimum degree ordering (the method of Amestoy, Davis and Duff), which keeps the
 * factors of a sparse matrix sparse.
 *
 * <p>Elimination is simulated on a quotient graph. An eliminated node becomes a <em>clique</em>
 * that lists its remaining neighbours, in place of the fill edges between them. Nodes with the same
 * neighbours are merged into one weighted node, and nearly dense rows are put last.
 */
public final class MinimumDegree {
  private static final int NONE = -1;
  private static final int[] EMPTY = {};

  /** Of a node: its cliques, then its neighbours. Of a clique: its members. */
  private final int[][] lists;

  private final int[] listLength;
  private final int[] cliqueCount;

  /** How many original nodes a node stands for; 0 once it is merged or eliminated. */
  private final int[] weight;

  /** Of a node: an upper bound on its neighbours' weight. Of a clique: its members' weight. */
  private final int[] degree;

  private final boolean[] absorbed;
  private final int[] nextMerged;
  private final int[] lastMerged;
  private final DegreeBuckets buckets;

  /** The last pivot whose clique held the node, or for which the clique's overhang was found. */
  private final int[] seenBy;

  /** The weight of a clique's members that lie outside the pivot's clique. */
  private final int[] overhang;

  private final int[] members;
  private int memberCount;
  private final int[] hashOf;
  private final int[] hashHead;
  private final int[] hashNext;
  private final int[] listedBy;
  private int comparison;
  private final int[] order;
  private int ordered;
  private int sparseCount;

  private MinimumDegree(int[][] neighbours) {
    int size = neighbours.length;
    lists = neighbours;
    listLength = new int[size];
    cliqueCount = new int[size];
    weight = new int[size];
    degree = new int[size];
    absorbed = new boolean[size];
    nextMerged = filledWithNone(size);
    lastMerged = new int[size];
    buckets = new DegreeBuckets(size);
    seenBy = filledWithNone(size);
    overhang = new int[size];
    members = new int[size];
    hashOf = new int[size];
    hashHead = filledWithNone(size);
    hashNext = new int[size];
    listedBy = new int[size];
    order = new int[size];
    sparseCount = size;
  }

  /**
   * Orders a square matrix by the pattern of A + Aᵀ. One triangle of a symmetric matrix is enough.
   *
   * @return the rows and columns in the order in which to eliminate them
   */
  public static int[] order(DMatrixSparseCSC matrix) {
    if (matrix.numRows != matrix.numCols) {
      throw new IllegalArgumentException("Only a square matrix can be ordered");
    }
    return order(matrix.numCols, matrix.col_idx, matrix.nz_rows);
  }

  /** As {@link #order(DMatrixSparseCSC)}, for a compressed-column pattern in plain arrays. */
  public static int[] order(int size, int[] columnStart, int[] rows) {
    return new MinimumDegree(neighbours(size, columnStart, rows)).eliminateAll();
  }

  private static int[][] neighbours(int size, int[] columnStart, int[] rows) {
    int[] count = new int[size];
    for (int column = 0; column < size; column++) {
      for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
        count[column]++;
        count[rows[at]]++;
      }
    }
    int[][] neighbours = new int[size][];
    for (int node = 0; node < size; node++) {
      neighbours[node] = new int[count[node]];
    }
    for (int column = 0; column < size; column++) {
      for (int at = columnStart[column]; at < columnStart[column + 1]; at++) {
        int row = rows[at];
        neighbours[column][--count[column]] = row;
        neighbours[row][--count[row]] = column;
      }
    }
    return neighbours;
  }

  private static int[] filledWithNone(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }

  private int[] eliminateAll() {
    queueNodes();
    while (ordered < sparseCount) {
      int pivot = buckets.takeLowest();
      emit(pivot);
      gatherMembers(pivot);
      measureOverhangs(pivot);
      for (int m = 0; m < memberCount; m++) {
        updateNode(members[m], pivot);
      }
      mergeTwins();
      formClique(pivot);
    }
    return order;
  }

  /** Drops loops and repeated edges, and sets dense nodes aside: they would cost quadratic time. */
  private void queueNodes() {
    int size = order.length;
    double denseDegree = Math.max(16, 10 * Math.sqrt(size));
    for (int node = size - 1; node >= 0; node--) {
      int[] list = lists[node];
      int length = 0;
      listedBy[node] = ++comparison;
      for (int neighbour : list) {
        if (listedBy[neighbour] != comparison) {
          listedBy[neighbour] = comparison;
          list[length++] = neighbour;
        }
      }
      listLength[node] = length;
      lastMerged[node] = node;
      if (length > denseDegree) {
        order[--sparseCount] = node;
      } else {
        weight[node] = 1;
      }
    }
    for (int node = 0; node < size; node++) {
      if (weight[node] > 0) {
        for (int at = 0; at < listLength[node]; at++) {
          degree[node] += weight[lists[node][at]];
        }
        buckets.add(node, degree[node]);
      }
    }
  }

  private void emit(int node) {
    for (int merged = node; merged != NONE; merged = nextMerged[merged]) {
      order[ordered++] = merged;
    }
    weight[node] = 0;
  }

  /** Collects the pivot's neighbours, direct or through cliques, which its own clique absorbs. */
  private void gatherMembers(int pivot) {
    memberCount = 0;
    int[] list = lists[pivot];
    for (int at = 0; at < cliqueCount[pivot]; at++) {
      int clique = list[at];
      for (int member : lists[clique]) {
        addMember(member, pivot);
      }
      absorb(clique);
    }
    for (int at = cliqueCount[pivot]; at < listLength[pivot]; at++) {
      addMember(list[at], pivot);
    }
  }

  private void addMember(int node, int pivot) {
    if (weight[node] > 0 && seenBy[node] != pivot) {
      seenBy[node] = pivot;
      members[memberCount++] = node;
      buckets.remove(node, degree[node]);
    }
  }

  private void absorb(int clique) {
    absorbed[clique] = true;
    lists[clique] = EMPTY;
  }

  private void measureOverhangs(int pivot) {
    for (int m = 0; m < memberCount; m++) {
      int node = members[m];
      int[] list = lists[node];
      for (int at = 0; at < cliqueCount[node]; at++) {
        int clique = list[at];
        if (seenBy[clique] != pivot) {
          seenBy[clique] = pivot;
          overhang[clique] = degree[clique];
        }
        overhang[clique] -= weight[node];
      }
    }
  }

  /** Drops from a member's list what the pivot's clique covers, and bounds its degree outside. */
  private void updateNode(int node, int pivot) {
    int[] list = lists[node];
    int length = 0;
    long outside = 0;
    int hash = 0;
    for (int at = 0; at < cliqueCount[node]; at++) {
      int clique = list[at];
      if (absorbed[clique] || overhang[clique] == 0) {
        absorb(clique);
      } else {
        list[length++] = clique;
        outside += overhang[clique];
        hash += clique;
      }
    }
    int cliques = length;
    for (int at = cliqueCount[node]; at < listLength[node]; at++) {
      int neighbour = list[at];
      if (weight[neighbour] > 0 && seenBy[neighbour] != pivot) {
        list[length++] = neighbour;
        outside += weight[neighbour];
        hash += neighbour;
      }
    }
    if (length == 0) {
      // All its neighbours are in the pivot's clique, so it can follow the pivot without fill.
      emit(node);
      return;
    }
    // There is room: the list has lost the pivot itself or one of the pivot's cliques.
    list[length] = list[cliques];
    list[cliques] = pivot;
    cliqueCount[node] = cliques + 1;
    listLength[node] = length + 1;
    degree[node] = (int) Math.min(degree[node], outside);
    hashOf[node] = Math.floorMod(hash, order.length);
    hashNext[node] = hashHead[hashOf[node]];
    hashHead[hashOf[node]] = node;
  }

  /** Merges members that have the same cliques and neighbours. */
  private void mergeTwins() {
    for (int m = 0; m < memberCount; m++) {
      int hash = hashOf[members[m]];
      for (int node = hashHead[hash]; node != NONE; node = hashNext[node]) {
        if (weight[node] > 0 && hashNext[node] != NONE) {
          mergeTwinsInto(node);
        }
      }
      hashHead[hash] = NONE;
    }
  }

  private void mergeTwinsInto(int node) {
    comparison++;
    for (int at = 0; at < listLength[node]; at++) {
      listedBy[lists[node][at]] = comparison;
    }
    for (int other = hashNext[node]; other != NONE; other = hashNext[other]) {
      if (weight[other] > 0 && listLength[other] == listLength[node] && allListed(other)) {
        weight[node] += weight[other];
        weight[other] = 0;
        nextMerged[lastMerged[node]] = other;
        lastMerged[node] = lastMerged[other];
      }
    }
  }

  private boolean allListed(int node) {
    for (int at = 0; at < listLength[node]; at++) {
      if (listedBy[lists[node][at]] != comparison) {
        return false;
      }
    }
    return true;
  }

  private void formClique(int pivot) {
    int kept = 0;
    int cliqueWeight = 0;
    for (int m = 0; m < memberCount; m++) {
      int node = members[m];
      if (weight[node] > 0) {
        members[kept++] = node;
        cliqueWeight += weight[node];
      }
    }
    int[] clique = Arrays.copyOf(members, kept);
    lists[pivot] = clique;
    degree[pivot] = cliqueWeight;
    for (int node : clique) {
      degree[node] = Math.min(degree[node] + cliqueWeight, sparseCount - ordered) - weight[node];
      buckets.add(node, degree[node]);
    }
  }
}
