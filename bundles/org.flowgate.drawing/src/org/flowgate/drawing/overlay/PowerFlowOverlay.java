package org.flowgate.drawing.overlay;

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
import org.flowgate.grid.Unit;
import org.flowgate.grid.ac.AcFlows;
import org.flowgate.grid.ac.PowerFlowResult;
import org.flowgate.market.ElementRef;

/** Shows the voltages, flows and broken limits of a power flow. */
public final class PowerFlowOverlay {
  /** A limit is not called broken by less than this, in per unit or as a share of it. */
  private static final double TOLERANCE = 1e-6;

  private PowerFlowOverlay() {}

  /** An AC power flow; {@link Overlay#NONE} if it has not converged. */
  public static Overlay of(PowerFlowResult result) {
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
            .mapToDouble(each -> flows.branch(each.index()).loading(each.normal()))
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
    return new Overlay(
        marks.toMap(),
        Optional.of(new Overlay.Scale("Voltage, p.u.", scale, 3)),
        List.of(
            Marks.FLOW,
            Marks.OVERLOADED,
            new LegendKey(Kind.BUS, outside, "Voltage out of range")));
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
    double[] loadings =
        grid.network().branches().stream()
            .mapToDouble(
                each ->
                    Double.isFinite(each.limitMw())
                        ? Math.abs(branchMw[each.index()]) / each.limitMw()
                        : Double.NaN)
            .toArray();
    addFlows(marks, grid, branchMw, loadings, linkMw);
    for (Unit unit : grid.units()) {
      String output = Marks.mw(unitMw[unit.index()]);
      marks.put(ElementRef.of(unit), Mark.of(output, output));
    }
    return new Overlay(
        marks.toMap(),
        Optional.of(new Overlay.Scale("Angle, degrees", scale, 1)),
        List.of(Marks.FLOW, Marks.OVERLOADED));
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
