package org.flowgate.market.internal.audit;

import java.util.ArrayList;
import java.util.List;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridLink;
import org.flowgate.grid.Island;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.grid.dc.Cure;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Remedies;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.result.Finding;

/** Checks that the angles, openings and curative moves of a stage are ones that the case allows. */
final class RemedyCheck {
  private final Grid grid;
  private final Stage stage;
  private final Remedies remedies;
  private final List<Finding> findings;

  private RemedyCheck(Grid grid, Stage stage, List<Finding> findings) {
    this.grid = grid;
    this.stage = stage;
    this.findings = findings;
    remedies = stage.remedies();
  }

  /**
   * Returns the grid that the stage's flows are on. An opening that splits an island is not made.
   */
  static Grid check(Grid grid, Stage stage, List<Finding> findings) {
    RemedyCheck check = new RemedyCheck(grid, stage, findings);
    check.remedies.shiftDeg().forEach(check::checkShift);
    check.remedies.cures().forEach(check::checkCure);
    return check.remedies.withOpened(check.possibleOpenings()).applyTo(grid);
  }

  private void checkShift(int index, double deg) {
    GridBranch branch = grid.network().branches().get(index);
    if (Double.compare(deg, branch.shiftDeg()) != 0) {
      requireWithin(
          "The phase shift of branch " + branch.id(),
          ElementRef.of(branch),
          deg,
          branch.control().minShiftDeg(),
          branch.control().maxShiftDeg(),
          "degrees");
    }
  }

  private List<Integer> possibleOpenings() {
    List<GridBranch> branches = grid.network().branches();
    List<Integer> opened = new ArrayList<>();
    for (int index : remedies.opened()) {
      GridBranch branch = branches.get(index);
      if (!branch.control().switchable()
          && branches.stream().anyMatch(other -> other.control().switchable())) {
        fail(
            Finding.Check.BOUNDS,
            "Branch " + branch.id() + " is opened, but is not switchable.",
            ElementRef.of(branch),
            Double.NaN);
      }
      if (DcNetwork.of(Remedies.NONE.withOpened(opened).applyTo(grid).network()).isBridge(index)) {
        fail(
            Finding.Check.BALANCE,
            "Opening branch " + branch.id() + " splits the network.",
            ElementRef.of(branch),
            Double.NaN);
      } else {
        opened.add(index);
      }
    }
    return opened;
  }

  private void checkCure(Cure cure) {
    Outage lost = cure.outage();
    cure.unitMw()
        .forEach(
            (index, mw) -> {
              Unit unit = grid.units().get(index);
              double up = unit.traits().curativeUpMw();
              double down = unit.traits().curativeDownMw();
              double before = stage.mw(index) + stage.shedMw(index);
              checkMove(
                  lost,
                  unit.describe(),
                  ElementRef.of(unit),
                  mw,
                  Math.min(unit.isGenerator() ? down : up, before - unit.minMw()),
                  Math.min(unit.isGenerator() ? up : down, unit.maxMw() - before));
            });
    cure.linkMw()
        .forEach(
            (index, mw) -> {
              GridLink link = grid.network().links().get(index);
              double most = link.control().curativeMw();
              double before = stage.linkMw()[index];
              checkMove(
                  lost,
                  "DC link " + link.id(),
                  new ElementRef(ElementRef.Kind.DC_LINK, link.id()),
                  mw,
                  Math.min(most, before - link.minMw()),
                  Math.min(most, link.maxMw() - before));
            });
    cure.shiftDeg()
        .forEach(
            (index, deg) -> {
              GridBranch branch = grid.network().branches().get(index);
              GridBranch.Control range = branch.control();
              double before = remedies.shiftDeg(branch);
              checkMove(
                  lost,
                  "phase shifter " + branch.id(),
                  ElementRef.of(branch),
                  deg,
                  Math.min(range.curativeDeg(), before - range.minShiftDeg()),
                  Math.min(range.curativeDeg(), range.maxShiftDeg() - before));
            });
    checkBalance(cure);
  }

  private void checkBalance(Cure cure) {
    Outage lost = cure.outage();
    double[] injections = cure.injections(grid);
    for (Island island : grid.network().islands()) {
      double surplus = island.buses().stream().mapToDouble(bus -> injections[bus]).sum();
      double turnover = island.buses().stream().mapToDouble(bus -> Math.abs(injections[bus])).sum();
      if (Math.abs(surplus) > Tolerance.on(stage, turnover)) {
        fail(
            Finding.Check.BALANCE,
            "The curative moves after losing "
                + lost.label(grid)
                + " are "
                + Wording.mw(Math.abs(surplus))
                + " out of balance.",
            ElementRef.of(grid, lost),
            Math.abs(surplus));
      }
    }
  }

  /** The lost element itself cannot move. */
  private void checkMove(
      Outage lost, String name, ElementRef element, double move, double fall, double rise) {
    boolean gone = element.equals(ElementRef.of(grid, lost));
    requireWithin(
        "The curative move of " + name + " after losing " + lost.label(grid),
        element,
        move,
        gone ? 0 : Math.min(0, -fall),
        gone ? 0 : Math.max(0, rise),
        element.kind() == ElementRef.Kind.BRANCH ? "degrees" : "MW");
  }

  private void requireWithin(
      String what, ElementRef element, double value, double min, double max, String unit) {
    double excess = Math.max(min - value, value - max);
    if (!(excess <= Tolerance.on(stage, value))) {
      String cause =
          Double.isFinite(value)
              ? " is " + Wording.amount(excess, unit) + " outside its range."
              : " is not a finite number.";
      fail(Finding.Check.BOUNDS, what + cause, element, excess);
    }
  }

  private void fail(Finding.Check check, String message, ElementRef element, double excess) {
    findings.add(new Finding(check, true, message, List.of(element), excess));
  }
}
