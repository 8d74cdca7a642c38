package org.flowgate.market.internal.audit;

import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Island;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Finding;

/** Checks the balance of each island, and runs a DC power flow on the quantities of a stage. */
final class DcCheck {
  private DcCheck() {}

  static Flows flows(Grid grid, Stage stage, List<Finding> findings) {
    Network network = grid.network();
    double[] injections = grid.dcInjections(stage.mw(), stage.linkMw());
    for (Island island : network.islands()) {
      checkBalance(network, stage, island, injections, findings);
    }
    double[] mw = DcNetwork.of(network).flows(injections);
    double[] toMw = new double[mw.length];
    double[] loading = new double[mw.length];
    double[] excess = new double[mw.length];
    double[] angleDeg = new double[mw.length];
    for (GridBranch branch : network.branches()) {
      int i = branch.index();
      double limit = branch.limitMw();
      toMw[i] = -mw[i];
      loading[i] = Double.isFinite(limit) && limit > 0 ? Math.abs(mw[i]) / limit : Double.NaN;
      excess[i] = Math.abs(mw[i]) - limit;
      angleDeg[i] =
          branch.isOpen()
              ? 0
              : Math.toDegrees(mw[i] / network.baseMva() / branch.dcSusceptance())
                  + branch.shiftDeg();
    }
    double[] shuntMw = network.buses().stream().mapToDouble(GridBus::shuntMw).toArray();
    return new Flows(mw, toMw, loading, excess, angleDeg, shuntMw, Double.NaN);
  }

  private static void checkBalance(
      Network network, Stage stage, Island island, double[] injections, List<Finding> findings) {
    double surplus = 0;
    double turnover = 0;
    for (int bus : island.buses()) {
      surplus += injections[bus];
      turnover += Math.abs(injections[bus]) / 2;
    }
    if (Math.abs(surplus) > Tolerance.on(stage, turnover)) {
      GridBus reference = network.buses().get(island.reference());
      String message =
          (surplus > 0 ? "Supply exceeds demand by " : "Demand exceeds supply by ")
              + Wording.mw(Math.abs(surplus))
              + (network.islands().size() > 1 ? " on the island of bus " + reference.id() : "")
              + ".";
      findings.add(
          new Finding(
              Finding.Check.BALANCE,
              true,
              message,
              List.of(ElementRef.of(reference)),
              Math.abs(surplus)));
    }
  }
}
