package org.flowgate.ui.internal.overlays;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.drawing.overlay.MarketOverlay;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.StageChoice;
import org.flowgate.report.table.Quantity;
import org.flowgate.ui.DiagramOverlay;
import org.flowgate.ui.Markings;
import org.flowgate.ui.OpenCase;

/** Offers the outcome and the market stage of each scheme of the latest comparison. */
public final class SchemeOverlays implements DiagramOverlay {
  @Override
  public Map<String, Consumer<Markings>> offers(OpenCase openCase) {
    Map<String, Consumer<Markings>> offers = new LinkedHashMap<>();
    openCase
        .comparison()
        .ifPresent(
            comparison -> {
              for (StageChoice stage : StageChoice.values()) {
                for (SchemeResult result : comparison.results()) {
                  boolean outcome = result.isSolved() || !result.causes().isEmpty();
                  if (stage == StageChoice.OUTCOME ? outcome : result.stages().size() > 1) {
                    offers.put(
                        result.label() + (stage == StageChoice.OUTCOME ? "" : ", market stage"),
                        markings -> mark(markings, comparison, result, stage));
                  }
                }
              }
            });
    return offers;
  }

  private static void mark(
      Markings markings, Comparison comparison, SchemeResult result, StageChoice stage) {
    OverlayMarks.take(
        markings,
        stage.overlay(comparison, result, MarketOverlay.priceScale(comparison.results())));
    markings.headline(stage.of(result).map(SchemeOverlays::costs).orElse(Headings.reason(result)));
  }

  private static String costs(StageResult stage) {
    double overload = stage.metric(Metric.OVERLOAD);
    double shed = stage.metric(Metric.SHED);
    return "Production costs "
        + Quantity.MONEY.withUnit(stage.metric(Metric.PRODUCTION_COST))
        + ", and congestion "
        + Quantity.MONEY.withUnit(stage.metric(Metric.CONGESTION_COST))
        + "."
        + (overload > 0
            ? " Lines are overloaded by " + Quantity.POWER.withUnit(overload) + "."
            : "")
        + (shed > 0 ? " " + Quantity.POWER.withUnit(shed) + " of load is shed." : "");
  }
}
