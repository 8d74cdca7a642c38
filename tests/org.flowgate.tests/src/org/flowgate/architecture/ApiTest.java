package org.flowgate.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Keeps the promise of compatibility in docs/architecture.md. */
class ApiTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("flowgate.root"), "tests", "org.flowgate.tests");
  private static final Pattern QUALIFIER =
      Pattern.compile("\\b(java\\.[a-z.]+|org\\.flowgate\\.|public )");
  private static final Pattern FOREIGN_OR_OWN_TYPE =
      Pattern.compile("\\b(?!javax?\\.|org\\.eclipse\\.emf\\.)(?<!\\.)([a-z]\\w*\\.)+[A-Z][\\w$]*");
  private static final Pattern PUBLIC_TYPE =
      Pattern.compile(
          "(?m)^(.*)\\n(?: *@.*\\n)* *public (?:\\w+ )*(?:class|interface|enum|record) (\\w+)");

  private static final Pattern ABSTRACT_METHOD = Pattern.compile("^abstract .* (\\S+)\\.\\w+\\(");

  private final Api api;

  ApiTest() throws IOException, ClassNotFoundException {
    api = new Api();
  }

  @Test
  void keepsEveryPromisedSignature() throws IOException {
    List<String> present =
        api.signatures().stream().map(line -> QUALIFIER.matcher(line).replaceAll("")).toList();
    Files.write(Files.createDirectories(FOLDER.resolve("target")).resolve("api.txt"), present);
    List<String> promised = new ArrayList<>(Files.readAllLines(FOLDER.resolve("api.txt")));
    assertFalse(promised.isEmpty());
    assertEquals(
        List.of(),
        newDuties(present, Set.copyOf(promised)),
        "give it a default, or plug-ins break");
    promised.removeAll(Set.copyOf(present));
    assertEquals(List.of(), promised, "removed or changed, which breaks plug-ins");
    Set<String> recorded = Set.copyOf(Files.readAllLines(FOLDER.resolve("api.txt")));
    assertEquals(
        List.of(),
        present.stream().filter(line -> !recorded.contains(line)).toList(),
        "exported but not recorded: make it internal, or copy target/api.txt over api.txt");
  }

  /** Abstract methods that have been added to a promised interface which clients may implement. */
  private static List<String> newDuties(List<String> present, Set<String> promised) {
    return present.stream()
        .filter(line -> !promised.contains(line))
        .filter(
            line ->
                ABSTRACT_METHOD
                    .matcher(line)
                    .results()
                    .map(method -> method.group(1))
                    .anyMatch(
                        type ->
                            promised.contains("abstract interface " + type)
                                && !type.matches(
                                    "market\\.(SchemeContext|clearing\\.Clearing)|model\\.[A-Z]\\w*")))
        .toList();
  }

  @Test
  void exposesOnlyItsOwnTypesAndThoseOfJavaAndEmf() {
    Set<String> own = api.types.stream().map(Class::getName).collect(Collectors.toSet());
    assertEquals(
        List.of(),
        api.signatures().stream()
            .filter(
                line ->
                    FOREIGN_OR_OWN_TYPE
                        .matcher(line)
                        .results()
                        .anyMatch(type -> !own.contains(type.group())))
            .toList());
  }

  @Test
  void documentsEveryType() throws IOException {
    List<String> undocumented = new ArrayList<>();
    for (Path source : api.sources) {
      PUBLIC_TYPE
          .matcher(Files.readString(source))
          .results()
          .filter(type -> !type.group(1).endsWith("*/"))
          .forEach(type -> undocumented.add(type.group(2)));
    }
    assertEquals(List.of(), undocumented);
  }
}
