package org.flowgate.ui.internal.comparison;

import java.util.Optional;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;
import org.flowgate.ui.ShownResults;
import org.flowgate.ui.internal.comparison.views.Shown;

/** The results on show, as a contributed view sees them. */
record Presented(Shown shown) implements ShownResults {
  @Override
  public Comparison comparison() {
    return shown.run().comparison();
  }

  @Override
  public Case model() {
    return shown.run().source().model();
  }

  @Override
  public Optional<StageResult> stage(SchemeResult result) {
    return shown.stage().of(result);
  }
}
