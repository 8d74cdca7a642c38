package org.flowgate.study;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.flowgate.study.store.SolvedPeriod;

/** Solves periods on threads of this process. */
final class LocalWorkers implements Workers {
  private final PeriodSolver solver;
  private final int cores;
  private final ExecutorService pool;

  LocalWorkers(PeriodSolver solver, int cores) {
    this.solver = solver;
    this.cores = cores;
    pool =
        Executors.newFixedThreadPool(
            cores,
            work -> {
              Thread thread = new Thread(work, "Flowgate study");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public double batchSeconds() {
    return 0.5;
  }

  @Override
  public Future<List<SolvedPeriod>> solve(Batch batch) {
    return pool.submit(() -> solver.solve(batch, pool::isShutdown));
  }

  @Override
  public String explain(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Give Java more, with JAVA_OPTS=-Xmx8g.";
    }
    return failure instanceof StudyException
        ? String.valueOf(failure.getMessage())
        : "A period stopped with " + failure + ".";
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
