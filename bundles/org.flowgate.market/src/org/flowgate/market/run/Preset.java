package org.flowgate.market.run;

import java.util.List;
import java.util.function.Consumer;
import org.flowgate.grid.Grid;
import org.flowgate.market.Progress;

/**
 * Ready set-ups that answer one question, contributed through the extension point {@code
 * org.flowgate.market.presets}. It keeps no state.
 *
 * <p>A preset should solve wherever a market on the full network does. Give a set-up that may not a
 * way out with {@link Setup#orElse}.
 */
public interface Preset {
  /** Lower-case words joined by hyphens, for {@code --preset}. */
  String id();

  /** What a user who picks it wants to know, ending in a question mark. */
  String question();

  /** One or two sentences on what it runs. */
  String description();

  /** Lists of presets are sorted by this, then by id. */
  default int displayOrder() {
    return 1000;
  }

  /** The number of zones to propose for a case that has only one. */
  default int zonesWanted() {
    return 1;
  }

  /**
   * The set-ups for a grid, which has any proposed zones already. It may clear markets to decide.
   *
   * @param notes takes a sentence for each choice that the user should know of
   */
  List<Setup> setups(Grid grid, Progress progress, Consumer<String> notes);
}
