package org.flowgate.market.internal.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flowgate.grid.Grid;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Outage;
import org.flowgate.grid.OutageLists;
import org.flowgate.grid.dc.Cure;
import org.flowgate.grid.dc.DcState;
import org.flowgate.grid.dc.WorstOverload;
import org.flowgate.market.ElementRef;
import org.flowgate.market.Progress;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.clearing.RemedialOptions;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;

/**
 * Checks flows after single outages that split no island. It uses DC outage factors, on the active
 * flows of an AC stage too, and reports the worst outage of each overloaded branch.
 */
final class OutageCheck {
  private static final double TOLERANCE_MW = 1e-4;

  private final Grid grid;
  private final DcState state;
  private final Progress progress;

  private record Worst(GridBranch branch, Outage outage, double excessMw) {
    static Worst of(Worst a, Worst b) {
      return b.excessMw > a.excessMw ? b : a;
    }
  }

  private OutageCheck(Grid grid, Stage stage, Flows flows, Progress progress) {
    this.grid = grid;
    this.progress = progress;
    state = DcState.of(grid, stage.mw(), stage.linkMw(), flows.fromMw());
  }

  /**
   * Holds a DC outcome to the standard of its own set-up, and any outcome to the loss of every
   * branch if asked. An AC scheme has its own meaning of security, such as a loading margin.
   *
   * @param grid with the angles and openings of the stage
   */
  static void check(
      SchemeContext run,
      Grid grid,
      Stage stage,
      Flows flows,
      boolean everyOutage,
      Map<Metric, Double> metrics,
      List<Finding> findings) {
    Object standard = run.options().values().getOrDefault(ClearingOptions.SECURITY.id(), "none");
    List<Outage> own =
        stage.isAc()
            ? List.of()
            : OutageLists.named(grid, String.valueOf(standard)).orElse(List.of());
    if (own.isEmpty() && !everyOutage) {
      return;
    }
    OutageCheck check = new OutageCheck(grid, stage, flows, run.progress());
    Map<Integer, Worst> ofOwn = check.justAfter(own);
    Map<Integer, Worst> shown = new TreeMap<>(ofOwn);
    if (everyOutage) {
      List<Outage> all = OutageLists.branches(grid);
      Map<Integer, Worst> ofAll = own.equals(all) ? ofOwn : check.justAfter(all);
      metrics.put(Metric.OUTAGE_OVERLOAD, sum(ofAll));
      ofAll.forEach((branch, worst) -> shown.merge(branch, worst, Worst::of));
    }
    check.report(shown, "above its emergency rating", findings);
    if (stage.remedies().isCurative()
        || run.options().declared().contains(RemedialOptions.CURATIVE)
            && run.get(RemedialOptions.CURATIVE)) {
      Map<Integer, Worst> cured = check.onceCured(own, stage.remedies().cures());
      check.report(cured, "above its normal rating once the curative moves are made", findings);
      cured.forEach((branch, worst) -> ofOwn.merge(branch, worst, Worst::of));
    }
    if (!own.isEmpty()) {
      metrics.put(Metric.SECURITY_EXCESS, sum(ofOwn));
    }
  }

  /** By branch, its worst excess over the emergency rating. */
  private Map<Integer, Worst> justAfter(List<Outage> outages) {
    Map<Integer, Worst> worst = new TreeMap<>();
    for (WorstOverload found :
        WorstOverload.afterOutages(state, outages, TOLERANCE_MW, progress::checkCancelled)) {
      int branch = found.limit().element();
      worst.put(
          branch,
          new Worst(
              grid.network().branches().get(branch),
              found.outage().orElseThrow(),
              found.excessMw()));
    }
    return worst;
  }

  /** By branch, its worst excess over the normal rating. An outage without a cure moves nothing. */
  private Map<Integer, Worst> onceCured(List<Outage> outages, List<Cure> planned) {
    Map<Outage, Cure> cures = new TreeMap<>();
    planned.forEach(cure -> cures.put(cure.outage(), cure));
    Map<Integer, Worst> worst = new TreeMap<>();
    outages.forEach(outage -> follow(cures.getOrDefault(outage, Cure.none(outage)), worst));
    return worst;
  }

  private void follow(Cure cure, Map<Integer, Worst> worst) {
    progress.checkCancelled();
    if (!DcState.canFollow(grid, cure.outage())) {
      return;
    }
    double[] after = state.flowsAfter(cure);
    for (GridBranch branch : grid.network().branches()) {
      double excessMw = Math.abs(after[branch.index()]) - branch.limitMw();
      if (excessMw > TOLERANCE_MW) {
        worst.merge(branch.index(), new Worst(branch, cure.outage(), excessMw), Worst::of);
      }
    }
  }

  private static double sum(Map<Integer, Worst> worst) {
    return worst.values().stream().mapToDouble(Worst::excessMw).sum();
  }

  private void report(Map<Integer, Worst> worst, String broken, List<Finding> findings) {
    for (Worst each :
        worst.values().stream()
            .sorted(Comparator.comparingDouble(Worst::excessMw).reversed())
            .toList()) {
      String message =
          "After losing "
              + each.outage().label(grid)
              + ", branch "
              + each.branch().id()
              + " is "
              + Wording.mw(each.excessMw())
              + " "
              + broken
              + ".";
      findings.add(
          new Finding(
              Finding.Check.OUTAGE,
              false,
              message,
              List.of(ElementRef.of(each.branch()), ElementRef.of(grid, each.outage())),
              each.excessMw()));
    }
  }
}
