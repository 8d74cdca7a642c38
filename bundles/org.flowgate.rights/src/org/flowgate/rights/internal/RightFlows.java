package org.flowgate.rights.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.GridInterface.Member;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcNetwork;

/**
 * What a set of rights puts on the branches of the intact network. The obligations together take
 * one power flow, and each distinct path of an option takes its own.
 */
final class RightFlows {
  private final double[] obligations;

  /** By branch and path. */
  private final double[][] options;

  /**
   * By branch: the obligations' flow plus the options that push the same way, in each direction.
   */
  private final double[] forward;

  private final double[] backward;
  private final Map<Claim.Gate, Double> onGates = new HashMap<>();

  RightFlows(Network network, List<Claim> rights) {
    DcNetwork dc = DcNetwork.of(network);
    double[] injections = new double[network.buses().size()];
    Map<Claim.Trail, Double> optionMw = new LinkedHashMap<>();
    for (Claim right : rights) {
      right.gate().ifPresent(gate -> onGates.merge(gate, right.mw(), Double::sum));
      if (!right.isOption()) {
        right.path().ifPresent(path -> path.send(right.mw(), injections));
      } else if (right.mw() > 0) {
        right.path().ifPresent(path -> optionMw.merge(path, right.mw(), Double::sum));
      }
    }
    obligations = dc.flowChanges(injections);
    options = new double[obligations.length][optionMw.size()];
    forward = obligations.clone();
    backward = Arrays.stream(obligations).map(flow -> -flow).toArray();
    List<Claim.Trail> paths = new ArrayList<>(optionMw.keySet());
    for (int p = 0; p < paths.size(); p++) {
      double[] sent = new double[injections.length];
      paths.get(p).send(optionMw.getOrDefault(paths.get(p), 0.0), sent);
      double[] flows = dc.flowChanges(sent);
      for (int branch = 0; branch < flows.length; branch++) {
        options[branch][p] = flows[branch];
        forward[branch] += positivePart(flows[branch]);
        backward[branch] += positivePart(-flows[branch]);
      }
    }
  }

  /** The MW of the flowgate rights on a gate. */
  double onGate(Claim.Gate gate) {
    return onGates.getOrDefault(gate, 0.0);
  }

  /** What obligations and options use of a branch's flow times a weight, which may be negative. */
  double use(int branch, double weight) {
    return weight > 0 ? weight * forward[branch] : -weight * backward[branch];
  }

  /** What all rights use of a row. */
  double use(LimitRow row) {
    int side = row.gate().side();
    double[] ofOptions = new double[options.length == 0 ? 0 : options[0].length];
    double sum = onGate(row.gate());
    for (Member member : row.members()) {
      sum += add(member.branch(), side * member.sign(), ofOptions);
    }
    if (row.outage() >= 0) {
      sum += add(row.outage(), side * row.factor(), ofOptions);
    }
    for (double flow : ofOptions) {
      sum += positivePart(flow);
    }
    return sum;
  }

  /**
   * Adds a branch's weighted flows to those of the options, and returns that of the obligations.
   */
  private double add(int branch, double weight, double[] ofOptions) {
    double[] flows = options[branch];
    for (int p = 0; p < flows.length; p++) {
      ofOptions[p] += weight * flows[p];
    }
    return weight * obligations[branch];
  }

  private static double positivePart(double value) {
    return (value + Math.abs(value)) / 2;
  }
}
