package org.flowgate.numerics.program;

import java.util.Arrays;
import org.flowgate.numerics.program.Variables.State;

/**
 * Maximises the dual along a direction. The dual is concave and piecewise quadratic: its slope
 * drops where a linear variable flips to its other bound, falls steadily while quadratic variables
 * follow their price, and ends where a multiplier reaches its limit. In a linear program this is
 * the bound-flipping ratio test.
 */
final class LineSearch {
  /** What happens at a breakpoint. */
  enum Kind {
    FLIP,
    START_FOLLOWING,
    STOP_FOLLOWING,
    ROW_LIMIT
  }

  /** By how much a reduced cost may take the wrong sign for the sake of a larger pivot. */
  private static final double HARRIS_TOLERANCE = 1e-9;

  /** A pivot this much smaller than one already passed is not worth the longer step. */
  private static final double POOR_PIVOT = 1e-4;

  /** The step length found. */
  double step;

  /** The slope that was left when the breakpoints ran out. */
  double remainingSlope;

  /** The breakpoint at which the step ends, or -1 if it ends where the dual is smooth. */
  int blocking;

  int passedCount;
  int[] passed = new int[64];

  // By breakpoint. The subject is a variable, or the slot of a row.
  Kind[] kind = new Kind[64];
  int[] subject = new int[64];
  private double[] at = new double[64];
  private double[] rate = new double[64];

  private final Variables variables;
  private final WorkingRows rows;
  private int[] heap = new int[64];
  private int heapSize;
  private double curvature;
  private int followers;

  /** No step goes beyond this, so that later breakpoints need not be kept. */
  private double horizon;

  LineSearch(Variables variables, WorkingRows rows) {
    this.variables = variables;
    this.rows = rows;
  }

  /**
   * Finds the best step.
   *
   * @param direction the change of the multipliers, by slot
   * @param rates the change of the prices, with rounding noise set to zero
   * @param noise the size below which an entry of the direction is rounding
   * @param slope the slope of the dual at the start
   * @param flat the slope that counts as zero
   * @return false if the dual rises without end, which proves the program infeasible
   */
  boolean run(double[] direction, double[] rates, double noise, double slope, double flat) {
    collect(direction, rates, noise, slope);
    step = 0;
    blocking = -1;
    passedCount = 0;
    remainingSlope = slope;
    while (heapSize > 0) {
      int next = pop();
      double slopeThere = remainingSlope - curvature * (at[next] - step);
      if (slopeThere <= flat && curvature > 0) {
        step = Math.min(at[next], step + remainingSlope / curvature);
        return true;
      }
      step = at[next];
      remainingSlope = slopeThere - drop(next);
      if (remainingSlope <= flat) {
        choosePivot(next);
        return true;
      }
      pass(next);
    }
    if (curvature > 0) {
      step += remainingSlope / curvature;
    }
    return curvature > 0;
  }

  private void collect(double[] direction, double[] rates, double noise, double slope) {
    heapSize = 0;
    curvature = 0;
    followers = 0;
    horizon = Double.MAX_VALUE;
    for (int slot = 0; slot < rows.size; slot++) {
      double change = direction[slot];
      if (Math.abs(change) > noise) {
        double limit = change > 0 ? rows.greatestMultiplier(slot) : rows.leastMultiplier(slot);
        add(
            Kind.ROW_LIMIT,
            slot,
            (limit - rows.multiplier[rows.row[slot]]) / change,
            change,
            slope);
      }
    }
    for (int j = 0; j < variables.count; j++) {
      if (rates[j] != 0) {
        collectVariable(j, rates[j], slope);
      }
    }
    int kept = 0;
    for (int b = 0; b < heapSize; b++) {
      if (at[b] <= horizon) {
        heap[kept++] = b;
      }
    }
    heapSize = kept;
    for (int i = heapSize / 2 - 1; i >= 0; i--) {
      siftDown(i);
    }
  }

  private void collectVariable(int j, double change, double slope) {
    double room = room(j, change);
    double q = variables.curvature[j];
    if (variables.state[j] == State.FOLLOWING) {
      curvature += change * change / q;
      followers++;
      add(Kind.STOP_FOLLOWING, j, room * q / change, change, slope);
    } else if (room != 0) {
      double start = Math.max(0, variables.reducedCost(j) / change);
      if (q == 0) {
        if (!isStuckFar(j, room)) {
          add(Kind.FLIP, j, start, change, slope);
        }
      } else {
        add(Kind.START_FOLLOWING, j, start, change, slope);
        add(Kind.STOP_FOLLOWING, j, Math.nextUp(start + room * q / change), change, slope);
      }
    }
  }

  /** A variable that already wants to go to infinity has no kink ahead in that direction. */
  private boolean isStuckFar(int j, double room) {
    return Double.isInfinite(room)
        && variables.isFar(j)
        && room * variables.value[j] > 0
        && !variables.isIndifferent(j, HARRIS_TOLERANCE);
  }

  private double room(int j, double change) {
    return (change > 0 ? variables.upper[j] : variables.lower[j]) - variables.value[j];
  }

  private void add(Kind what, int who, double where, double change, double slope) {
    if (where > horizon) {
      return;
    }
    if (heapSize == at.length) {
      int capacity = 2 * heapSize;
      kind = Arrays.copyOf(kind, capacity);
      subject = Arrays.copyOf(subject, capacity);
      at = Arrays.copyOf(at, capacity);
      rate = Arrays.copyOf(rate, capacity);
      heap = new int[capacity];
      passed = new int[capacity];
    }
    int b = heapSize++;
    kind[b] = what;
    subject[b] = who;
    at[b] = Math.max(0, where);
    rate[b] = change;
    if (drop(b) >= slope) {
      horizon = Math.min(horizon, reach(b));
    }
  }

  private double drop(int b) {
    if (kind[b] == Kind.FLIP) {
      return rate[b] * room(subject[b], rate[b]);
    }
    return kind[b] == Kind.ROW_LIMIT ? Double.POSITIVE_INFINITY : 0;
  }

  private double reach(int b) {
    return at[b] + HARRIS_TOLERANCE / Math.abs(rate[b]);
  }

  private boolean isKink(int b) {
    return kind[b] == Kind.FLIP || kind[b] == Kind.ROW_LIMIT;
  }

  private void pass(int b) {
    passed[passedCount++] = b;
    if (!isKink(b)) {
      int sign = kind[b] == Kind.START_FOLLOWING ? 1 : -1;
      followers += sign;
      curvature += sign * rate[b] * rate[b] / variables.curvature[subject[b]];
      curvature = followers == 0 ? 0 : Math.max(curvature, Double.MIN_NORMAL);
    }
  }

  /** Among the kinks at practically the same place, takes the one with the largest pivot. */
  private void choosePivot(int first) {
    blocking = first;
    double limit = reach(first);
    while (heapSize > 0 && at[heap[0]] <= limit && isKink(heap[0]) && followers == 0) {
      int next = pop();
      limit = Math.min(limit, reach(next));
      if (Math.abs(rate[next]) > Math.abs(rate[blocking])) {
        blocking = next;
      }
    }
    for (int p = passedCount - 1; p >= 0; p--) {
      if (isKink(passed[p]) && POOR_PIVOT * Math.abs(rate[passed[p]]) > Math.abs(rate[blocking])) {
        blocking = passed[p];
        passedCount = p;
      }
    }
    step = at[blocking];
  }

  /** Returns how far the price or multiplier that ended the step had to go: 0 if it was tied. */
  double distance() {
    return blocking < 0 ? step : step * Math.abs(rate[blocking]);
  }

  /** Returns the step length at which a breakpoint lies. */
  double position(int b) {
    return at[b];
  }

  private int pop() {
    int top = heap[0];
    heap[0] = heap[--heapSize];
    siftDown(0);
    return top;
  }

  private void siftDown(int start) {
    int moving = heap[start];
    int i = start;
    for (int child = 2 * i + 1; child < heapSize; child = 2 * i + 1) {
      if (child + 1 < heapSize && at[heap[child + 1]] < at[heap[child]]) {
        child++;
      }
      if (at[heap[child]] >= at[moving]) {
        break;
      }
      heap[i] = heap[child];
      i = child;
    }
    heap[i] = moving;
  }
}
