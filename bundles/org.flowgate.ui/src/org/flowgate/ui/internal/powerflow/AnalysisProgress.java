package org.flowgate.ui.internal.powerflow;

import org.flowgate.market.Progress;

/** How far one analysis is, and whether a later one has made it needless. */
final class AnalysisProgress implements Progress {
  private volatile boolean cancelled;
  private volatile double done;

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void report(double fraction, String step) {
    done = fraction;
  }

  String text() {
    return done > 0 ? "Solving… " + (int) (100 * done) + "%" : "Solving…";
  }
}
