package org.flowgate.market.result;

import java.util.List;
import org.flowgate.grid.Grid;

/**
 * The results of several schemes on one grid, in the order of their set-ups.
 *
 * @param warnings what a reader should know about the input, such as what its import left out
 * @param variants the same set-ups on variants of the case
 */
public record Comparison(
    Grid grid, List<SchemeResult> results, List<String> warnings, List<VariantResult> variants) {
  public Comparison {
    variants = List.copyOf(variants);
    warnings = List.copyOf(warnings);
  }

  /** A comparison without variants. */
  public Comparison(Grid grid, List<SchemeResult> results, List<String> warnings) {
    this(grid, results, warnings, List.of());
  }

  /** A comparison without warnings. */
  public Comparison(Grid grid, List<SchemeResult> results) {
    this(grid, results, List.of());
  }

  /** The same results with warnings about their input, which every report then carries. */
  public Comparison withWarnings(List<String> aboutInput) {
    return new Comparison(grid, results, aboutInput, variants);
  }

  /** The same results with those of variants, which every report then shows beside them. */
  public Comparison withVariants(List<VariantResult> ofVariants) {
    return new Comparison(grid, results, warnings, ofVariants);
  }

  /** Whether every set-up solved, in the variants too. */
  public boolean allSolved() {
    return results.stream().allMatch(SchemeResult::isSolved)
        && variants.stream().allMatch(one -> one.comparison().allSolved());
  }

  /** Whether some scheme solved, and no limit binds or is exceeded in any stage of any scheme. */
  public boolean isUncongested() {
    return results.stream().anyMatch(SchemeResult::isSolved)
        && results.stream().flatMap(r -> r.stages().stream()).noneMatch(StageResult::isCongested);
  }
}
