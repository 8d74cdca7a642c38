package org.flowgate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.flowgate.cli.internal.Main;

/** The exit status of a command that was run in this process, and what it printed. */
public record Ran(int status, String out, String err) {
  /** Stands in until a test has run its first command. */
  public static final Ran NOTHING = new Ran(-1, "", "");

  public static Ran command(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, out, new PrintStream(err, true, UTF_8));
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs words separated by blanks, where {@code @name} is a file in the folder. */
  public static Ran line(Path folder, String line) {
    return command(
        Stream.of(line.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }
}
