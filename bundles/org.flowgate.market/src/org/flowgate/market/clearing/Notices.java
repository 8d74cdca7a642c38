package org.flowgate.market.clearing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.BindingLimit;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Wording;
import org.flowgate.market.details.DetailTable;

/** Tells a run what its markets left out or gave up. */
final class Notices {
  private static final String ISLANDING = "islandingOutages";
  private static final String RELAXED = "relaxedLimits";

  private Notices() {}

  static void outagesLeftOut(SchemeContext context, Grid grid, Security security) {
    List<String> bridges =
        security.outages().stream()
            .filter(branch -> DcNetwork.of(grid.network()).isBridge(branch))
            .map(branch -> grid.network().branches().get(branch).id())
            .toList();
    if (bridges.isEmpty()) {
      return;
    }
    context.message(
        "Security leaves out "
            + Wording.count(bridges.size(), "outage")
            + " that would split the network: "
            + Wording.list(bridges)
            + ".");
    if (lacksTable(context, ISLANDING)) {
      DetailTable table = context.details().table(ISLANDING, "Outages that split the network");
      table.column("Branch");
      bridges.forEach(id -> table.row(id));
    }
  }

  static void concessions(
      SchemeContext context, Grid grid, ClearedMarket outcome, boolean redispatch) {
    shedLoad(
        context, grid, outcome.dispatch, redispatch ? " after the redispatch" : " in the market");
    relaxedLimits(context, grid, outcome);
  }

  private static void shedLoad(SchemeContext context, Grid grid, Dispatch dispatch, String when) {
    if (Arrays.stream(dispatch.shedMw).allMatch(mw -> mw == 0)) {
      return;
    }
    double[] shedMw = dispatch.shedMw;
    List<Unit> cut =
        grid.loads().stream()
            .filter(load -> shedMw[load.index()] > 0)
            .sorted(Comparator.comparingDouble(load -> -shedMw[load.index()]))
            .toList();
    context.message(
        Wording.mw(cut.stream().mapToDouble(load -> shedMw[load.index()]).sum())
            + " of load is shed"
            + when
            + ", at a cost of "
            + Wording.amount(dispatch.shedCost, "$/h")
            + ": "
            + Wording.list(
                cut.stream().map(l -> l.id() + " (" + Wording.mw(shedMw[l.index()]) + ")").toList())
            + ".");
  }

  private static void relaxedLimits(SchemeContext context, Grid grid, ClearedMarket outcome) {
    List<BindingLimit> relaxed =
        outcome.limits().stream()
            .filter(limit -> limit.outage() >= 0 && excessMw(limit) > 10 * MarketRows.TOLERANCE_MW)
            .sorted(Comparator.comparingDouble(limit -> -excessMw(limit)))
            .toList();
    if (relaxed.isEmpty()) {
      return;
    }
    context.message(
        "The dispatch is not secure: it pays the penalty on "
            + Wording.count(relaxed.size(), "limit")
            + " after outages. The worst is "
            + relaxed.get(0).label()
            + ", exceeded by "
            + Wording.mw(excessMw(relaxed.get(0)))
            + ".");
    if (lacksTable(context, RELAXED)) {
      DetailTable table = context.details().table(RELAXED, "Limits exceeded after outages");
      table.column("Branch").column("Outage").column("Flow", "MW").column("Excess", "MW");
      List<GridBranch> branches = grid.network().branches();
      for (BindingLimit limit : relaxed) {
        String outage = branches.get(limit.outage()).id();
        table.row(branches.get(limit.element()).id(), outage, limit.flow(), excessMw(limit));
      }
    }
  }

  private static double excessMw(BindingLimit limit) {
    return Math.abs(limit.flow() - limit.limit());
  }

  private static boolean lacksTable(SchemeContext context, String id) {
    return context.details().tables().stream().noneMatch(table -> table.id().equals(id));
  }
}
