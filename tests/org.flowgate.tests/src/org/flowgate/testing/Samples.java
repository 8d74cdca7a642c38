package org.flowgate.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flowgate.io.Cases;
import org.flowgate.io.Imported;
import org.flowgate.model.Case;
import org.flowgate.model.Element;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.file.CaseFiles;
import org.junit.jupiter.api.function.Executable;

/** Small files for the tests of readers and writers, and what those tests assert. */
public final class Samples {
  /** A 60 MW line from power at 10 $/MWh to a load of 100 MW and power at 30 $/MWh. */
  public static final String TWO_BUSES_M =
      """
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [
        1 3   0  0 0 0 1 1 0 230 1 1.1 0.9;
        2 2 100 20 0 0 2 1 0 230 1 1.1 0.9];
      mpc.gen = [
        1 0 0 99 -99 1 100 1 200 0;
        2 0 0 99 -99 1 100 1 200 0];
      mpc.branch = [1 2 0 0.1 0 60 0 0 0 0 1 -360 360];
      mpc.gencost = [2 0 0 2 10 0; 2 0 0 2 30 0];
      """;

  private Samples() {}

  /** A frozen file, which the release of its format wrote. */
  public static byte[] frozenFile(String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  /** The text of the frozen case of a format, which uses every feature that the format added. */
  public static String frozenText(int format) throws IOException {
    return new String(frozenFile("format-" + format + ".flowgate"), UTF_8);
  }

  /** The frozen case of format 1, as it is saved today. */
  public static String frozenText() throws IOException {
    return frozenText(1)
        .replace("formatVersion=\"1\"", "formatVersion=\"" + CaseFiles.FORMAT_VERSION + "\"");
  }

  public static Case frozen() throws IOException, CaseException {
    return fromXmi(frozenText(1));
  }

  public static Case fromXmi(String text) throws CaseException {
    return CaseFiles.load(new ByteArrayInputStream(text.getBytes(UTF_8)), "case.flowgate");
  }

  /** Equal cases have equal texts, and a difference between two texts is easy to read. */
  public static String xmi(Case model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CaseFiles.save(model, out);
    return out.toString(UTF_8);
  }

  public static Imported read(Path file, String text) throws IOException, CaseException {
    return Cases.read(Files.writeString(file, text));
  }

  public static <E extends Element> E byId(List<E> elements, String id) {
    return elements.stream()
        .filter(element -> id.equals(element.getId()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + id + " in " + ids(elements)));
  }

  public static List<String> ids(List<? extends Element> elements) {
    return elements.stream().map(Element::getId).toList();
  }

  public static void assertMentions(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "'" + part + "' is not in: " + text);
    }
  }

  public static void assertRefused(Executable reading, String... parts) {
    assertMentions(assertThrows(CaseException.class, reading).getMessage(), parts);
  }

  /** Asserts that one note has all the parts. */
  public static void assertNoted(List<String> notes, String... parts) {
    assertTrue(
        notes.stream().anyMatch(note -> Stream.of(parts).allMatch(note::contains)),
        () -> List.of(parts) + " is not in " + notes);
  }
}
