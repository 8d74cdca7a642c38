package org.flowgate.numerics.program;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.flowgate.numerics.sparse.MinimumDegree;

/**
 * The factors {@code L D Lᵀ} of a sparse symmetric matrix of 2 × 2 blocks, one row of blocks for
 * each node of a network. The diagonal blocks are the pivots, so the pattern is found once and has
 * no more fill than that of the network. A singular pivot shows as a solution that is not finite.
 */
final class BlockLdl {
  /** The blocks, each as four entries by row. They hold the matrix until {@link #factor}. */
  final double[] entries;

  private final int size;
  private final int[] stepOfNode;

  /** By step, the first block of its column, which is the diagonal one. */
  private final int[] start;

  /** By block, the step of its row, ascending within a column. */
  private int[] rows;

  private final double[] work;

  /** Prepares for matrices with a block wherever a symmetric pattern has an entry. */
  BlockLdl(DMatrixSparseCSC pattern) {
    int[] order = MinimumDegree.order(pattern);
    size = order.length;
    stepOfNode = new int[size];
    for (int step = 0; step < size; step++) {
      stepOfNode[order[step]] = step;
    }
    start = new int[size + 1];
    rows = new int[size];
    findFill(pattern, order);
    entries = new double[4 * start[size]];
    work = new double[2 * size];
  }

  /** A column has its own entries and those of its children in the elimination tree. */
  private void findFill(DMatrixSparseCSC pattern, int[] order) {
    int[] firstChild = new int[size];
    int[] sibling = new int[size];
    int[] seenIn = new int[size];
    Arrays.fill(firstChild, -1);
    Arrays.fill(seenIn, -1);
    for (int step = 0; step < size; step++) {
      start[step + 1] = start[step];
      include(step, step, seenIn);
      for (int at = pattern.col_idx[order[step]]; at < pattern.col_idx[order[step] + 1]; at++) {
        include(stepOfNode[pattern.nz_rows[at]], step, seenIn);
      }
      for (int child = firstChild[step]; child >= 0; child = sibling[child]) {
        for (int block = start[child]; block < start[child + 1]; block++) {
          include(rows[block], step, seenIn);
        }
      }
      Arrays.sort(rows, start[step], start[step + 1]);
      if (start[step + 1] > start[step] + 1) {
        int parent = rows[start[step] + 1];
        sibling[step] = firstChild[parent];
        firstChild[parent] = step;
      }
    }
  }

  private void include(int row, int column, int[] seenIn) {
    if (row >= column && seenIn[row] != column) {
      seenIn[row] = column;
      if (start[column + 1] == rows.length) {
        rows = Arrays.copyOf(rows, 2 * rows.length);
      }
      rows[start[column + 1]++] = row;
    }
  }

  /** Returns where the block of two nodes begins, or -1 if only its mirror image is kept. */
  int place(int rowNode, int columnNode) {
    int row = stepOfNode[rowNode];
    int column = stepOfNode[columnNode];
    return row < column ? -1 : 4 * Arrays.binarySearch(rows, start[column], start[column + 1], row);
  }

  /** Replaces the matrix with {@code L} and, on the diagonal, the inverse of {@code D}. */
  void factor() {
    double[] e = entries;
    for (int step = 0; step < size; step++) {
      int pivot = 4 * start[step];
      double scale = 1 / (e[pivot] * e[pivot + 3] - e[pivot + 1] * e[pivot + 1]);
      double first = e[pivot + 3] * scale;
      e[pivot + 3] = e[pivot] * scale;
      e[pivot + 1] *= -scale;
      e[pivot] = first;
      for (int block = start[step] + 1; block < start[step + 1]; block++) {
        eliminate(pivot, block, start[step + 1]);
      }
    }
  }

  /** Divides a block by its pivot, and updates the column of its row from the blocks below it. */
  private void eliminate(int pivot, int block, int end) {
    double[] e = entries;
    int own = 4 * block;
    double l00 = e[own] * e[pivot] + e[own + 1] * e[pivot + 1];
    double l01 = e[own] * e[pivot + 1] + e[own + 1] * e[pivot + 3];
    double l10 = e[own + 2] * e[pivot] + e[own + 3] * e[pivot + 1];
    double l11 = e[own + 2] * e[pivot + 1] + e[own + 3] * e[pivot + 3];
    int target = start[rows[block]];
    for (int below = block; below < end; below++) {
      while (rows[target] != rows[below]) {
        target++;
      }
      int from = 4 * below;
      int to = 4 * target;
      e[to] -= e[from] * l00 + e[from + 1] * l01;
      e[to + 1] -= e[from] * l10 + e[from + 1] * l11;
      e[to + 2] -= e[from + 2] * l00 + e[from + 3] * l01;
      e[to + 3] -= e[from + 2] * l10 + e[from + 3] * l11;
    }
    e[own] = l00;
    e[own + 1] = l01;
    e[own + 2] = l10;
    e[own + 3] = l11;
  }

  /** Solves in place. The two vectors hold the first and the second entry of each node. */
  void solve(double[] first, double[] second) {
    for (int node = 0; node < size; node++) {
      work[2 * stepOfNode[node]] = first[node];
      work[2 * stepOfNode[node] + 1] = second[node];
    }
    forward();
    backward();
    for (int node = 0; node < size; node++) {
      first[node] = work[2 * stepOfNode[node]];
      second[node] = work[2 * stepOfNode[node] + 1];
    }
  }

  private void forward() {
    double[] e = entries;
    for (int step = 0; step < size; step++) {
      double a = work[2 * step];
      double b = work[2 * step + 1];
      for (int block = start[step] + 1; block < start[step + 1]; block++) {
        work[2 * rows[block]] -= e[4 * block] * a + e[4 * block + 1] * b;
        work[2 * rows[block] + 1] -= e[4 * block + 2] * a + e[4 * block + 3] * b;
      }
      int pivot = 4 * start[step];
      work[2 * step] = e[pivot] * a + e[pivot + 1] * b;
      work[2 * step + 1] = e[pivot + 1] * a + e[pivot + 3] * b;
    }
  }

  private void backward() {
    double[] e = entries;
    for (int step = size - 1; step >= 0; step--) {
      for (int block = start[step] + 1; block < start[step + 1]; block++) {
        double a = work[2 * rows[block]];
        double b = work[2 * rows[block] + 1];
        work[2 * step] -= e[4 * block] * a + e[4 * block + 2] * b;
        work[2 * step + 1] -= e[4 * block + 1] * a + e[4 * block + 3] * b;
      }
    }
  }
}
