package org.flowgate.study;

import java.util.List;
import java.util.concurrent.Future;
import org.flowgate.study.store.SolvedPeriod;

/** The cores on which periods are solved: this machine's, or a cluster's. */
public interface Workers extends AutoCloseable {
  /** How many batches can be solved at once now; on a cluster it may change, and may be 0. */
  int cores();

  /** How long a batch should take: enough to hide the cost of handing it out, and no more. */
  double batchSeconds();

  /**
   * Starts solving a batch. The result has one element for each period but those of a look-ahead,
   * in order.
   */
  Future<List<SolvedPeriod>> solve(Batch batch);

  /** Says in a sentence for the user why a batch failed. */
  String explain(Throwable failure);

  /** Abandons the batches that are not done. */
  @Override
  void close();
}
