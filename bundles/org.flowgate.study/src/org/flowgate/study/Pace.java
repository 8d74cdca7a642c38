package org.flowgate.study;

import java.util.List;
import org.flowgate.market.Progress;
import org.flowgate.report.table.Numbers;
import org.flowgate.study.store.SolvedPeriod;

/** How fast periods are being solved, and so how long is left and how large a batch should be. */
final class Pace {
  /** Long enough to hide the cost of handing out a batch, short enough to lose little on a stop. */
  private static final double BATCH_SECONDS = 0.5;

  private static final long BATCH_BYTES = 1 << 20;
  private static final int BATCHES_PER_CORE = 3;

  private final int total;
  private final int resumedAt;
  private final long start = System.nanoTime();
  private int done;
  private long bytes;

  Pace(int done, int total) {
    this.total = total;
    this.done = done;
    resumedAt = done;
  }

  void add(List<SolvedPeriod> batch) {
    done += batch.size();
    bytes += batch.stream().mapToLong(SolvedPeriod::bytes).sum();
  }

  /** The number of periods in the next batch, when so many are yet to be handed out. */
  int batchSize(int left, int cores) {
    int solved = done - resumedAt;
    if (solved == 0) {
      return 1;
    }
    double byTime = BATCH_SECONDS * solved / (seconds() * Math.max(1, cores));
    double byBytes = (double) BATCH_BYTES * solved / bytes;
    double byShare = (double) left / window(cores);
    return (int) Math.max(1, Math.min(byTime, Math.min(byBytes, byShare)));
  }

  /**
   * How many batches may be under way: enough to keep the cores busy, within a part of the heap.
   */
  int window(int cores) {
    long largest = Math.max(BATCH_BYTES, bytes / Math.max(1, done - resumedAt));
    long affordable = Runtime.getRuntime().maxMemory() / 4 / largest;
    return (int) Math.max(1, Math.min(affordable, (long) BATCHES_PER_CORE * Math.max(1, cores)));
  }

  void report(Progress progress, int cores) {
    String text = Numbers.fixed(done, 0) + " of " + Numbers.count(total, "period", "periods");
    if (cores == 0) {
      text += ", waiting for a worker of the cluster";
    } else if (done > resumedAt && done < total) {
      text += ", about " + duration(seconds() * (total - done) / (done - resumedAt)) + " left";
    }
    progress.report((double) done / total, text);
  }

  static String duration(double seconds) {
    long minutes = Math.round(seconds / 60);
    if (seconds < 90) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    return minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
