package org.flowgate.market.clearing;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.market.BindingLimit.Kind;
import org.flowgate.market.clearing.FlowLimit.Subject;

/** Restates the limits of the intact network for a market that moves phase shifters. */
final class ShiftedLimits {
  private ShiftedLimits() {}

  /**
   * The nodal network keeps only the tighter of a branch's rating and its angle limit. Which that
   * is depends on the shift, so a shifter gets both.
   */
  static List<FlowLimit> of(
      Network network, MarketNetwork wires, ControlNodes controls, boolean nodal) {
    if (controls.shifts.isEmpty()) {
      return wires.limits;
    }
    Lines lines = wires.lines.orElseThrow();
    List<FlowLimit> limits = new ArrayList<>();
    for (FlowLimit limit : wires.limits) {
      int element = limit.subject.element();
      if (limit.subject.kind() == Kind.INTERFACE) {
        FlowSum sum = new FlowSum(lines, controls).add(limit);
        network
            .interfaces()
            .get(element)
            .members()
            .forEach(member -> sum.addShift(lines.edgeOf(member.branch()), member.sign()));
        limits.add(sum.within(limit.subject, limit.minMw, limit.maxMw));
      } else if (!controls.shifts.containsKey(element)) {
        limits.add(limit);
      } else if (!nodal) {
        limits.add(
            new FlowSum(lines, controls)
                .addFlow(lines.edgeOf(element), 1)
                .within(limit.subject, limit.minMw, limit.maxMw));
      }
    }
    if (nodal) {
      controls.shifts.keySet().forEach(branch -> addBoth(lines, controls, branch, limits));
    }
    return limits;
  }

  private static void addBoth(
      Lines lines, ControlNodes controls, int index, List<FlowLimit> limits) {
    int edge = lines.edgeOf(index);
    GridBranch branch = lines.branchOf(edge);
    if (Double.isFinite(branch.limitMw())) {
      limits.add(
          new FlowSum(lines, controls)
              .addFlow(edge, 1)
              .within(Subject.of(Kind.BRANCH, index), -branch.limitMw(), branch.limitMw()));
    }
    double atMin = lines.mwPerDegree(edge) * (branch.minAngleDeg() - branch.shiftDeg());
    double atMax = lines.mwPerDegree(edge) * (branch.maxAngleDeg() - branch.shiftDeg());
    if (Double.isFinite(atMin) || Double.isFinite(atMax)) {
      limits.add(
          new FlowSum(lines, controls)
              .addAngle(edge, 1)
              .within(
                  Subject.of(Kind.ANGLE, index), Math.min(atMin, atMax), Math.max(atMin, atMax)));
    }
  }
}
