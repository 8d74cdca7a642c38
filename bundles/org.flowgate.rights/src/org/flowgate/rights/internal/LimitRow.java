package org.flowgate.rights.internal;

import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridInterface.Member;
import org.flowgate.grid.Network;

/**
 * One direction of one limit in one state of the network.
 *
 * @param members the branch flows that it adds up, before any outage
 * @param outage the index of the lost branch, or -1
 * @param factor the share of the lost branch's flow that it takes over
 * @param capacityMw what rights may use: its share of the limit, less the flow with no injections
 */
record LimitRow(
    String limit,
    Claim.Gate gate,
    List<Member> members,
    int outage,
    double factor,
    double capacityMw) {

  /** "1-3 (from 1 to 3) after losing 1-2". */
  String label(Network network) {
    String direction = gate.side() < 0 ? ", reverse" : "";
    if (!gate.isInterface()) {
      GridBranch branch = network.branches().get(members.get(0).branch());
      String from = network.buses().get(gate.side() > 0 ? branch.from() : branch.to()).id();
      String to = network.buses().get(gate.side() > 0 ? branch.to() : branch.from()).id();
      direction = " (from " + from + " to " + to + ")";
    }
    return limit
        + direction
        + (outage < 0 ? "" : " after losing " + network.branches().get(outage).id());
  }

  /** The weight of each branch's flow in the intact network. */
  double[] weights(int branches) {
    double[] weights = new double[branches];
    members.forEach(member -> weights[member.branch()] += gate.side() * member.sign());
    if (outage >= 0) {
      weights[outage] += gate.side() * factor;
    }
    return weights;
  }
}
