package org.flowgate.spark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.flowgate.study.Cluster;
import org.flowgate.study.StudyException;
import org.flowgate.study.Workers;
import org.flowgate.study.store.Plan;

/** Starts a Spark application for a study. Spark's own {@code spark.*} system properties apply. */
public final class SparkCluster implements Cluster {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String ON_THIS_MACHINE =
      "local(\\[.*)?|spark://(localhost|127\\.0\\.0\\.1):\\d+";

  @Override
  public Workers connect(String master, Plan plan) throws StudyException {
    Shipment shipment = Shipment.of(plan);
    SparkConf settings = new SparkConf().setMaster(master);
    settings.setIfMissing("spark.app.name", "Flowgate: " + plan.caseName());
    settings.setIfMissing("spark.ui.enabled", "false");
    // A cluster's defaults often name Kryo, which cannot rebuild records. It would gain nothing
    // either, since nearly all that a study sends is arrays of bytes.
    settings.set("spark.serializer", JavaSerializer.class.getName());
    if (master.matches(ON_THIS_MACHINE)) {
      settings.setIfMissing("spark.driver.host", LOOPBACK);
    }
    // spark-submit has already named the jars.
    if (!settings.contains("spark.jars")) {
      settings.setJars(jars());
    }
    try {
      return new SparkWorkers(new JavaSparkContext(settings), shipment);
    } catch (Exception e) {
      // Scala throws checked exceptions that it does not declare.
      throw new StudyException(
          "Spark did not start at "
              + master
              + ". Check the address, and that its master is running"
              + " the same release of Spark. It said: "
              + SparkWorkers.firstLine(e));
    }
  }

  /** The folder of the product's jars. */
  static Path libraries() throws StudyException {
    return jarOf(Cluster.class).resolveSibling("");
  }

  private static String[] jars() throws StudyException {
    try (Stream<Path> files = Files.list(libraries())) {
      return Stream.concat(
              files.filter(file -> file.toString().endsWith(".jar")),
              Stream.of(jarOf(SparkCluster.class)))
          .map(jar -> jar.toUri().toString())
          .toArray(String[]::new);
    } catch (IOException e) {
      throw StudyException.unreadable(libraries(), e);
    }
  }

  private static Path jarOf(Class<?> type) throws StudyException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new StudyException(
          "The jar of " + type.getName() + " cannot be found: " + e.getMessage() + ".");
    }
  }
}
