package org.flowgate.drawing.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;

/** Shares the plane among owners, each cell going to the nearest claim, and outlines the shares. */
public final class Territories {
  private static final double REACH = 95;
  private static final double FINEST_CELL = 12;
  private static final double MOST_CELLS = 60_000;
  private static final int NOBODY = -1;
  private static final int SMOOTHING_ROUNDS = 6;

  /** Right, down, left, up. */
  private static final int[] DX = {1, 0, -1, 0};

  private static final int[] DY = {0, 1, 0, -1};

  private final double cell;
  private final double reach;
  private final Box area;
  private final int columns;
  private final int[] owners;
  private final float[] distances;
  private final boolean[] seeded;

  /** Makes room for claims within the bounds. */
  public Territories(Box bounds) {
    Box padded = bounds.grown(REACH);
    double longest = Math.max(padded.width(), padded.height());
    double even = Math.sqrt(padded.width() * padded.height() / MOST_CELLS);
    cell = Math.max(FINEST_CELL, Math.max(even, longest / 2000));
    reach = Math.max(REACH, 2.5 * cell);
    area = bounds.grown(reach + 3 * cell);
    columns = (int) (area.width() / cell) + 1;
    owners = new int[columns * ((int) (area.height() / cell) + 1)];
    distances = new float[owners.length];
    seeded = new boolean[owners.length];
    Arrays.fill(owners, NOBODY);
    Arrays.fill(distances, (float) reach);
  }

  /**
   * Claims the cells near a segment.
   *
   * @param handicap counts as extra distance; a patch needs a claim with none to be outlined
   */
  public void claim(int owner, Point start, Point end, double handicap) {
    Box box = Box.spanning(start, end).grown(reach - handicap);
    Point span = end.minus(start);
    double squared = Math.max(Double.MIN_NORMAL, span.dot(span));
    int lastRow = row(box.bottom());
    int firstColumn = column(box.left());
    int lastColumn = column(box.right());
    // This runs for every element at every edit, so it makes no points.
    for (int y = row(box.top()); y <= lastRow; y++) {
      double down = area.top() + (y + 0.5) * cell - start.y();
      for (int x = firstColumn; x <= lastColumn; x++) {
        int index = y * columns + x;
        if (distances[index] > handicap) {
          double across = area.left() + (x + 0.5) * cell - start.x();
          double along = across * span.x() + down * span.y();
          double share = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
          double dx = across - share * span.x();
          double dy = down - share * span.y();
          double distance = Math.sqrt(dx * dx + dy * dy) + handicap;
          if (distance < distances[index]) {
            distances[index] = (float) distance;
            owners[index] = owner;
            seeded[index] = handicap == 0;
          }
        }
      }
    }
  }

  /** Gives the smoothed, clockwise outer edge of every patch, with its owner. */
  public void trace(BiConsumer<Integer, List<Point>> patches) {
    boolean[] seen = new boolean[owners.length];
    int[] queue = new int[owners.length];
    for (int first = 0; first < owners.length; first++) {
      if (owners[first] != NOBODY && !seen[first] && flood(first, seen, queue)) {
        patches.accept(owners[first], smooth(edge(first)));
      }
    }
  }

  /** Marks a patch as seen, and says whether it holds a claim with no handicap. */
  private boolean flood(int first, boolean[] seen, int[] queue) {
    boolean worthy = false;
    int end = 0;
    queue[end++] = first;
    seen[first] = true;
    for (int head = 0; head < end; head++) {
      worthy |= seeded[queue[head]];
      for (int way = 0; way < 4; way++) {
        int next = queue[head] + step(way);
        if (!seen[next] && owners[next] == owners[first]) {
          seen[next] = true;
          queue[end++] = next;
        }
      }
    }
    return worthy;
  }

  /** Walks round a patch from its first cell, with the outside on the left. */
  private List<Point> edge(int first) {
    List<Point> points = new ArrayList<>();
    int at = first;
    int way = 0;
    do {
      int left = (way + 3) % 4;
      int row = at / columns;
      points.add(corner(at % columns + 0.5 + 0.4 * DX[left], row + 0.5 + 0.4 * DY[left]));
      if (owners[at + step(way)] != owners[first]) {
        way = (way + 1) % 4;
      } else if (owners[at + step(way) + step(left)] == owners[first]) {
        at += step(way) + step(left);
        way = left;
      } else {
        at += step(way);
      }
    } while (at != first || way != 0);
    return points;
  }

  private static List<Point> smooth(List<Point> outline) {
    List<Point> points = outline;
    int size = points.size();
    for (int round = 0; round < Math.min(SMOOTHING_ROUNDS, size / 8); round++) {
      List<Point> next = new ArrayList<>(size);
      for (int i = 0; i < size; i++) {
        next.add(
            points
                .get(i)
                .plus(points.get((i + 1) % size))
                .plus(points.get((i + 2) % size))
                .times(1.0 / 3));
      }
      points = next;
    }
    return points;
  }

  private int step(int way) {
    return DY[way] * columns + DX[way];
  }

  private int column(double x) {
    return (int) ((x - area.left()) / cell);
  }

  private int row(double y) {
    return (int) ((y - area.top()) / cell);
  }

  private Point corner(double x, double y) {
    return new Point(area.left() + x * cell, area.top() + y * cell);
  }
}
