package org.flowgate.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the files of studies. */
final class Studies {
  private Studies() {}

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
