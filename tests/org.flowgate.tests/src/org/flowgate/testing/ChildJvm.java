package org.flowgate.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts a main class in a process of its own, with the tests' classpath and a heap of 48 MB. */
public final class ChildJvm {
  private ChildJvm() {}

  /** Its standard error is merged into its output. {@code wrapper} is a command that runs it. */
  public static Process start(List<String> wrapper, Class<?> main, Object... args)
      throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Xmx48m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Runs it to its end, and returns the lines that it printed. */
  public static List<String> run(List<String> wrapper, Class<?> main, Object... args)
      throws IOException {
    try (BufferedReader output = start(wrapper, main, args).inputReader()) {
      return output.lines().filter(line -> !line.startsWith("Picked up ")).toList();
    }
  }
}
