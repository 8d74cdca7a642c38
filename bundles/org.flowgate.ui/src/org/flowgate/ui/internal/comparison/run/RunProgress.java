package org.flowgate.ui.internal.comparison.run;

import org.flowgate.market.Progress;

/** The progress of one run: schemes write it from their threads, and the page polls it. */
public final class RunProgress implements Progress {
  private volatile boolean cancelled;
  private volatile double fraction;
  private volatile String step = "Checking the case";

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void report(double newFraction, String newStep) {
    fraction = newFraction;
    step = newStep;
  }

  /** The share done, from 0 to 1. */
  public double fraction() {
    return fraction;
  }

  /** What is being done now. */
  public String step() {
    return cancelled ? "Cancelling" : step;
  }

  /** Asks the run to stop. */
  public void cancel() {
    cancelled = true;
  }
}
