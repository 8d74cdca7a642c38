package org.flowgate.schemes.opf.internal.program;

import java.util.List;

/** Where a solve begins: quantities, a margin, and the points of whichever states are known. */
public record Start(double[] unitMw, double margin, List<StatePoint> points) {
  /** The point of a state if it is known, else the intact stressed point, else the first. */
  public StatePoint nearest(int state) {
    StatePoint nearest = points.get(0);
    for (StatePoint point : points) {
      if (point.state() == state) {
        return point;
      }
      if (point.state() == StatePoint.INTACT) {
        nearest = point;
      }
    }
    return nearest;
  }
}
