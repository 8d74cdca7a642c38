package org.flowgate.market;

import java.util.concurrent.CancellationException;

/** Tells the user how far a run is, and tells the run when to stop. Any thread may call it. */
public interface Progress {
  /** Reports to nobody and never cancels. */
  Progress NONE = () -> false;

  boolean isCancelled();

  /** Reports the share done, from 0 to 1, and what is being done now. */
  default void report(double fraction, String step) {}

  /** Call it in every long loop, and let the {@link CancellationException} pass. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
