package org.flowgate.market.internal.audit;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridInterface;
import org.flowgate.grid.Network;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.BranchResult;
import org.flowgate.market.result.Finding;

/** Finds the overloads that a stage leaves. They are shown, but do not fail a scheme. */
final class LimitCheck {
  private final Network network;
  private final Stage stage;
  private final Flows flows;
  private final List<Finding> findings;
  private double overloadMw;

  LimitCheck(Network network, Stage stage, Flows flows, List<Finding> findings) {
    this.network = network;
    this.stage = stage;
    this.flows = flows;
    this.findings = findings;
  }

  List<BranchResult> check() {
    double[] shadowPrices = new double[network.branches().size()];
    for (BindingLimit limit : stage.limits()) {
      boolean onBranch =
          limit.kind() == BindingLimit.Kind.BRANCH || limit.kind() == BindingLimit.Kind.ANGLE;
      if (onBranch && limit.element() >= 0) {
        shadowPrices[limit.element()] += limit.shadowPrice();
      }
    }
    List<BranchResult> results = new ArrayList<>(shadowPrices.length);
    for (GridBranch branch : network.branches()) {
      int i = branch.index();
      results.add(
          new BranchResult(
              branch, flows.fromMw()[i], flows.loading()[i], overload(branch), shadowPrices[i]));
    }
    for (GridInterface group : network.interfaces()) {
      double mw = group.flowMw(flows.fromMw());
      double excess = Math.max(group.minMw() - mw, mw - group.maxMw());
      if (excess > Tolerance.on(stage, mw)) {
        report(
            "Interface " + group.id() + " is " + Wording.mw(excess) + " beyond its limit.",
            new ElementRef(ElementRef.Kind.INTERFACE, group.id()),
            excess);
      }
    }
    return List.copyOf(results);
  }

  double overloadMw() {
    return overloadMw;
  }

  private double overload(GridBranch branch) {
    int i = branch.index();
    double angle = flows.angleDeg()[i];
    double excessDeg = Math.max(branch.minAngleDeg() - angle, angle - branch.maxAngleDeg());
    // An angle beyond its limit counts as the flow that it drives.
    double angleMw =
        Math.toRadians(excessDeg) * Math.abs(branch.dcSusceptance()) * network.baseMva();
    double excess = Math.max(flows.excess()[i], angleMw);
    if (!(excess > Tolerance.on(stage, flows.fromMw()[i]))) {
      return 0;
    }
    String cause =
        flows.excess()[i] >= angleMw
            ? " is overloaded by " + Wording.amount(excess, stage.isAc() ? "MVA" : "MW")
            : " is " + Wording.amount(excessDeg, "degrees") + " beyond its angle limit";
    report("Branch " + branch.id() + cause + ".", ElementRef.of(branch), excess);
    return excess;
  }

  private void report(String message, ElementRef element, double excess) {
    overloadMw += excess;
    findings.add(new Finding(Finding.Check.OVERLOAD, false, message, List.of(element), excess));
  }
}
