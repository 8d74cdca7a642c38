package org.flowgate.drawing.internal.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.flowgate.drawing.Box;

/** Evens a layout out over a page-shaped area, so that it has neither knots nor wide gaps. */
final class Spreader {
  private static final double ASPECT = 1.55;

  /** Above this many nodes, the clusters of a network say more than a full page would. */
  private static final int LARGE = 400;

  private final double[] positions;
  private final Integer[] order;

  /** How far each node goes from its own place towards its place in a perfectly even spread. */
  private final double evenness;

  private Spreader(double[] positions) {
    this.positions = positions;
    evenness = positions.length / 2 > LARGE ? 0.2 : 0.6;
    order = IntStream.range(0, positions.length / 2).boxed().toArray(Integer[]::new);
  }

  /** Changes x, y pairs in place so that they fill the given area. */
  static void spread(double[] positions, double area) {
    boolean large = positions.length / 2 > LARGE;
    double aspect = large ? 1.25 * ASPECT : ASPECT;
    double page = large ? 1.5 * area : area;
    double[] size = {Math.sqrt(page * aspect), Math.sqrt(page / aspect)};
    for (int axis = 0; axis < 2; axis++) {
      int first = axis;
      var range =
          IntStream.range(0, positions.length / 2)
              .mapToDouble(i -> positions[2 * i + first])
              .summaryStatistics();
      double factor = size[axis] / Math.max(1e-9, range.getMax() - range.getMin());
      for (int i = axis; i < positions.length; i += 2) {
        positions[i] = (positions[i] - range.getMin()) * factor;
      }
    }
    new Spreader(positions).share(0, positions.length / 2, new Box(0, 0, size[0], size[1]));
  }

  /** Halves the nodes and the box along its longer side, until each node has a box of its own. */
  private void share(int from, int to, Box box) {
    if (to - from == 1) {
      int x = 2 * order[from];
      positions[x] += evenness * (box.centre().x() - positions[x]);
      positions[x + 1] += evenness * (box.centre().y() - positions[x + 1]);
      return;
    }
    int axis = box.width() > box.height() ? 0 : 1;
    Arrays.sort(order, from, to, Comparator.comparingDouble(node -> positions[2 * node + axis]));
    int middle = (from + to) >>> 1;
    double part = (double) (middle - from) / (to - from);
    if (axis == 0) {
      double cut = box.left() + part * box.width();
      share(from, middle, new Box(box.left(), box.top(), cut, box.bottom()));
      share(middle, to, new Box(cut, box.top(), box.right(), box.bottom()));
    } else {
      double cut = box.top() + part * box.height();
      share(from, middle, new Box(box.left(), box.top(), box.right(), cut));
      share(middle, to, new Box(box.left(), cut, box.right(), box.bottom()));
    }
  }
}
