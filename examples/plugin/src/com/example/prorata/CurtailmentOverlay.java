package com.example.prorata;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.market.ElementRef;
import org.flowgate.market.result.StageResult;
import org.flowgate.market.result.UnitResult;
import org.flowgate.ui.DiagramOverlay;
import org.flowgate.ui.Markings;
import org.flowgate.ui.OpenCase;

/** Shows on the workbench's diagram what share of its market quantity each unit has lost. */
public final class CurtailmentOverlay implements DiagramOverlay {
  private static final double NEGLIGIBLE_MW = 0.05;

  @Override
  public Map<String, Consumer<Markings>> offers(OpenCase openCase) {
    Map<String, Consumer<Markings>> offers = new LinkedHashMap<>();
    openCase.comparison().stream()
        .flatMap(comparison -> comparison.results().stream())
        .filter(result -> result.schemeId().equals("pro-rata") && result.isSolved())
        .forEach(
            result ->
                offers.put(
                    result.label() + ", shares curtailed",
                    markings -> mark(result.outcome().orElseThrow(), markings)));
    return offers;
  }

  private static void mark(StageResult outcome, Markings markings) {
    double total = 0;
    for (UnitResult unit : outcome.units()) {
      double lost = -unit.changeMw();
      if (lost > NEGLIGIBLE_MW) {
        double share = lost / (unit.mw() + lost);
        ElementRef element = ElementRef.of(unit.unit());
        markings.label(
            element,
            String.format(Locale.ROOT, "%.0f%% cut", 100 * share),
            String.format(Locale.ROOT, "Curtailed by %.1f MW", lost));
        markings.arrow(element, -share);
        total += lost;
      }
    }
    markings.headline(String.format(Locale.ROOT, "%.1f MW are curtailed in all.", total));
  }
}
