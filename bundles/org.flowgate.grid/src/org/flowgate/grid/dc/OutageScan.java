package org.flowgate.grid.dc;

import java.util.Arrays;
import java.util.function.Consumer;
import org.flowgate.grid.Network;

/** Looks for overloads after single outages, with one sparse solve for each outage. */
final class OutageScan {
  private final Circuit circuit;
  private final double[] limitMw;

  OutageScan(Network network) {
    circuit = DcNetwork.of(network).circuit();
    limitMw = network.branches().stream().mapToDouble(b -> b.emergency().dcLimitMw()).toArray();
  }

  void run(
      double[] flowMw,
      int[] outages,
      double toleranceMw,
      Runnable checkpoint,
      Consumer<OutageOverload> found) {
    double[] angles = new double[circuit.nodeCount()];
    for (int outage : outages) {
      checkpoint.run();
      Arrays.fill(angles, 0);
      angles[circuit.from[outage]] = 1;
      angles[circuit.to[outage]] = -1;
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
