package org.flowgate.market;

import java.util.Optional;
import org.flowgate.grid.Grid;
import org.flowgate.market.clearing.WindowPeriod;
import org.flowgate.market.details.Details;

/** What one run of a scheme reads from and writes to. Clients do not implement it. */
public interface SchemeContext {
  /** A context for a side calculation: what is published or said in it is dropped. */
  static SchemeContext detached(Grid grid, Options options, Progress progress) {
    return new DetachedContext(grid, options, progress, new Details(), Optional.empty());
  }

  /** The same, for a side calculation whose markets are cleared over a window. */
  static SchemeContext detached(
      Grid grid, Options options, Progress progress, WindowPeriod period) {
    return new DetachedContext(grid, options, progress, new Details(), Optional.of(period));
  }

  /** A context for a side calculation in this run's window, if it has one. */
  default SchemeContext aside(Grid grid, Options options) {
    return new DetachedContext(grid, options, progress(), new Details(), window());
  }

  /**
   * The run's place in a window, if the scheme {@link Scheme#clearsOverWindows} and there is one.
   */
  default Optional<WindowPeriod> window() {
    return Optional.empty();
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
