package org.flowgate.market;

import org.flowgate.grid.Grid;
import org.flowgate.market.details.Details;

/** What one run of a scheme reads from and writes to. Clients do not implement it. */
public interface SchemeContext {
  /** A context for a side calculation: what is published or said in it is dropped. */
  static SchemeContext detached(Grid grid, Options options, Progress progress) {
    return new DetachedContext(grid, options, progress, new Details());
  }

  Grid grid();

  Options options();

  /** The value of one of the scheme's declared options. */
  default <T> T get(Option<T> option) {
    return options().get(option);
  }

  Progress progress();

  /** Adds a solved stage, and returns it. Its payments include those of all earlier stages. */
  Stage publish(Stage stage);

  /** Tells the user something in a full sentence. A repeated message is shown once. */
  void message(String sentence);

  /** Takes the scheme's own figures, tables and charts. */
  Details details();
}
