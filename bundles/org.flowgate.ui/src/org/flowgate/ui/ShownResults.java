package org.flowgate.ui;

import java.util.Optional;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;
import org.flowgate.market.result.StageResult;
import org.flowgate.model.Case;

/** What the Compare page is showing. Any thread may read it. Clients do not implement it. */
public interface ShownResults {
  /** The results of the schemes. */
  Comparison comparison();

  /** A copy of the case as it was compared. Never change it. */
  Case model();

  /** The stage of a result that the user has chosen to see, if the result has it. */
  Optional<StageResult> stage(SchemeResult result);
}
