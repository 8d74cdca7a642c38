package org.flowgate.grid.dc;

import java.util.Arrays;
import java.util.function.Consumer;

/** Looks for overloads of a circuit's edges after single outages. It is thread-safe. */
public final class OutageScan {
  private final Circuit circuit;
  private final double[] limitMw;

  /** Prepares scans against a limit for each edge, which may be infinite. */
  public OutageScan(Circuit circuit, double[] limitMw) {
    this.circuit = circuit;
    this.limitMw = limitMw.clone();
  }

  /**
   * Reports each pair of an outage and an edge that it takes beyond its limit, outage by outage.
   *
   * @param flowMw the flows before any outage
   * @param outages edges, none of which may be a bridge
   * @param toleranceMw an excess up to this is ignored
   * @param checkpoint run every few outages; throw from it to cancel
   */
  public void run(
      double[] flowMw,
      int[] outages,
      double toleranceMw,
      Runnable checkpoint,
      Consumer<OutageOverload> found) {
    double[] angles = new double[circuit.nodeCount()];
    for (int outage : outages) {
      checkpoint.run();
      Arrays.fill(angles, 0);
      angles[circuit.from[outage]] += 1;
      angles[circuit.to[outage]] -= 1;
      circuit.solve(angles);
      double scale = 1 / (1 - circuit.unshiftedFlow(outage, angles));
      for (int branch = 0; branch < limitMw.length; branch++) {
        double factor = circuit.unshiftedFlow(branch, angles) * scale;
        double after = flowMw[branch] + factor * flowMw[outage];
        if (Math.abs(after) > limitMw[branch] + toleranceMw && branch != outage) {
          found.accept(new OutageOverload(outage, branch, after, limitMw[branch], factor));
        }
      }
    }
  }
}
