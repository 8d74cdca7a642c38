package org.flowgate.market.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;
import org.flowgate.market.Scheme;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.SchemeResult;

/**
 * Runs schemes and audits what they return. Whatever goes wrong in a scheme ends up as the status
 * and messages of its own result, and never as an exception. It is immutable and thread-safe.
 */
public final class ComparisonRunner {
  private final Schemes schemes;
  private final boolean auditOutages;

  public ComparisonRunner(Schemes schemes) {
    this(schemes, false);
  }

  private ComparisonRunner(Schemes schemes, boolean auditOutages) {
    this.schemes = schemes;
    this.auditOutages = auditOutages;
  }

  /** A runner whose audit also checks each outcome against every single branch outage. */
  public ComparisonRunner auditingOutages(boolean audit) {
    return new ComparisonRunner(schemes, audit);
  }

  /** Runs the set-ups in parallel. */
  public Comparison compare(Grid grid, List<Setup> setups, Progress progress) {
    return compare(grid, setups, progress, (result, index) -> {});
  }

  /**
   * Runs the set-ups in parallel, and hands over each result as soon as it is there.
   *
   * @param ended is called on the scheme's thread, with the index of its set-up
   */
  public Comparison compare(
      Grid grid, List<Setup> setups, Progress progress, ObjIntConsumer<SchemeResult> ended) {
    List<Setup> labelled = labelled(setups);
    SchemeResult[] results = new SchemeResult[setups.size()];
    SharedProgress shared = new SharedProgress(progress, labelled);
    AtomicInteger next = new AtomicInteger();
    // Workers take set-ups in order, so that later schemes find the first one's clearing cached.
    IntStream.range(0, Math.min(results.length, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement(); i < results.length; i = next.getAndIncrement()) {
                results[i] = run(grid, labelled.get(i), shared.part(i));
                ended.accept(results[i], i);
                shared.part(i).report(1, "done");
              }
            });
    return new Comparison(grid, List.of(results));
  }

  /** Runs one set-up on the calling thread. */
  public SchemeResult run(Grid grid, Setup setup, Progress progress) {
    return Relaxation.run(
        labelled(List.of(setup)).get(0),
        tried ->
            new SchemeRun(grid, tried, progress, auditOutages)
                .execute(schemes.find(setup.schemeId())));
  }

  /** Gives every set-up a label of its own: the scheme's name, numbered if it is repeated. */
  public List<Setup> labelled(List<Setup> setups) {
    Set<String> taken = new HashSet<>();
    List<Setup> labelled = new ArrayList<>();
    for (Setup setup : setups) {
      String name =
          setup.label().isBlank()
              ? schemes.find(setup.schemeId()).map(Scheme::name).orElse(setup.schemeId())
              : setup.label();
      String label = name;
      for (int n = 2; !taken.add(label); n++) {
        label = name + " (" + n + ")";
      }
      labelled.add(new Setup(label, setup.schemeId(), setup.options()));
    }
    return labelled;
  }
}
