package org.flowgate.ui.internal.comparison.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.VariantResult;
import org.flowgate.market.run.ComparisonRunner;
import org.flowgate.market.run.Setup;
import org.flowgate.market.run.VariantGrids;
import org.flowgate.model.Case;
import org.flowgate.model.change.Amendment;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Differences;
import org.flowgate.model.change.Variant;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;

/** Completes a run of what is being edited with the base case and the other variants. */
final class OtherVariants {
  private final ComparisonRunner runner;
  private final List<Setup> setups;
  private final Progress progress;
  private final List<String> leftOut = new ArrayList<>();

  OtherVariants(ComparisonRunner runner, List<Setup> setups, Progress progress) {
    this.runner = runner;
    this.setups = setups;
    this.progress = progress;
  }

  /**
   * Returns the run with its variants.
   *
   * @param earlier a run with the same audit, whose results are kept where they still hold
   */
  Run complete(Run shown, List<Variant> swept, Optional<Run> earlier) {
    long start = System.nanoTime();
    Case stored = shown.source().stored();
    List<Variant> variants = new ArrayList<>(Variant.of(stored.getVariants()));
    variants.removeIf(variant -> variant.name().isEmpty());
    variants.addAll(swept);
    Optional<String> active = shown.source().variant();
    if (variants.isEmpty() || active.isPresent() && !isValid(stored)) {
      return new Run(
          shown.comparison(), shown.source(), shown.seconds(), shown.comparison(), leftOut);
    }
    Optional<Comparison> kept = earlier.filter(run -> holds(run, stored)).map(Run::whole);
    Comparison base =
        active.isEmpty()
            ? shown.comparison()
            : kept.orElseGet(() -> runner.compare(Grid.of(stored), setups, progress))
                .withWarnings(shown.comparison().warnings());
    Map<List<Amendment>, Comparison> known = new HashMap<>();
    kept.ifPresent(
        whole ->
            whole.variants().forEach(one -> known.put(one.variant().changes(), one.comparison())));
    variants.stream()
        .filter(variant -> active.equals(Optional.of(variant.name())))
        .forEach(variant -> known.put(variant.changes(), shown.comparison()));
    List<VariantResult> results = new ArrayList<>();
    for (Variant variant : variants) {
      try {
        Comparison comparison = known.get(variant.changes());
        results.add(
            comparison != null
                ? new VariantResult(variant, comparison)
                : VariantGrids.of(stored, base.grid(), List.of(variant))
                    .addTo(base.withVariants(List.of()), runner, setups, progress)
                    .variants()
                    .get(0));
      } catch (ChangeException e) {
        leftOut.add("Left out the " + e.reason() + ".");
      }
    }
    return new Run(
        shown.comparison(),
        shown.source(),
        shown.seconds() + (System.nanoTime() - start) / 1e9,
        base.withVariants(results),
        leftOut);
  }

  private boolean isValid(Case stored) {
    CaseValidator.validate(stored).stream()
        .filter(Problem::isError)
        .limit(1)
        .forEach(error -> leftOut.add("The base case cannot be compared. " + error.message()));
    return leftOut.isEmpty();
  }

  /** Whether an earlier run was of the same base case and set-ups, and was not stopped. */
  private static boolean holds(Run earlier, Case stored) {
    Case before = earlier.source().stored();
    return !earlier.whole().variants().isEmpty()
        && !earlier.wasCancelled()
        && before.getSetups().stream()
            .map(Setup::of)
            .toList()
            .equals(stored.getSetups().stream().map(Setup::of).toList())
        && Differences.between(before, stored).isEmpty();
  }
}
