package org.flowgate.spark;

import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.flowgate.cli.internal.Main;
import org.flowgate.study.StudyException;

/** The entry point for spark-submit. Its arguments are those of {@code flowgate study}. */
public final class Submit {
  private Submit() {}

  public static void main(String[] args) throws StudyException {
    // There is no launcher to say where the installation's drop-ins are.
    System.getProperties()
        .putIfAbsent("flowgate.home", SparkCluster.libraries().resolveSibling("").toString());
    System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    Stream<String> command =
        Stream.of("study", "--spark", new SparkConf().get("spark.master", "local[*]"));
    Main.main(Stream.concat(command, Stream.of(args)).toArray(String[]::new));
  }
}
