package org.flowgate.ui.internal.comparison.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flowgate.market.Status;
import org.flowgate.market.result.Comparison;
import org.flowgate.market.result.VariantResult;

/**
 * A finished comparison.
 *
 * @param source the case as it was compared
 * @param seconds how long the user waited for it
 * @param whole the base case with its variants, of which {@code comparison} is the one being edited
 * @param leftOut why some variants were not run
 */
public record Run(
    Comparison comparison,
    FrozenCase source,
    double seconds,
    Comparison whole,
    List<String> leftOut) {
  public Run {
    leftOut = List.copyOf(leftOut);
  }

  /** A run of what is being edited, and of nothing else. */
  Run(Comparison comparison, FrozenCase source, double seconds) {
    this(comparison, source, seconds, comparison, List.of());
  }

  /** The results of the base case, if these are of a variant. */
  public Optional<Comparison> base() {
    return Optional.of(whole)
        .filter(all -> !all.variants().isEmpty() && source.variant().isPresent());
  }

  /** Whether the user stopped it before all schemes had ended. */
  public boolean wasCancelled() {
    return Stream.concat(
            Stream.of(comparison, whole), whole.variants().stream().map(VariantResult::comparison))
        .flatMap(one -> one.results().stream())
        .anyMatch(result -> result.status() == Status.CANCELLED);
  }
}
