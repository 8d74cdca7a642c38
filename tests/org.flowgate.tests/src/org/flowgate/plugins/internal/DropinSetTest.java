package org.flowgate.plugins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropinSetTest {
  private static final String POINT = "com.example.point";
  private static final String SINGLETON = "Bundle-SymbolicName: a;singleton:=true\n";

  @TempDir Path user;
  @TempDir Path shared;
  private final FlatHost host = new FlatHost(getClass().getClassLoader());
  private final DropinSet dropins = new DropinSet(host);

  /** A contribution that fails while it is being made. */
  public static final class Faulty implements Runnable {
    public Faulty() {
      throw new IllegalStateException("no licence");
    }

    @Override
    public void run() {}
  }

  @Test
  void installsAJarOnceAndFindsItsContribution() throws Exception {
    Path jar = jar(user.resolve("a.jar"), SINGLETON, contributing("java.lang.Thread"));
    assertEquals(List.of(), install());
    assertEquals(List.of(), install());
    assertEquals(List.of(jar), dropins.jars());
    assertEquals(1, host.contributions(POINT).size());
    assertTrue(host.contributions(POINT).get(0).instantiate(Runnable.class) instanceof Thread);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Created-By: hand | <plugin/> | no Bundle-SymbolicName
          Bundle-SymbolicName: a | <plugin/> | singleton:=true
          Bundle-SymbolicName: a;singleton:=true | <plugin><extension> | not well-formed
          Bundle-SymbolicName: a~Bundle-Version: one | | invalid version
          Bundle-SymbolicName: a~Require-Bundle: absent | | needs absent, which is not installed
          Bundle-SymbolicName: a~Require-Bundle: org.flowgate.market;bundle-version="[9,10)" | | needs org.flowgate.market [9,10), but 0.
          Bundle-SymbolicName: org.flowgate.market | | already part of the product
          """)
  void skipsABadJarAndKeepsTheOthers(String headers, String xml, String cause) throws IOException {
    jar(user.resolve("bad.jar"), headers.replace('~', '\n') + "\n", xml);
    Path good = jar(user.resolve("good.jar"), "Bundle-SymbolicName: good\n", null);
    List<String> problems = install();
    assertEquals(1, problems.size());
    assertTrue(
        problems.get(0).contains("bad.jar") && problems.get(0).contains(cause), problems.get(0));
    assertEquals(List.of(good), dropins.jars());
  }

  @Test
  void aJarMayNeedOneThatSortsAfterIt() throws IOException {
    jar(user.resolve("a.jar"), SINGLETON + "Require-Bundle: z,absent;resolution:=optional\n", null);
    jar(shared.resolve("z.jar"), "Bundle-SymbolicName: z\n", null);
    assertEquals(List.of(), install());
    assertEquals(2, dropins.jars().size());
  }

  @Test
  void theUsersCopyWins() throws IOException {
    jar(shared.resolve("a.jar"), SINGLETON, null);
    Path own = jar(user.resolve("z.jar"), SINGLETON, null);
    assertTrue(install().get(0).contains("already installed from " + own));
    assertEquals(List.of(own), dropins.jars());
  }

  @Test
  void addingAgainReplacesTheJarAtTheNextStart() throws IOException {
    assertTrue(
        dropins.add(jar(shared.resolve("1"), SINGLETON + "Bundle-Version: 1\n", null), user));
    assertFalse(
        dropins.add(jar(shared.resolve("2"), SINGLETON + "Bundle-Version: 2\n", null), user));
    assertEquals(List.of(), install());
    assertEquals(Optional.of("1"), host.versionOf("a"));

    FlatHost restarted = new FlatHost(getClass().getClassLoader());
    assertEquals(List.of(), new DropinSet(restarted).installFrom(List.of(user)));
    assertEquals(Optional.of("2"), restarted.versionOf("a"));
  }

  @Test
  void aRefusedJarIsNotCopied() throws IOException {
    Path text = Files.writeString(shared.resolve("notes.jar"), "text");
    IOException refusal = assertThrows(IOException.class, () -> dropins.add(text, user));
    assertEquals("Cannot add " + text + ": it is damaged or not a jar file.", refusal.getMessage());
    assertEquals(0, user.toFile().list().length);
  }

  @ParameterizedTest
  @CsvSource({
    "com.example.Absent, not in the jar",
    "java.lang.String, does not implement java.lang.Runnable",
    "java.util.TimerTask, public constructor",
    "org.flowgate.plugins.internal.DropinSetTest$Faulty, no licence",
    "'', no class attribute"
  })
  void aBrokenContributionSaysWhy(String className, String cause) throws IOException {
    jar(user.resolve("a.jar"), SINGLETON, contributing(className));
    install();
    Contribution contribution = host.contributions(POINT).get(0);
    String message =
        assertThrows(
                Contribution.BrokenException.class, () -> contribution.instantiate(Runnable.class))
            .getMessage();
    assertTrue(message.startsWith("Plug-in a:") && message.contains(cause), message);
  }

  private List<String> install() {
    return dropins.installFrom(List.of(user, shared));
  }

  private static String contributing(String className) {
    return "<plugin><extension point='%s'><item class='%s'/></extension></plugin>"
        .formatted(POINT, className);
  }

  private static Path jar(Path path, String headers, String pluginXml) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write(("Manifest-Version: 1.0\n" + headers).getBytes(UTF_8));
      if (pluginXml != null) {
        zip.putNextEntry(new ZipEntry("plugin.xml"));
        zip.write(pluginXml.getBytes(UTF_8));
      }
    }
    return path;
  }
}
