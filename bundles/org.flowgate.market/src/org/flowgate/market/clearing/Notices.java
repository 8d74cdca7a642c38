package org.flowgate.market.clearing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.DcState;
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
    List<Outage> leftOut =
        security.outages().stream().filter(outage -> !DcState.canFollow(grid, outage)).toList();
    List<String> sources =
        leftOut.stream()
            .filter(outage -> !outage.isBranch())
            .map(outage -> outage.label(grid))
            .toList();
    if (!sources.isEmpty()) {
      context.message(
          "Security leaves out "
              + Wording.count(sources.size(), "outage")
              + " after which an island has no generator to pick up: "
              + Wording.list(sources)
              + ".");
    }
    List<String> bridges =
        leftOut.stream().filter(Outage::isBranch).map(outage -> outage.id(grid)).toList();
    if (bridges.isEmpty()) {
      return;
    }
    context.message(
        "Security leaves out "
            + Wording.count(bridges.size(), "outage")
            + " that would split the network: "
            + Wording.list(bridges)
            + ".");
    newTable(context, ISLANDING, "Outages that split the network")
        .ifPresent(
            table -> {
              table.column("Branch");
              bridges.forEach(id -> table.row(id));
            });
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
            .filter(
                limit -> limit.lost().isPresent() && excessMw(limit) > 10 * MarketRows.TOLERANCE_MW)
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
    newTable(context, RELAXED, "Limits exceeded after outages")
        .ifPresent(
            table -> {
              table.column("Branch").column("Outage").column("Flow", "MW").column("Excess", "MW");
              for (BindingLimit limit : relaxed) {
                String outage =
                    limit.lost().orElseThrow().label(grid) + (limit.cured() ? ", once cured" : "");
                table.row(
                    grid.network().branches().get(limit.element()).id(),
                    outage,
                    limit.flow(),
                    excessMw(limit));
              }
            });
  }

  private static double excessMw(BindingLimit limit) {
    return Math.abs(limit.flow() - limit.limit());
  }

  /** Adds an empty table to a run, unless an earlier market of the run has added it. */
  static Optional<DetailTable> newTable(SchemeContext context, String id, String title) {
    return context.details().tables().stream().anyMatch(table -> table.id().equals(id))
        ? Optional.empty()
        : Optional.of(context.details().table(id, title));
  }
}
