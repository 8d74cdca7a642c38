package org.flowgate.market.result;

import java.util.List;
import org.flowgate.grid.Grid;

/**
 * The results of several schemes on one grid, in the order of their set-ups.
 *
 * @param warnings what a reader should know about the input, such as what its import left out
 */
public record Comparison(Grid grid, List<SchemeResult> results, List<String> warnings) {
  public Comparison {
    warnings = List.copyOf(warnings);
  }

  /** A comparison without warnings. */
  public Comparison(Grid grid, List<SchemeResult> results) {
    this(grid, results, List.of());
  }

  /** The same results with warnings about their input, which every report then carries. */
  public Comparison withWarnings(List<String> aboutInput) {
    return new Comparison(grid, results, aboutInput);
  }

  public boolean allSolved() {
    return results.stream().allMatch(SchemeResult::isSolved);
  }

  /** Whether some scheme solved, and no limit binds or is exceeded in any stage of any scheme. */
  public boolean isUncongested() {
    return results.stream().anyMatch(SchemeResult::isSolved)
        && results.stream().flatMap(r -> r.stages().stream()).noneMatch(StageResult::isCongested);
  }
}
