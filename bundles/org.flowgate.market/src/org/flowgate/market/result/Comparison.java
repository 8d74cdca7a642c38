package org.flowgate.market.result;

import java.util.List;
import org.flowgate.grid.Grid;

/** The results of several schemes on one grid, in the order of their set-ups. */
public record Comparison(Grid grid, List<SchemeResult> results) {
  public boolean allSolved() {
    return results.stream().allMatch(SchemeResult::isSolved);
  }

  /** Whether some scheme solved, and no limit binds or is exceeded in any stage of any scheme. */
  public boolean isUncongested() {
    return results.stream().anyMatch(SchemeResult::isSolved)
        && results.stream().flatMap(r -> r.stages().stream()).noneMatch(StageResult::isCongested);
  }
}
