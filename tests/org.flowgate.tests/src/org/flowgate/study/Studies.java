package org.flowgate.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowgate.cli.internal.Main;

/** Runs studies as the product does, and reads their files. */
final class Studies {
  private Studies() {}

  /** What a command printed, and its exit status. */
  record Ran(int status, String out, String err) {}

  static Ran command(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, out, new PrintStream(err, true, UTF_8));
    return new Ran(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static JsonObject summary(Path folder) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
        .getAsJsonObject();
  }

  static JsonObject result(JsonObject document, int index) {
    return document.getAsJsonArray("results").get(index).getAsJsonObject();
  }

  /** The cells of the first row that starts with a text, by heading. No cell may hold a comma. */
  static Map<String, String> row(Path table, String start) throws IOException {
    List<String> lines = Files.readAllLines(table);
    String[] headings = lines.get(0).split(",");
    String[] cells =
        lines.stream()
            .filter(line -> line.startsWith(start))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    assertEquals(headings.length, cells.length);
    return IntStream.range(0, cells.length)
        .boxed()
        .collect(Collectors.toMap(i -> headings[i], i -> cells[i]));
  }

  static double number(Path table, String start, String heading) throws IOException {
    return Double.parseDouble(row(table, start).get(heading));
  }

  static void assertSameFiles(Path expected, Path actual) throws IOException {
    assertEquals(files(expected), files(actual));
    for (Path file : files(expected)) {
      assertEquals(
          -1, Files.mismatch(expected.resolve(file), actual.resolve(file)), file::toString);
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }
}
