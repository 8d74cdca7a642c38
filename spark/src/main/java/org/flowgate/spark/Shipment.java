package org.flowgate.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.eclipse.jdt.annotation.Nullable;
import org.flowgate.plugins.Dropins;
import org.flowgate.study.PeriodSolver;
import org.flowgate.study.StudyException;
import org.flowgate.study.store.Plan;

/** What each executor is sent once: the plan of the study, and the drop-in jars of the driver. */
final class Shipment implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] plan;
  private final byte[][] dropins;

  /** Shared by the tasks of an executor, so that it factorises the network once. */
  private transient @Nullable PeriodSolver solver;

  private Shipment(byte[] plan, byte[][] dropins) {
    this.plan = plan;
    this.dropins = dropins;
  }

  static Shipment of(Plan plan) throws StudyException {
    List<byte[]> dropins = new ArrayList<>();
    for (Path jar : Dropins.jars()) {
      try {
        dropins.add(Files.readAllBytes(jar));
      } catch (IOException e) {
        throw StudyException.unreadable(jar, e);
      }
    }
    return new Shipment(plan.encode(), dropins.toArray(byte[][]::new));
  }

  synchronized PeriodSolver solver() throws StudyException {
    PeriodSolver known = solver;
    if (known == null) {
      // With a local master, the driver's process has them already.
      if (dropins.length > 0 && Dropins.jars().isEmpty()) {
        installDropins();
      }
      known = PeriodSolver.remote(plan);
      solver = known;
    }
    return known;
  }

  private void installDropins() throws StudyException {
    // Spark removes this folder when the application ends.
    Path folder = Path.of(SparkFiles.getRootDirectory(), "dropins");
    try {
      Files.createDirectories(folder);
      for (int i = 0; i < dropins.length; i++) {
        Files.write(folder.resolve(i + ".jar"), dropins[i]);
      }
    } catch (IOException e) {
      throw StudyException.unwritable(folder, e);
    }
    List<String> problems = Dropins.installFrom(folder);
    if (!problems.isEmpty()) {
      throw new StudyException("On a worker: " + problems.get(0));
    }
  }
}
