package org.flowgate.study;

import java.util.List;
import org.flowgate.market.Progress;
import org.flowgate.market.Wording;
import org.flowgate.model.internal.Numbers;
import org.flowgate.study.store.SolvedPeriod;

/**
 * How fast periods are being solved, and so how long is left and how large a batch should be. It
 * goes by the later part of the run, because a cluster or a cold JVM is slow at first.
 */
final class Pace {
  private static final long BATCH_BYTES = 1 << 20;
  private static final int BATCHES_PER_CORE = 3;
  private static final double SHORTEST_SPAN_SECONDS = 2;

  private final int total;
  private final int resumedAt;
  private final long start = System.nanoTime();
  private int done;
  private long bytes;
  private double firstResultSeconds;

  /** Speed is measured since the older mark. The marks move up whenever the run's age doubles. */
  private Mark older;

  private Mark newer;

  private record Mark(double seconds, int done) {}

  Pace(int done, int total) {
    this.total = total;
    this.done = done;
    resumedAt = done;
    older = new Mark(0, done);
    newer = older;
  }

  void add(List<SolvedPeriod> batch) {
    double now = seconds();
    firstResultSeconds = done == resumedAt ? now : firstResultSeconds;
    done += batch.size();
    bytes += batch.stream().mapToLong(SolvedPeriod::bytes).sum();
    if (now - newer.seconds()
        > Math.max(SHORTEST_SPAN_SECONDS, newer.seconds() - firstResultSeconds)) {
      older = newer;
      newer = new Mark(now, done);
    }
  }

  /** The periods in a batch that should take so long, when so many are yet to be handed out. */
  int batchSize(int left, int cores, double seconds) {
    if (done == resumedAt) {
      return 1;
    }
    double byTime = seconds * periodsPerSecond() / Math.max(1, cores);
    double byBytes = (double) BATCH_BYTES * (done - resumedAt) / bytes;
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
    String text = Numbers.fixed(done, 0) + " of " + Wording.count(total, "period");
    if (cores == 0) {
      text += ", waiting for a worker of the cluster";
    } else if (done > resumedAt && done < total) {
      text += ", about " + duration((total - done) / periodsPerSecond()) + " left";
    }
    progress.report((double) done / total, text);
  }

  private static String duration(double seconds) {
    long minutes = Math.round(seconds / 60);
    if (seconds < 90) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    return minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  private double periodsPerSecond() {
    return (done - older.done()) / (seconds() - older.seconds());
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }
}
