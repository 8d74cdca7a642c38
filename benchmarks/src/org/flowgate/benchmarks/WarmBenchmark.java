package org.flowgate.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.flowgate.io.Cases;
import org.flowgate.model.file.CaseException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times one {@link Work} on one case in a warm JVM. Arguments: the work, the case file. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(value = 1, jvmArgsAppend = "-Dshut.up.ojAlgo=true")
@Warmup(iterations = 1, time = 6)
@Measurement(iterations = 3, time = 1)
public class WarmBenchmark {
  /** Flowgate is timed as its launcher runs it, and a peer with the usual settings. */
  private static final String[] LAUNCHER_OPTIONS = {
    "-XX:+UseSerialGC",
    "-Xms120m",
    "-XX:FreqInlineSize=60",
    "-XX:InlineSmallCode=500",
    "-XX:MaxInlineLevel=6",
    "-XX:Tier4InvocationThreshold=30000",
    "-XX:Tier4MinInvocationThreshold=3000",
    "-XX:Tier4CompileThreshold=60000",
    "-XX:Tier4BackEdgeThreshold=80000"
  };

  private static final String[] PEER_OPTIONS = {"-XX:+UseParallelGC"};

  @Param("NODAL")
  public Work work;

  @Param("")
  public String caseFile;

  /** Where the forked JVM leaves its answer. */
  @Param("")
  public String answerFile;

  private DoubleSupplier task;
  private double answer;

  @Setup
  public void read() throws CaseException {
    task = work.prepare(Cases.read(Path.of(caseFile)).model());
  }

  @Benchmark
  public double solve() {
    answer = task.getAsDouble();
    return answer;
  }

  @TearDown
  public void report() throws IOException {
    Files.writeString(Path.of(answerFile), Double.toString(answer));
  }

  /** Prints the median seconds and the answer as the last line, in JSON. */
  public static void main(String[] args) throws IOException, RunnerException {
    Path answer = Files.createTempFile("flowgate-benchmark", ".txt");
    try {
      RunResult result =
          new Runner(
                  new OptionsBuilder()
                      .param("work", args[0])
                      .param("caseFile", args[1])
                      .param("answerFile", answer.toString())
                      .jvmArgsPrepend(args[0].startsWith("PEER") ? PEER_OPTIONS : LAUNCHER_OPTIONS)
                      .shouldFailOnError(true)
                      .build())
              .runSingle();
      System.out.printf(
          Locale.ROOT,
          "%n{\"seconds\": %g, \"answer\": %s}%n",
          result.getPrimaryResult().getStatistics().getPercentile(50),
          Files.readString(answer));
    } finally {
      Files.delete(answer);
    }
  }
}
