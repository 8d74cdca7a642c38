package org.flowgate.report.content;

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
  MARKET("Market stage");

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
    return this == OUTCOME ? result.outcome() : result.market();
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
        .map(stage -> MarketOverlay.of(comparison.grid(), result, stage, prices))
        .orElseGet(() -> MarketOverlay.of(comparison.grid(), result, prices));
  }

  String title(String subject) {
    return this == OUTCOME ? subject : subject + ", market stage";
  }
}
