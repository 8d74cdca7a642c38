package org.flowgate.ui.internal.overlays;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.report.answers.Reckoning;
import org.flowgate.report.content.Headings;
import org.flowgate.report.content.StageChoice;
import org.flowgate.report.table.UnitFormat;
import org.flowgate.ui.DiagramOverlay;
import org.flowgate.ui.Markings;
import org.flowgate.ui.OpenCase;

/** Offers the outcome and the market stage of each scheme of the latest comparison. */
public final class SchemeOverlays implements DiagramOverlay {
  /** The congestion cost of each offer when it was first made, against which edits are judged. */
  private final Map<String, Double> firstCosts = new HashMap<>();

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
                  if (stage == StageChoice.OUTCOME
                      ? outcome
                      : stage == StageChoice.MARKET
                          ? result.stages().size() > 1
                          : StageChoice.hasMarginalCosts(result)) {
                    String title = stage.title(result.label());
                    stage
                        .of(result)
                        .ifPresent(
                            solved ->
                                firstCosts.putIfAbsent(
                                    title, solved.metric(Metric.CONGESTION_COST)));
                    double first = firstCosts.getOrDefault(title, Double.NaN);
                    offers.put(title, markings -> mark(markings, comparison, result, stage, first));
                  }
                }
              }
            });
    return offers;
  }

  private static void mark(
      Markings markings,
      Comparison comparison,
      SchemeResult result,
      StageChoice stage,
      double firstCost) {
    OverlayMarks.take(
        markings, stage.overlay(comparison, result, stage.priceScale(comparison.results())));
    UnitFormat money = Reckoning.of(comparison.grid()).money();
    markings.headline(
        stage
            .of(result)
            .map(shown -> costs(shown, money, firstCost))
            .orElse(Headings.reason(result)));
  }

  private static String costs(StageResult stage, UnitFormat money, double firstCost) {
    double change = stage.metric(Metric.CONGESTION_COST) - firstCost;
    double overload = stage.metric(Metric.OVERLOAD);
    double shed = stage.metric(Metric.SHED);
    return "Production costs "
        + money.withUnit(stage.metric(Metric.PRODUCTION_COST))
        + ", and congestion "
        + money.withUnit(stage.metric(Metric.CONGESTION_COST))
        + (Double.isNaN(change) || money.roundsToZero(change)
            ? ""
            : ", which is "
                + money.withUnit(Math.abs(change))
                + (change < 0 ? " less" : " more")
                + " than at the first run")
        + "."
        + (overload > 0
            ? " Lines are overloaded by " + UnitFormat.POWER.withUnit(overload) + "."
            : "")
        + (shed > 0 ? " " + UnitFormat.POWER.withUnit(shed) + " of load is shed." : "");
  }
}
