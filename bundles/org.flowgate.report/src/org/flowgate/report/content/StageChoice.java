package org.flowgate.report.content;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.flowgate.drawing.ColourScale;
import org.flowgate.drawing.oneline.Overlay;
import org.flowgate.drawing.overlay.MarketOverlay;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.Metric;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;

/** Which stage of each scheme a table or chart shows. */
public enum StageChoice {
  /** The last stage of a scheme that solved. */
  OUTCOME("Outcome"),
  /** The first stage, which may stand even if a later one failed. */
  MARKET("Market stage"),
  /** The outcome, with what one more MW would cost at each bus in place of the prices paid. */
  MARGINAL("Marginal costs");

  private final String label;

  StageChoice(String label) {
    this.label = label;
  }

  /** Its name for users. */
  public String label() {
    return label;
  }

  /** This stage of a result, if it has one. */
  public Optional<StageResult> of(SchemeResult result) {
    return switch (this) {
      case OUTCOME -> result.outcome();
      case MARKET -> result.market();
      case MARGINAL ->
          result
              .outcome()
              .map(
                  s ->
                      new StageResult(
                          s.stage(),
                          s.metrics(),
                          s.units(),
                          s.branches(),
                          s.findings(),
                          s.stage().marginalCosts()));
    };
  }

  /** Whether a redispatch leaves marginal costs that differ from the prices paid. */
  public static boolean hasMarginalCosts(SchemeResult result) {
    return result.isSolved()
        && !Arrays.equals(
            OUTCOME.of(result).orElseThrow().traded().prices(),
            MARGINAL.of(result).orElseThrow().traded().prices());
  }

  /** One scale for what this choice shows of some results. Prices paid share theirs. */
  public ColourScale priceScale(List<SchemeResult> results) {
    return this == MARGINAL
        ? MarketOverlay.scaleOf(results.stream().flatMap(result -> of(result).stream()).toList())
        : MarketOverlay.priceScale(results);
  }

  /** A figure of this stage; NaN if there is no such stage. */
  public double value(SchemeResult result, ToDoubleFunction<StageResult> figure) {
    Optional<StageResult> stage = of(result);
    return stage.isPresent() ? figure.applyAsDouble(stage.get()) : Double.NaN;
  }

  /** A metric of this stage; NaN if there is no such stage. */
  public double metric(SchemeResult result, Metric metric) {
    return value(result, stage -> stage.metric(metric));
  }

  /** This stage on a diagram or, if there is none, what did solve and the limits that must give. */
  public Overlay overlay(Comparison comparison, SchemeResult result, ColourScale prices) {
    return of(result)
        .map(stage -> MarketOverlay.of(comparison.grid(), result, stage, priceName(), prices))
        .orElseGet(() -> MarketOverlay.of(comparison.grid(), result, prices));
  }

  /** What the figures at the buses are. */
  String priceName() {
    return this == MARGINAL ? "Marginal cost" : "Price";
  }

  /** A subject with the stage, unless that is the outcome. */
  public String title(String subject) {
    return this == OUTCOME ? subject : subject + ", " + label.toLowerCase(Locale.ROOT);
  }
}
