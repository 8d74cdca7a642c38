package org.flowgate.schemes.coupling.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A convex polygon that half-planes cut down, and that remembers which cut made each edge. */
final class ClippedPolygon {
  private static final double ROUNDING = 1e-7;

  /** A corner, and the name of the edge that leaves it; empty for an edge of the first square. */
  record Corner(double x, double y, String edge) {}

  private List<Corner> corners;

  /** Starts as a square around a point. */
  ClippedPolygon(double x, double y, double half) {
    corners =
        List.of(
            new Corner(x - half, y - half, ""),
            new Corner(x + half, y - half, ""),
            new Corner(x + half, y + half, ""),
            new Corner(x - half, y + half, ""));
  }

  /** Anticlockwise; none if nothing is left. */
  List<Corner> corners() {
    return corners;
  }

  /** Keeps the part where a x + b y is at most c. */
  void clip(double a, double b, double c, Supplier<String> name) {
    boolean cuts = false;
    for (Corner corner : corners) {
      cuts |= a * corner.x() + b * corner.y() > c + ROUNDING;
    }
    if (!cuts) {
      return;
    }
    List<Corner> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Corner from = corners.get(i);
      Corner to = corners.get((i + 1) % corners.size());
      double before = a * from.x() + b * from.y() - c;
      double after = a * to.x() + b * to.y() - c;
      if (before <= 0) {
        kept.add(from);
      }
      if (before <= 0 != after <= 0) {
        double share = before / (before - after);
        kept.add(
            new Corner(
                from.x() + share * (to.x() - from.x()),
                from.y() + share * (to.y() - from.y()),
                before <= 0 ? name.get() : from.edge()));
      }
    }
    corners = kept;
  }
}
