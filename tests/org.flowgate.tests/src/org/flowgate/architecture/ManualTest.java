package org.flowgate.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps every page of the manual within reach, in a browser and in the workbench's Help. */
class ManualTest {
  private static final Path DOCS = Path.of(System.getProperty("flowgate.root"), "docs");
  private static final Path CONTENTS = DOCS.resolve("README.md");
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+\\.md)?(?:#([^)]+))?\\)");

  @Test
  void theContentsListEveryPage() throws IOException {
    String contents = Files.readString(CONTENTS);
    assertEquals(
        List.of(CONTENTS),
        pages().stream()
            .filter(page -> !contents.contains("(" + page.getFileName() + ")"))
            .toList());
  }

  @Test
  void everyLinkLeadsToAPageAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      Matcher link = LINK.matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1) == null ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || link.group(2) != null && !anchors(target).contains(link.group(2))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(DOCS)) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("[^\\p{L}\\p{N} -]", "").strip())
        .map(heading -> heading.toLowerCase(Locale.ROOT).replace(' ', '-'))
        .toList();
  }
}
