package org.flowgate.numerics.ldl;

import java.util.Arrays;

/**
 * The symbolic part of a multifrontal factorisation. Each front is a small dense matrix whose first
 * rows are ready to be pivots; the rest, its border, is passed on to its parent. Fronts are
 * numbered so that every subtree is contiguous and ends with its root.
 */
final class AssemblyTree {
  /** The matrix rows of each front: its pivots, then its border, both in elimination order. */
  final int[][] rows;

  final int[] pivotCount;
  final int[] childCount;

  /** The distinct matrix entries that front f assembles are slotStart[f] up to slotStart[f + 1]. */
  final int[] slotStart;

  final int[] slotOfEntry;
  final int[] slotRow;
  final int[] slotColumn;
  final int[] slotRowInFront;
  final int[] slotColumnInFront;

  /** The matrix row at each position of the elimination order. */
  private final int[] rowAt;

  /** The entries by the position of whichever of their two indices is eliminated first. */
  private final Buckets entriesAt;

  /** For each entry, the position of its other index. */
  private final int[] laterPosition;

  /**
   * Analyses a pattern.
   *
   * @param step the step at which each row is eliminated; rows of one step share a front
   */
  AssemblyTree(int[] entryRows, int[] entryColumns, int[] step, int stepCount) {
    int size = step.length;
    int entryCount = entryRows.length;
    Buckets steps = new Buckets(step, stepCount);
    rowAt = steps.items;
    int[] position = new int[size];
    for (int p = 0; p < size; p++) {
      position[rowAt[p]] = p;
    }
    int[] earlierPosition = new int[entryCount];
    laterPosition = new int[entryCount];
    for (int e = 0; e < entryCount; e++) {
      earlierPosition[e] = Math.min(position[entryRows[e]], position[entryColumns[e]]);
      laterPosition[e] = Math.max(position[entryRows[e]], position[entryColumns[e]]);
    }
    entriesAt = new Buckets(earlierPosition, size);
    Forest forest = new Forest(steps, step);
    int[] order = forest.postorder();
    rows = new int[order.length][];
    pivotCount = new int[order.length];
    childCount = new int[order.length];
    for (int front = 0; front < order.length; front++) {
      int node = order[front];
      rows[front] = forest.positions[node];
      pivotCount[front] = forest.pivots[node];
      for (int child = forest.firstChild[node]; child >= 0; child = forest.nextSibling[child]) {
        childCount[front]++;
      }
    }
    slotStart = new int[order.length + 1];
    slotOfEntry = new int[entryCount];
    slotRow = new int[entryCount];
    slotColumn = new int[entryCount];
    slotRowInFront = new int[entryCount];
    slotColumnInFront = new int[entryCount];
    assignSlots();
  }

  int slotCount() {
    return slotStart[rows.length];
  }

  /** Merges repeated entries, and turns the positions held by each front into matrix rows. */
  private void assignSlots() {
    int[] inFront = new int[rowAt.length];
    int[] lastSlot = new int[rowAt.length];
    Arrays.fill(lastSlot, -1);
    int slots = 0;
    for (int front = 0; front < rows.length; front++) {
      int[] positions = rows[front];
      for (int k = 0; k < positions.length; k++) {
        inFront[positions[k]] = k;
      }
      for (int k = 0; k < pivotCount[front]; k++) {
        int pivot = positions[k];
        int firstSlot = slots;
        for (int i = entriesAt.start[pivot]; i < entriesAt.start[pivot + 1]; i++) {
          int entry = entriesAt.items[i];
          int other = laterPosition[entry];
          if (lastSlot[other] < firstSlot) {
            slotRow[slots] = rowAt[pivot];
            slotColumn[slots] = rowAt[other];
            slotRowInFront[slots] = k;
            slotColumnInFront[slots] = inFront[other];
            lastSlot[other] = slots++;
          }
          slotOfEntry[entry] = lastSlot[other];
        }
      }
      slotStart[front + 1] = slots;
      for (int k = 0; k < positions.length; k++) {
        positions[k] = rowAt[positions[k]];
      }
    }
  }

  /** One node a step, with a child merged into its parent wherever that adds no fill. */
  private final class Forest {
    final int[][] positions;
    final int[] pivots;
    final int[] firstChild;
    final int[] nextSibling;
    private int firstRoot = -1;
    private final int[] seenBy;
    private final int[] found;

    Forest(Buckets steps, int[] step) {
      int count = steps.start.length - 1;
      positions = new int[count][];
      pivots = new int[count];
      firstChild = new int[count];
      nextSibling = new int[count];
      seenBy = new int[step.length];
      found = new int[step.length];
      Arrays.fill(firstChild, -1);
      Arrays.fill(seenBy, -1);
      for (int node = 0; node < count; node++) {
        collect(node, steps.start[node], steps.start[node + 1]);
        absorbChild(node);
        if (positions[node].length == pivots[node]) {
          nextSibling[node] = firstRoot;
          firstRoot = node;
        } else {
          adopt(step[rowAt[positions[node][pivots[node]]]], node);
        }
      }
    }

    private void adopt(int parent, int child) {
      nextSibling[child] = firstChild[parent];
      firstChild[parent] = child;
    }

    private void collect(int node, int from, int to) {
      int count = 0;
      for (int p = from; p < to; p++) {
        count = note(node, p, count);
      }
      for (int i = entriesAt.start[from]; i < entriesAt.start[to]; i++) {
        count = note(node, laterPosition[entriesAt.items[i]], count);
      }
      for (int child = firstChild[node]; child >= 0; child = nextSibling[child]) {
        for (int k = pivots[child]; k < positions[child].length; k++) {
          count = note(node, positions[child][k], count);
        }
      }
      pivots[node] = to - from;
      Arrays.sort(found, to - from, count);
      positions[node] = Arrays.copyOf(found, count);
    }

    private int note(int node, int position, int count) {
      if (seenBy[position] == node) {
        return count;
      }
      seenBy[position] = node;
      found[count] = position;
      return count + 1;
    }

    private void absorbChild(int node) {
      int previous = -1;
      for (int child = firstChild[node]; child >= 0; child = nextSibling[child]) {
        if (positions[child].length - pivots[child] == positions[node].length) {
          if (previous < 0) {
            firstChild[node] = nextSibling[child];
          } else {
            nextSibling[previous] = nextSibling[child];
          }
          positions[node] = positions[child];
          pivots[node] += pivots[child];
          // The longer list, that of the child, is kept: chains of merges then stay linear.
          int orphan = firstChild[node];
          firstChild[node] = firstChild[child];
          while (orphan >= 0) {
            int next = nextSibling[orphan];
            adopt(node, orphan);
            orphan = next;
          }
          return;
        }
        previous = child;
      }
    }

    int[] postorder() {
      int[] order = new int[pivots.length];
      int[] stack = new int[pivots.length];
      int depth = 0;
      for (int root = firstRoot; root >= 0; root = nextSibling[root]) {
        stack[depth++] = root;
      }
      int first = order.length;
      while (depth > 0) {
        int node = stack[--depth];
        order[--first] = node;
        for (int child = firstChild[node]; child >= 0; child = nextSibling[child]) {
          stack[depth++] = child;
        }
      }
      return Arrays.copyOfRange(order, first, order.length);
    }
  }
}
