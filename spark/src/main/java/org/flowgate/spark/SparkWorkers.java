package org.flowgate.spark;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.flowgate.study.Batch;
import org.flowgate.study.StudyException;
import org.flowgate.study.Workers;
import org.flowgate.study.store.SolvedPeriod;

/**
 * Runs each batch as a Spark job of one task, whose result goes back to the driver. Spark retries
 * the task if its executor is lost, and executors need no shared file system.
 */
final class SparkWorkers implements Workers {
  private final JavaSparkContext spark;
  private final Broadcast<Shipment> shipment;

  private record Task(Broadcast<Shipment> shipment)
      implements FlatMapFunction<Batch, SolvedPeriod> {
    @Override
    public Iterator<SolvedPeriod> call(Batch batch) throws StudyException {
      return shipment
          .value()
          .solver()
          .solve(batch, Thread.currentThread()::isInterrupted)
          .iterator();
    }
  }

  SparkWorkers(JavaSparkContext spark, Shipment shipment) {
    this.spark = spark;
    this.shipment = spark.broadcast(shipment);
  }

  @Override
  public int cores() {
    if (spark.sc().isStopped()) {
      return 0;
    }
    // The driver lists itself among the executors.
    boolean staffed = spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1;
    return staffed ? spark.defaultParallelism() : 0;
  }

  @Override
  public double batchSeconds() {
    return 5;
  }

  @Override
  public Future<List<SolvedPeriod>> solve(Batch batch) {
    try {
      return spark.parallelize(List.of(batch), 1).flatMap(new Task(shipment)).collectAsync();
    } catch (IllegalStateException e) {
      // The application has ended, as it does when its master is lost.
      return CompletableFuture.failedFuture(e);
    }
  }

  @Override
  public String explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof StudyException) {
        return String.valueOf(cause.getMessage());
      }
    }
    return "Spark gave up: " + firstLine(failure);
  }

  /** Spark's messages go on with a stack trace. */
  static String firstLine(Throwable failure) {
    String line =
        Objects.toString(failure.getMessage(), failure.toString())
            .strip()
            .lines()
            .findFirst()
            .orElse("");
    return line.endsWith(".") ? line : line + ".";
  }

  @Override
  public void close() {
    spark.stop();
  }
}
