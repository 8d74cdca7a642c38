package org.flowgate.market.run;

import java.util.Arrays;
import java.util.List;
import org.flowgate.market.Progress;

/** Merges the progress of schemes that run side by side, giving each an equal share. */
final class SharedProgress {
  private final Progress whole;
  private final List<Setup> setups;
  private final double[] done;

  SharedProgress(Progress whole, List<Setup> setups) {
    this.whole = whole;
    this.setups = setups;
    done = new double[setups.size()];
  }

  Progress part(int index) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void report(double fraction, String step) {
        update(index, fraction, step);
      }
    };
  }

  private synchronized void update(int index, double fraction, String step) {
    if (fraction > done[index]) {
      done[index] = Math.min(1, fraction);
    }
    whole.report(Arrays.stream(done).sum() / done.length, setups.get(index).label() + ": " + step);
  }
}
