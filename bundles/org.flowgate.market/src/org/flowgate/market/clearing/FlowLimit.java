package org.flowgate.market.clearing;

import java.util.Optional;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.Outage;
import org.flowgate.market.BindingLimit.Kind;

/** Bounds in MW on a flow, which is a constant plus a weighted sum of the potentials of nodes. */
final class FlowLimit {
  /**
   * What is limited.
   *
   * @param label empty where it follows from the element
   * @param element the index of a branch or an interface, or -1
   * @param lost the outage after which it holds
   * @param cured whether it holds once that outage is cured, and not just after it
   */
  record Subject(Kind kind, String label, int element, Optional<Outage> lost, boolean cured) {
    /** Something of the intact network. */
    Subject(Kind kind, String label, int element) {
      this(kind, label, element, Optional.empty(), false);
    }

    static Subject of(Kind kind, int element) {
      return new Subject(kind, "", element);
    }

    String label(Network network) {
      if (!label.isEmpty() || element < 0) {
        return label;
      }
      if (kind == Kind.INTERFACE) {
        return network.interfaces().get(element).id();
      }
      GridBranch branch = network.branches().get(element);
      return kind == Kind.ANGLE ? "angle across " + branch.id() : branch.id();
    }
  }

  final Subject subject;
  final int[] nodes;
  final double[] weights;
  final double constantMw;
  final double minMw;
  final double maxMw;

  FlowLimit(
      Subject subject,
      int[] nodes,
      double[] weights,
      double constantMw,
      double minMw,
      double maxMw) {
    this.subject = subject;
    this.nodes = nodes;
    this.weights = weights;
    this.constantMw = constantMw;
    this.minMw = minMw;
    this.maxMw = maxMw;
  }

  double flowMw(double[] potentials) {
    double sum = constantMw;
    for (int term = 0; term < nodes.length; term++) {
      sum += weights[term] * potentials[nodes[term]];
    }
    return sum;
  }

  /** How far a flow lies outside the bounds; negative inside them. */
  double excessMw(double flowMw) {
    return Math.max(minMw - flowMw, flowMw - maxMw);
  }

  /** A copy whose bounds are just wide enough for a flow. */
  FlowLimit holding(double flowMw) {
    return new FlowLimit(
        subject, nodes, weights, constantMw, Math.min(minMw, flowMw), Math.max(maxMw, flowMw));
  }

  boolean isAfterOutage() {
    return subject.lost().isPresent();
  }
}
