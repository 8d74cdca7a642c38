package org.flowgate.market.analysis;

import org.flowgate.grid.Grid;
import org.flowgate.market.result.SchemeResult;

/**
 * Analyses the outcomes of one set-up in two steps, because the periods of a study are solved on
 * many threads or machines and added up later. A comparison is one period of one hour.
 */
public interface OutcomeAnalysis {
  /**
   * The figures that it needs from a solved period. A study stores them, so they must depend on the
   * arguments alone, and there must be at least one. It is called from several threads.
   */
  double[] measure(Grid period, SchemeResult result);

  /**
   * Starts adding up periods.
   *
   * @param overTime whether the result shows totals over a study, and not rates for one period
   */
  Total total(boolean overTime);

  /** The periods added so far. */
  interface Total {
    /** Adds what was measured in a period of so many hours. */
    void add(double[] measured, double hours);

    AnalysisResult result();
  }
}
