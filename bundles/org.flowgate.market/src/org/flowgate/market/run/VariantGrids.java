package org.flowgate.market.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.VariantResult;
import org.flowgate.model.Case;
import org.flowgate.model.change.ChangeException;
import org.flowgate.model.change.Variant;

/** The snapshots of some variants of a case, which share with the base case what is the same. */
public final class VariantGrids {
  private final List<Variant> variants;
  private final List<Grid> grids;

  private VariantGrids(List<Variant> variants, List<Grid> grids) {
    this.variants = List.copyOf(variants);
    this.grids = grids;
  }

  /**
   * Makes them all, so that a fault shows before anything is solved.
   *
   * @param model a valid case, which is only read
   * @param base its snapshot
   * @throws ChangeException naming the first variant that does not fit the case or spoils it
   */
  public static VariantGrids of(Case model, Grid base, List<Variant> variants) {
    Grid[] grids = new Grid[variants.size()];
    ChangeException[] faults = new ChangeException[grids.length];
    IntStream.range(0, grids.length)
        .parallel()
        .forEach(
            i -> {
              try {
                Variant variant = variants.get(i);
                grids[i] =
                    Grid.of(variant.requireValid(() -> variant.deriveForOnePeriod(model)))
                        .sharingWith(base);
              } catch (ChangeException e) {
                faults[i] = e;
              }
            });
    for (ChangeException fault : faults) {
      if (fault != null) {
        throw fault;
      }
    }
    return new VariantGrids(variants, List.of(grids));
  }

  /** Runs the set-ups on each variant, and returns the comparison with their results added. */
  public Comparison addTo(
      Comparison comparison, ComparisonRunner runner, List<Setup> setups, Progress progress) {
    List<Setup> labelled = runner.labelled(setups);
    VariantResult[] results = new VariantResult[grids.size()];
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    Progress silent = progress::isCancelled;
    // One worker takes a whole variant, so that its schemes share their clearings without waiting.
    IntStream.range(0, Math.min(results.length, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement(); i < results.length; i = next.getAndIncrement()) {
                Grid grid = grids.get(i);
                results[i] =
                    new VariantResult(
                        variants.get(i),
                        results.length == 1
                            ? runner.compare(grid, labelled, silent)
                            : new Comparison(
                                grid,
                                labelled.stream()
                                    .map(setup -> runner.run(grid, setup, silent))
                                    .toList()));
                progress.report(
                    (double) done.incrementAndGet() / results.length, variants.get(i).name());
              }
            });
    return comparison.withVariants(
        Stream.concat(comparison.variants().stream(), Stream.of(results)).toList());
  }
}
