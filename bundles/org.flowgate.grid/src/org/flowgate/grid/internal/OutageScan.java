package org.flowgate.grid.internal;

import java.util.Arrays;
import java.util.function.Consumer;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.OutageOverload;

/** Looks for overloads of a circuit's edges after single outages. It is thread-safe. */
public final class OutageScan {
  /** Outages solved together: enough for vector instructions, few enough for the cache. */
  private static final int BLOCK = 64;

  /**
   * If less than this share of a transfer can avoid an edge, its loss leaves flows undetermined.
   */
  private static final double LEAST_BYPASS = 1e-11;

  private final Circuit circuit;
  private final double[] limitMw;

  /** Prepares scans against a limit for each edge, which may be infinite. */
  public OutageScan(Circuit circuit, double[] limitMw) {
    this.circuit = circuit;
    this.limitMw = limitMw.clone();
  }

  /** Returns the scan of a whole network against its emergency ratings. */
  public static OutageScan of(Network network) {
    return new OutageScan(
        Circuit.of(network),
        network.branches().stream().mapToDouble(b -> b.emergency().dcLimitMw()).toArray());
  }

  /**
   * Reports each pair of an outage and an edge that it takes beyond its limit.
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
    double[][] angles = new double[circuit.nodeCount()][Math.min(BLOCK, outages.length)];
    for (int first = 0; first < outages.length; first += BLOCK) {
      checkpoint.run();
      int[] block = Arrays.copyOfRange(outages, first, Math.min(first + BLOCK, outages.length));
      circuit.transfers(block, angles);
      scan(flowMw, block, angles, toleranceMw, found);
    }
  }

  /** An outage acts like the transfer between its ends that cancels all flow through the branch. */
  private void scan(
      double[] flowMw,
      int[] outages,
      double[][] angles,
      double toleranceMw,
      Consumer<OutageOverload> found) {
    double[] scale = new double[outages.length];
    double[] transferMw = new double[outages.length];
    for (int i = 0; i < outages.length; i++) {
      double bypass = 1 - share(outages[i], angles, i);
      scale[i] = Math.abs(bypass) < LEAST_BYPASS ? 0 : 1 / bypass;
      transferMw[i] = scale[i] * flowMw[outages[i]];
    }
    for (int edge = 0; edge < limitMw.length; edge++) {
      double allowed = limitMw[edge] + toleranceMw;
      if (allowed < Double.POSITIVE_INFINITY
          && anyExceeds(edge, flowMw[edge], allowed, angles, transferMw)) {
        for (int i = 0; i < outages.length; i++) {
          double share = share(edge, angles, i);
          double after = flowMw[edge] + share * transferMw[i];
          if (Math.abs(after) > allowed && edge != outages[i]) {
            found.accept(
                new OutageOverload(outages[i], edge, after, limitMw[edge], share * scale[i]));
          }
        }
      }
    }
  }

  private boolean anyExceeds(
      int edge, double flowMw, double allowedMw, double[][] angles, double[] transferMw) {
    double[] near = angles[circuit.from[edge]];
    double[] far = angles[circuit.to[edge]];
    double susceptance = circuit.susceptance[edge];
    for (int i = 0; i < transferMw.length; i++) {
      if (Math.abs(flowMw + susceptance * (near[i] - far[i]) * transferMw[i]) > allowedMw) {
        return true;
      }
    }
    return false;
  }

  private double share(int edge, double[][] angles, int i) {
    return circuit.susceptance[edge]
        * (angles[circuit.from[edge]][i] - angles[circuit.to[edge]][i]);
  }
}
