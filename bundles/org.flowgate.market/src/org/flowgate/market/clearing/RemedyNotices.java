package org.flowgate.market.clearing;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.Cure;
import org.flowgate.grid.dc.DcState;
import org.flowgate.grid.dc.PickUp;
import org.flowgate.market.Remedies;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;

/** Tells a run which remedies its market took. */
final class RemedyNotices {
  private static final double NEGLIGIBLE = 1e-6;

  private RemedyNotices() {}

  static void report(
      SchemeContext context,
      Grid grid,
      NetworkSetting setting,
      Remedies remedies,
      ClearedMarket outcome) {
    if (setting.offTaps()) {
      context.message(
          "The phase shifters stand between their taps, because there is no outcome on the nearest taps.");
    }
    shifters(context, grid, remedies);
    cures(context, grid, remedies);
    pickUp(context, grid, remedies, outcome.dispatch);
  }

  private static void shifters(SchemeContext context, Grid grid, Remedies remedies) {
    if (remedies.shiftDeg().isEmpty()) {
      return;
    }
    List<GridBranch> shifters =
        remedies.shiftDeg().keySet().stream().map(grid.network().branches()::get).toList();
    List<String> moved =
        shifters.stream()
            .filter(branch -> Math.abs(remedies.shiftDeg(branch) - branch.shiftDeg()) > NEGLIGIBLE)
            .map(
                branch ->
                    branch.id() + " to " + Wording.amount(remedies.shiftDeg(branch), "degrees"))
            .toList();
    if (!moved.isEmpty()) {
      context.message(
          "Phase shifters are set before any outage, free of charge: " + Wording.list(moved) + ".");
    }
    Notices.newTable(context, "phaseShifters", "Phase shifters")
        .ifPresent(
            table -> {
              table
                  .column("Branch")
                  .column("Stored", "degrees")
                  .column("Set to", "degrees")
                  .column("Lowest", "degrees")
                  .column("Highest", "degrees");
              shifters.forEach(
                  branch ->
                      table.row(
                          branch.id(),
                          branch.shiftDeg(),
                          remedies.shiftDeg(branch),
                          branch.control().minShiftDeg(),
                          branch.control().maxShiftDeg()));
            });
  }

  private static void cures(SchemeContext context, Grid grid, Remedies remedies) {
    if (remedies.cures().isEmpty()) {
      return;
    }
    context.message(
        "Curative moves are planned for "
            + Wording.count(remedies.cures().size(), "outage")
            + ". They cost nothing and are not paid.");
    List<GridBranch> branches = grid.network().branches();
    if (remedies.cures().stream()
        .flatMap(cure -> cure.shiftDeg().entrySet().stream())
        .anyMatch(move -> isBetweenTaps(branches.get(move.getKey()), move.getValue()))) {
      context.message(
          "Some curative shifts lie between taps, because the nearest tap would not cure.");
    }
    Notices.newTable(context, "curativeMoves", "Curative moves")
        .ifPresent(
            table -> {
              table
                  .column("After losing")
                  .column("Element")
                  .column("Kind")
                  .column("Change", "MW")
                  .column("Shift", "degrees");
              for (Cure cure : remedies.cures()) {
                String lost = cure.outage().label(grid);
                cure.unitMw()
                    .forEach(
                        (index, mw) -> {
                          Unit unit = grid.units().get(index);
                          table.row(
                              lost,
                              unit.id(),
                              unit.isGenerator() ? "generator" : "load",
                              mw,
                              Double.NaN);
                        });
                cure.linkMw()
                    .forEach(
                        (index, mw) ->
                            table.row(
                                lost,
                                grid.network().links().get(index).id(),
                                "DC link",
                                mw,
                                Double.NaN));
                cure.shiftDeg()
                    .forEach(
                        (index, deg) ->
                            table.row(
                                lost, branches.get(index).id(), "phase shifter", Double.NaN, deg));
              }
            });
  }

  private static boolean isBetweenTaps(GridBranch shifter, double deg) {
    double step = shifter.control().tapStepDeg();
    return step > 0 && Math.abs(Math.IEEEremainder(deg, step)) > NEGLIGIBLE;
  }

  /** The pick-up ignores the ranges of generators, so the user is told where that matters. */
  private static void pickUp(
      SchemeContext context, Grid grid, Remedies remedies, Dispatch dispatch) {
    Set<Integer> outside = new TreeSet<>();
    for (Outage outage : remedies.outages()) {
      if (!outage.isBranch() && DcState.canFollow(grid, outage)) {
        double[] after = PickUp.of(grid).unitMwAfter(outage, dispatch.mw, dispatch.linkMw);
        grid.generators().stream()
            .filter(unit -> !outage.equals(Outage.ofGenerator(unit.index())))
            .filter(
                unit ->
                    after[unit.index()] > unit.maxMw() + NEGLIGIBLE
                        || after[unit.index()] < unit.minMw() - NEGLIGIBLE)
            .forEach(unit -> outside.add(unit.index()));
      }
    }
    if (!outside.isEmpty()) {
      context.message(
          "Picking up after an outage takes "
              + Wording.count(outside.size(), "generator")
              + " out of range: "
              + Wording.list(outside.stream().map(unit -> grid.units().get(unit).id()).toList())
              + ".");
    }
  }

  /** Lists the generators whose own outage makes their price differ from that of their bus. */
  static void ownPrices(SchemeContext context, Grid grid, ClearedMarket outcome) {
    List<Unit> listed =
        outcome.network.limits.stream()
            .flatMap(limit -> limit.lost().stream())
            .filter(outage -> outage.kind() == Outage.Kind.GENERATOR)
            .distinct()
            .sorted()
            .map(outage -> grid.units().get(outage.index()))
            .toList();
    if (listed.isEmpty()) {
      return;
    }
    Stage stage = outcome.stage(Stage.MARKET);
    context.message(
        "A generator whose outage binds a limit is paid a price of its own: "
            + Wording.list(
                listed.stream()
                    .map(
                        unit ->
                            unit.id()
                                + " ("
                                + Wording.amount(stage.unitPrice(unit.index()), "$/MWh")
                                + ")")
                    .toList())
            + ".");
    Notices.newTable(context, "ownPrices", "Own prices of generators")
        .ifPresent(
            table -> {
              table.column("Generator").column("Bus price", "$/MWh").column("Own price", "$/MWh");
              listed.forEach(
                  unit ->
                      table.row(unit.id(), stage.price(unit.bus()), stage.unitPrice(unit.index())));
            });
  }

  static void leastShift(SchemeContext context, ClearedMarket outcome) {
    if (outcome.network.limits.isEmpty()) {
      return;
    }
    context.message(
        "The redispatch moves the fewest MW. It keeps the market's prices, and pays the moves as bid.");
    Notices.newTable(context, "leastShiftLimits", "Limits that bind the least shift")
        .ifPresent(
            table -> {
              table.column("Limit").column("Flow", "MW").column("Moves saved by one more MW", "MW");
              outcome.network.limits.forEach(
                  limit -> table.row(limit.label(), limit.flow(), limit.shadowPrice()));
            });
  }

  /** A saving is infinite where there was no outcome before. */
  static void openings(
      SchemeContext context, Grid grid, List<Integer> opened, List<Double> savings, boolean inMw) {
    if (opened.isEmpty()) {
      context.message("The search found no branch that is worth opening.");
      return;
    }
    String unit = inMw ? "MW" : "$/h";
    List<String> ids =
        opened.stream().map(branch -> grid.network().branches().get(branch).id()).toList();
    double total = savings.stream().mapToDouble(saving -> saving).sum();
    context.message(
        "The search opens "
            + Wording.list(ids)
            + (Double.isFinite(total)
                ? ", which saves " + Wording.amount(total, unit)
                : ", without which there is no outcome")
            + ". It is greedy, so a better choice may exist.");
    Notices.newTable(context, "openings", "Branches opened")
        .ifPresent(
            table -> {
              table.column("Step").column("Branch").column("Saving", unit);
              for (int step = 0; step < ids.size(); step++) {
                table.row(
                    step + 1,
                    ids.get(step),
                    Double.isFinite(savings.get(step)) ? savings.get(step) : Double.NaN);
              }
            });
  }
}
