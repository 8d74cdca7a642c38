package org.flowgate.drawing.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.Figures;
import org.flowgate.drawing.oneline.Kind;
import org.flowgate.drawing.oneline.LegendKey;
import org.flowgate.drawing.oneline.Mark;
import org.flowgate.drawing.oneline.Mark.Alert;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.GridBus;
import org.flowgate.grid.Outage;
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.grid.dc.DcState;
import org.flowgate.grid.dc.PickUp;
import org.flowgate.market.ElementRef;

/** Shows the voltages, flows and broken limits of a power flow. */
public final class PowerFlowOverlay {
  /** A limit is not called broken by less than this, in per unit or as a share of it. */
  private static final double TOLERANCE = 1e-6;

  private PowerFlowOverlay() {}

  /** An AC power flow; {@link Overlay#NONE} if it has not converged. */
  public static Overlay of(PowerFlowResult result) {
    return of(result, Optional.empty());
  }

  /** An AC power flow, whose loadings are of the emergency ratings if it follows an outage. */
  public static Overlay of(PowerFlowResult result, Optional<Outage> lost) {
    if (!result.converged()) {
      return Overlay.NONE;
    }
    Grid grid = result.powerFlow().grid();
    Marks marks = new Marks(grid);
    List<GridBus> buses = grid.network().buses();
    ColourScale scale =
        ColourScale.spanning(Arrays.stream(result.voltages().magnitudes()).filter(vm -> vm > 0));
    buses.forEach(bus -> marks.put(ElementRef.of(bus), voltage(result, bus, scale)));
    AcFlows flows = result.flows();
    List<GridBranch> branches = grid.network().branches();
    addFlows(
        marks,
        grid,
        branches.stream().mapToDouble(each -> flows.branch(each.index()).from().mw()).toArray(),
        branches.stream()
            .mapToDouble(each -> flows.branch(each.index()).loading(rating(each, lost)))
            .toArray(),
        result.linkMw());
    double[] mw = result.unitMw();
    double[] mvar = result.unitMvar();
    for (Unit unit : grid.units()) {
      String output =
          Marks.mw(mw[unit.index()]) + "\n" + Figures.brief(mvar[unit.index()]) + " MVAr";
      marks.put(ElementRef.of(unit), Mark.of(output, output));
    }
    Mark outside = Mark.NONE.withAlert(Alert.VIOLATED, "");
    List<LegendKey> keys = finish(marks, grid, lost);
    keys.add(new LegendKey(Kind.BUS, outside, "Voltage out of range"));
    return new Overlay(
        marks.toMap(), Optional.of(new Overlay.Scale("Voltage, p.u.", scale, 3)), keys);
  }

  /** A DC power flow, given by bus, branch, DC link and unit index. */
  public static Overlay ofDc(
      Grid grid, double[] anglesDeg, double[] branchMw, double[] linkMw, double[] unitMw) {
    Marks marks = new Marks(grid);
    ColourScale scale = ColourScale.spanning(Arrays.stream(anglesDeg));
    for (GridBus bus : grid.network().buses()) {
      String angle = Figures.fixed(anglesDeg[bus.index()], 1) + "°";
      marks.put(
          ElementRef.of(bus),
          Mark.of(angle, angle).withColour(scale.colour(anglesDeg[bus.index()])));
    }
    List<LegendKey> keys = addDc(marks, grid, branchMw, linkMw, unitMw, Optional.empty());
    return new Overlay(
        marks.toMap(), Optional.of(new Overlay.Scale("Angle, degrees", scale, 1)), keys);
  }

  /** The DC flows of a dispatch, or those just after an outage against the emergency ratings. */
  public static Overlay ofDc(DcState state, Optional<Outage> lost) {
    Grid grid = state.grid();
    Marks marks = new Marks(grid);
    double[] unitMw =
        lost.map(outage -> PickUp.of(grid).unitMwAfter(outage, state.unitMw(), state.linkMw()))
            .orElseGet(state::unitMw);
    List<LegendKey> keys =
        addDc(
            marks,
            grid,
            lost.map(state::flowsAfter).orElseGet(state::flows),
            state.linkMw(),
            unitMw,
            lost);
    return new Overlay(marks.toMap(), Optional.empty(), keys);
  }

  private static List<LegendKey> addDc(
      Marks marks,
      Grid grid,
      double[] branchMw,
      double[] linkMw,
      double[] unitMw,
      Optional<Outage> lost) {
    double[] loadings = new double[branchMw.length];
    for (GridBranch branch : grid.network().branches()) {
      double limit = rating(branch, lost).dcLimitMw();
      loadings[branch.index()] =
          Double.isFinite(limit) ? Math.abs(branchMw[branch.index()]) / limit : Double.NaN;
    }
    addFlows(marks, grid, branchMw, loadings, linkMw);
    marks.units(unitMw);
    return finish(marks, grid, lost);
  }

  private static GridBranch.Rating rating(GridBranch branch, Optional<Outage> lost) {
    return lost.isPresent() ? branch.emergency() : branch.normal();
  }

  /** Marks what is out, and returns the keys that every power flow has. */
  private static List<LegendKey> finish(Marks marks, Grid grid, Optional<Outage> lost) {
    List<LegendKey> keys = new ArrayList<>(List.of(Marks.FLOW, Marks.OVERLOADED));
    List<LegendKey> opened = marks.opened(grid.network());
    lost.ifPresent(marks::lost);
    keys.addAll(
        lost.isEmpty()
            ? opened
            : List.of(
                opened.isEmpty() ? Marks.LOST : Marks.link(Marks.LOST.mark(), "Lost or opened")));
    return keys;
  }

  private static void addFlows(
      Marks marks, Grid grid, double[] branchMw, double[] loadings, double[] linkMw) {
    marks.flows(branchMw, loadings, linkMw);
    for (GridBranch branch : grid.network().branches()) {
      if (loadings[branch.index()] > 1 + TOLERANCE) {
        marks.change(ElementRef.of(branch), mark -> mark.withAlert(Alert.VIOLATED, "Overloaded"));
      }
    }
  }

  private static Mark voltage(PowerFlowResult result, GridBus bus, ColourScale scale) {
    if (!result.isEnergised(bus.index())) {
      return Mark.of("no supply", "Its island has no source").withColour(scale.colour(Double.NaN));
    }
    double magnitude = result.voltages().magnitude(bus.index());
    String value = Figures.fixed(magnitude, 3);
    String detail =
        value + " p.u. at " + Figures.fixed(result.voltages().angleDeg(bus.index()), 2) + "°";
    Mark mark = Mark.of(value, detail).withColour(scale.colour(magnitude));
    if (magnitude < bus.minVoltage() - TOLERANCE || magnitude > bus.maxVoltage() + TOLERANCE) {
      String range =
          Figures.fixed(bus.minVoltage(), 3) + " to " + Figures.fixed(bus.maxVoltage(), 3);
      return mark.withAlert(Alert.VIOLATED, "Outside its range of " + range + " p.u.");
    }
    return mark;
  }
}
