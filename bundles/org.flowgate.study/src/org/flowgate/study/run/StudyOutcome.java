package org.flowgate.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flowgate.market.result.Metric;
import org.flowgate.report.answers.Contender;
import org.flowgate.report.answers.Ranking;
import org.flowgate.study.results.SchemeTotals;
import org.flowgate.study.results.StudyResults;

/** What a finished study came to. Set-ups go by their labels. */
public final class StudyOutcome {
  private final StudyResults results;

  StudyOutcome(StudyResults results) {
    this.results = results;
  }

  /** Where its tables and reports are. */
  public Path folder() {
    return results.folder().path();
  }

  public int periods() {
    return results.plan().periods();
  }

  /** Whether every set-up solved every period. */
  public boolean allSolved() {
    return results.allSolved();
  }

  /** What the user should know about the input. */
  public List<String> warnings() {
    return List.copyOf(results.plan().notes());
  }

  /** In the order of the set-ups. */
  public List<String> labels() {
    return results.schemes().stream().map(SchemeTotals::label).toList();
  }

  public int solvedPeriods(String label) {
    return totals(label).solvedPeriods();
  }

  public int failedPeriods(String label) {
    return totals(label).failedPeriods();
  }

  /** The sum over the periods that all set-ups solved, in money or MWh; NaN where it is unknown. */
  public double total(String label, Metric metric) {
    return totals(label).total(metric);
  }

  /** The set-ups with the least cost, among the largest group that can be compared. */
  public List<String> leastCost() {
    return verdict(Ranking::leastCost);
  }

  /** Like {@link #leastCost}. */
  public List<String> bestForConsumers() {
    return verdict(Ranking::bestForConsumers);
  }

  /** Like {@link #leastCost}. */
  public List<String> bestForProducers() {
    return verdict(Ranking::bestForProducers);
  }

  private List<String> verdict(Function<Ranking, List<Contender>> winners) {
    Optional<Ranking> main = results.answers().rankings().stream().findFirst();
    return main.map(winners).orElse(List.of()).stream().map(Contender::label).toList();
  }

  private SchemeTotals totals(String label) {
    return results.schemes().stream()
        .filter(one -> one.label().equals(label))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("The study has no set-up '" + label + "'"));
  }
}
