package org.flowgate.drawing.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.flowgate.drawing.Box;
import org.flowgate.drawing.Point;

/** What already stands on a diagram, filed by place: solid boxes, and lines that may be crossed. */
public final class Obstacles {
  /** What {@link #crossings} gives for a box that touches something solid. */
  public static final int BLOCKED = Integer.MAX_VALUE;

  /** A stray coordinate must not fill the memory: anything longer than this is filed in part. */
  private static final int MOST_CELLS = 200;

  private record Segment(Point start, Point end) {}

  private final double cell;
  private final Map<Long, List<Box>> solids = new HashMap<>();
  private final Map<Long, List<Segment>> lines = new HashMap<>();

  /** Files things in square cells of the given size. */
  public Obstacles(double cell) {
    this.cell = cell;
  }

  public void addSolid(Box box) {
    cells(box, key -> solids.computeIfAbsent(key, absent -> new ArrayList<>(4)).add(box));
  }

  public void addPath(List<Point> path) {
    for (int i = 1; i < path.size(); i++) {
      addLine(path.get(i - 1), path.get(i));
    }
  }

  private void addLine(Point start, Point end) {
    Point span = end.minus(start);
    int pieces = (int) Math.ceil(span.length() / cell);
    for (int i = 0; i < Math.min(pieces, MOST_CELLS); i++) {
      Segment piece =
          new Segment(
              start.moved(span, (double) i / pieces), start.moved(span, (i + 1.0) / pieces));
      cells(
          Box.spanning(piece.start(), piece.end()),
          key -> lines.computeIfAbsent(key, absent -> new ArrayList<>(4)).add(piece));
    }
  }

  /** Roughly how many lines run through a box: 0 only if none does. Or {@link #BLOCKED}. */
  public int crossings(Box box) {
    long[] count = {0};
    cells(
        box,
        key -> {
          for (Box solid : solids.getOrDefault(key, List.of())) {
            count[0] += solid.intersects(box) ? BLOCKED : 0;
          }
          for (Segment line : lines.getOrDefault(key, List.of())) {
            count[0] += box.isCrossedBy(line.start(), line.end()) ? 1 : 0;
          }
        });
    return (int) Math.min(BLOCKED, count[0]);
  }

  /** The solid boxes that a segment passes through. */
  public Set<Box> solidsOn(Point start, Point end) {
    Set<Box> found = solidsIn(Box.spanning(start, end).grown(1));
    found.removeIf(solid -> !solid.isCrossedBy(start, end));
    return found;
  }

  /** The solid boxes that touch an area. */
  public Set<Box> solidsIn(Box area) {
    Set<Box> found = new LinkedHashSet<>();
    cells(area, key -> found.addAll(solids.getOrDefault(key, List.of())));
    found.removeIf(solid -> !solid.intersects(area));
    return found;
  }

  private void cells(Box box, LongConsumer visitor) {
    long left = (long) Math.floor(box.left() / cell);
    long top = (long) Math.floor(box.top() / cell);
    for (long x = left; x * cell <= box.right() && x < left + MOST_CELLS; x++) {
      for (long y = top; y * cell <= box.bottom() && y < top + MOST_CELLS; y++) {
        visitor.accept(x * 1_000_003 + y);
      }
    }
  }
}
