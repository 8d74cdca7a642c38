package org.flowgate.market.analysis;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.Option;
import org.flowgate.market.Options;
import org.flowgate.market.Progress;

/**
 * An analysis that changes no dispatch, contributed to {@code org.flowgate.market.analyses}. It
 * becomes a command, an entry on the workbench's Analyses page, and a section of every comparison
 * and study of a case that it applies to. One instance serves all threads, so it keeps no state.
 */
public interface Analysis {
  /** Letters, digits and hyphens: its command, its field in JSON, and the prefix of its options. */
  String id();

  /** A few words, such as "Transmission rights". */
  String name();

  /** One sentence on what it does. */
  String description();

  /** A set-up keeps them under keys such as {@code rights.fund}. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** What the case lacks for this analysis, as a sentence; empty if the analysis applies. */
  Optional<String> missing(Grid grid);

  /** Analyses the case itself, without running a scheme. */
  AnalysisResult examine(Grid grid, Options options, Progress progress);

  /**
   * Prepares to analyse the outcomes of one set-up; empty if it has nothing to say about them.
   *
   * @param grid the case as saved, from which the periods of a study are made
   */
  default Optional<OutcomeAnalysis> ofOutcomes(Grid grid, Options options, Progress progress) {
    return Optional.empty();
  }
}
