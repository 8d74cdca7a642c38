package org.flowgate.market.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flowgate.grid.GridBranch;
import org.flowgate.grid.Network;
import org.flowgate.grid.dc.DcNetwork;
import org.flowgate.grid.dc.OutageOverload;
import org.flowgate.market.ElementRef;
import org.flowgate.market.SchemeContext;
import org.flowgate.market.Stage;
import org.flowgate.market.Wording;
import org.flowgate.market.clearing.ClearingOptions;
import org.flowgate.market.result.Finding;
import org.flowgate.market.result.Metric;

/**
 * Checks flows against the emergency ratings after each single outage that splits no island. It
 * uses DC outage factors, on the active flows of an AC stage too.
 */
final class OutageCheck {
  private static final double TOLERANCE_MW = 1e-4;

  private OutageCheck() {}

  /**
   * Holds a DC outcome to the standard of its own set-up, and any outcome to every outage if asked.
   * An AC scheme has its own meaning of security, such as a loading margin.
   */
  static void check(
      SchemeContext run,
      Stage stage,
      Flows flows,
      boolean everyOutage,
      Map<Metric, Double> metrics,
      List<Finding> findings) {
    List<Integer> own = stage.isAc() ? List.of() : ownOutages(run);
    if (everyOutage) {
      List<Integer> all = DcNetwork.of(run.grid().network()).meshedBranches();
      double excessMw = excessMw(run, flows, all, findings);
      metrics.put(Metric.OUTAGE_OVERLOAD, excessMw);
      if (!own.isEmpty()) {
        metrics.put(
            Metric.SECURITY_EXCESS,
            own.equals(all) ? excessMw : excessMw(run, flows, own, new ArrayList<>()));
      }
    } else if (!own.isEmpty()) {
      metrics.put(Metric.SECURITY_EXCESS, excessMw(run, flows, own, findings));
    }
  }

  private static List<Integer> ownOutages(SchemeContext run) {
    String standard = String.valueOf(run.options().values().get(ClearingOptions.SECURITY.id()));
    if (standard.equalsIgnoreCase("n-1")) {
      return DcNetwork.of(run.grid().network()).meshedBranches();
    }
    return run.grid().marketData().contingencyLists().stream()
        .filter(list -> list.id().equals(standard))
        .flatMap(list -> list.branches().stream())
        .distinct()
        .toList();
  }

  /** Returns the sum over branches of the excess after the worst outage of each. */
  private static double excessMw(
      SchemeContext run, Flows flows, List<Integer> outages, List<Finding> findings) {
    Network network = run.grid().network();
    double excessMw = 0;
    for (OutageOverload overload :
        DcNetwork.of(network)
            .worstOverloads(
                flows.fromMw(), outages, TOLERANCE_MW, run.progress()::checkCancelled)) {
      GridBranch branch = network.branches().get(overload.branch());
      GridBranch lost = network.branches().get(overload.outage());
      String message =
          "After losing "
              + lost.id()
              + ", branch "
              + branch.id()
              + " is "
              + Wording.mw(overload.excessMw())
              + " above its emergency rating.";
      List<ElementRef> pair = List.of(ElementRef.of(branch), ElementRef.of(lost));
      findings.add(new Finding(Finding.Check.OUTAGE, false, message, pair, overload.excessMw()));
      excessMw += overload.excessMw();
    }
    return excessMw;
  }
}
