package org.flowgate.market;

import java.util.List;
import java.util.Optional;
import org.flowgate.grid.Grid;

/**
 * A way of managing congestion, contributed through the extension point {@code
 * org.flowgate.market.schemes}. One instance serves all threads, so it keeps no state, and the same
 * grid and options must always give the same result.
 */
public interface Scheme {
  /**
   * Lower-case words joined by hyphens. Saved cases and commands refer to it, so keep it stable.
   */
  String id();

  /** A short heading for its column. */
  String name();

  /** One or two sentences on how it works. */
  String description();

  /** The form, the command-line help and the checks of the values all come from this list. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** Whether its outcome is a state of the AC network, with losses and voltages. */
  default boolean isAc() {
    return false;
  }

  /**
   * Whether it commits units and schedules storage itself, in a study that couples periods. Its
   * {@link #run} is then still called for one period, but several times, and the n-th market that
   * it clears is cleared together with the n-th of all other periods of the window. So it must
   * clear as many markets in every period, and build its stages from theirs. Otherwise it is given
   * a grid in which commitment and storage are fixed.
   */
  default boolean clearsOverWindows() {
    return false;
  }

  /** Whether it runs when neither the case nor the user has chosen any schemes. */
  default boolean isDefault() {
    return false;
  }

  /** Lists of schemes are sorted by this, then by id. */
  default int displayOrder() {
    return 1000;
  }

  /**
   * Says what a grid lacks for this scheme, if anything. It must be quick, as forms call it. The
   * default asks for a bid from every unit whose quantity can change.
   */
  default Optional<String> missing(Grid grid, Options options) {
    return Requirements.bids(grid);
  }

  /**
   * Runs the scheme and publishes at least one stage. The last one is the outcome.
   *
   * @throws SchemeException if there is no outcome; the stages published so far are still reported
   */
  void run(SchemeContext context) throws SchemeException;
}
