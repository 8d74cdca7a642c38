package org.flowgate.study;

import java.util.Optional;
import java.util.ServiceLoader;
import org.flowgate.study.store.Plan;

/**
 * A way to solve periods on other machines. The Spark module provides one as a {@link
 * ServiceLoader} service, so that nothing else depends on Spark.
 */
public interface Cluster {
  /** The cluster support that is on the classpath, if any. */
  static Optional<Cluster> installed() {
    return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader()).findFirst();
  }

  /** Connects, and sends the plan along with the jars that {@link PeriodSolver#remote} needs. */
  Workers connect(String master, Plan plan) throws StudyException;
}
