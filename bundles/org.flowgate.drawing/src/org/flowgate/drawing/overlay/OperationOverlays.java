package org.flowgate.drawing.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.flowgate.grid.contingency.OutageResult;
import org.flowgate.grid.contingency.Violation;
import org.flowgate.grid.dc.DcState;
import org.flowgate.market.ElementRef;

/** Shows the results of a contingency analysis, and sensitivities. */
public final class OperationOverlays {
  /** A smaller share of a trade or a lost flow gets no arrow. */
  private static final double LEAST_SHARE = 0.005;

  private OperationOverlays() {}

  /**
   * The intact network, with the worst that any outage does to each element that some outage
   * troubles.
   */
  public static Overlay worstOutages(Grid grid, Overlay intact, List<OutageResult> results) {
    Map<Overlay.Target, Violation> worst = new HashMap<>();
    Map<Overlay.Target, Mark> marks = new HashMap<>(intact.marks());
    for (OutageResult result : results) {
      for (Violation found : result.violations()) {
        Overlay.Target target =
            found.isOverload()
                ? new Overlay.Target(Kind.LINE, grid.network().branches().get(found.element()).id())
                : new Overlay.Target(Kind.BUS, grid.network().buses().get(found.element()).id());
        if (found.excess() > worst.getOrDefault(target, found).excess()
            || !worst.containsKey(target)) {
          worst.put(target, found);
          String after =
              found.isOverload()
                  ? Figures.fixed(100 * found.loadingAfter(), 0) + "%"
                  : Figures.fixed(found.after(), 3);
          marks.put(
              target,
              atRisk(
                  intact.marks().getOrDefault(target, Mark.NONE),
                  after,
                  result.outage().id(grid),
                  after + " after losing " + result.outage().label(grid)));
        }
      }
    }
    List<LegendKey> keys = new ArrayList<>(intact.keys());
    keys.add(2, Marks.AT_RISK);
    return new Overlay(marks, intact.scale(), keys);
  }

  /**
   * The figure after the outage stands under the present one, so that neither is taken for the
   * other.
   */
  static Mark atRisk(Mark present, String figureAfter, String lost, String reason) {
    String now = present.value().lines().limit(2).reduce((first, last) -> last).orElse("");
    return present
        .withValue(now + " now\n" + figureAfter + " without " + lost)
        .withAlert(Alert.AT_RISK, reason);
  }

  /** Colours each bus by the MW that one MW injected there adds to the flow of a branch. */
  public static Overlay ofBuses(
      Grid grid, GridBranch watched, double flowMw, double[] byBus, Optional<Outage> lost) {
    Marks marks = new Marks(grid);
    ColourScale scale = ColourScale.spanning(Arrays.stream(byBus));
    for (GridBus bus : grid.network().buses()) {
      double value = byBus[bus.index()];
      String figure = Figures.fixed(value, 2);
      marks.put(
          ElementRef.of(bus),
          Mark.of(figure, figure + " MW on " + watched.id() + " for each MW injected here")
              .withColour(scale.colour(value)));
    }
    marks.put(
        ElementRef.of(watched),
        Mark.of(Marks.mw(Math.abs(flowMw)), "")
            .withArrow(Math.signum(flowMw))
            .withAlert(Alert.BINDING, "The branch to relieve"));
    List<LegendKey> keys =
        new ArrayList<>(List.of(Marks.link(Marks.BINDING.mark(), "Branch to relieve")));
    lost.ifPresent(
        outage -> {
          marks.lost(outage);
          keys.add(Marks.LOST);
        });
    return new Overlay(
        marks.toMap(), Optional.of(new Overlay.Scale("MW on it per MW injected", scale, 2)), keys);
  }

  /**
   * Shows the share of a trade, or of what an outage loses, that each branch takes.
   *
   * @param shares by branch, positive from its from bus
   */
  public static Overlay ofShares(DcState state, double[] shares, Optional<Outage> lost) {
    Grid grid = state.grid();
    Marks marks = new Marks(grid);
    marks.units(state.unitMw());
    String whole = lost.isPresent() ? "of what is lost" : "of the trade";
    for (GridBranch branch : grid.network().branches()) {
      double share = shares[branch.index()];
      String percent = Figures.fixed(100 * Math.abs(share), 0) + "%";
      Mark mark = Mark.of(percent, percent + " " + whole).withLoading(Math.sqrt(Math.abs(share)));
      marks.put(
          ElementRef.of(branch), Math.abs(share) < LEAST_SHARE ? mark : mark.withArrow(share));
    }
    List<LegendKey> keys =
        new ArrayList<>(
            List.of(Marks.link(Marks.FLOW.mark(), "Share " + whole + " (darker: more)")));
    lost.ifPresent(
        outage -> {
          marks.lost(outage);
          keys.add(Marks.LOST);
        });
    return new Overlay(marks.toMap(), Optional.empty(), keys);
  }
}
