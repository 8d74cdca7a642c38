package org.flowgate.study;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.flowgate.market.Progress;
import org.flowgate.study.profile.Period;
import org.flowgate.study.profile.Profiles;
import org.flowgate.study.store.Journal;
import org.flowgate.study.store.SolvedPeriod;

/**
 * Hands batches of periods to workers, and writes their results in the order of time. Only a few
 * batches are under way at once, which keeps memory flat. Only this one thread writes, and it takes
 * each batch once, so no period is lost or counted twice however often a cluster retries it.
 */
final class Dispatcher {
  private static final long REPORT_MILLISECONDS = 200;

  private final Profiles profiles;
  private final Journal journal;
  private final Workers workers;
  private final Progress progress;
  private final Pace pace;
  private final Deque<Future<List<SolvedPeriod>>> underWay = new ArrayDeque<>();
  private int handedOut;

  Dispatcher(Profiles profiles, Journal journal, Workers workers, Progress progress) {
    this.profiles = profiles;
    this.journal = journal;
    this.workers = workers;
    this.progress = progress;
    handedOut = journal.size();
    pace = new Pace(handedOut, profiles.size());
  }

  void run() throws IOException, StudyException {
    while (journal.size() < profiles.size()) {
      progress.checkCancelled();
      int cores = workers.cores();
      while (handedOut < profiles.size() && underWay.size() < pace.window(cores)) {
        List<Period> batch = new ArrayList<>();
        int size = pace.batchSize(profiles.size() - handedOut, cores, workers.batchSeconds());
        while (batch.size() < size) {
          batch.add(profiles.period(handedOut++));
        }
        underWay.add(workers.solve(new Batch(batch, null)));
      }
      Optional<List<SolvedPeriod>> solved =
          await(underWay.getFirst(), REPORT_MILLISECONDS, workers, journal);
      if (solved.isPresent()) {
        underWay.removeFirst();
        journal.append(solved.get());
        pace.add(solved.get());
      }
      pace.report(progress, cores);
    }
  }

  /** Returns nothing if the batch is not solved in time. */
  static Optional<List<SolvedPeriod>> await(
      Future<List<SolvedPeriod>> batch, long milliseconds, Workers workers, Journal journal)
      throws StudyException {
    try {
      return Optional.of(batch.get(milliseconds, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new StudyStopped(
          workers.explain(Objects.requireNonNullElse(e.getCause(), e)), journal.size());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
