package org.flowgate.model.file;

import static org.flowgate.testing.Samples.assertMentions;
import static org.flowgate.testing.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.flowgate.conformance.RandomCases;
import org.flowgate.io.Cases;
import org.flowgate.model.Case;
import org.flowgate.model.internal.SafeFiles;
import org.flowgate.model.internal.SizeLimits;
import org.flowgate.testing.ChildJvm;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFilesTest {
  private static final String OLD = "the old content";

  @TempDir Path folder;

  /** Writes half a file, says so, and waits to be killed. */
  public static final class HalfSave {
    public static void main(String[] args) throws IOException {
      SafeFiles.write(
          Path.of(args[0]),
          out -> {
            out.write(new byte[1 << 18]);
            out.flush();
            System.out.println("halfway");
            out.write(System.in.read());
          });
    }
  }

  /** Writes a case of some hundred kilobytes to each file, and prints each failure. */
  public static final class LargeSave {
    public static void main(String[] args) {
      Case model = RandomCases.of(1, 1000, RandomCases.Bids.QUADRATIC);
      for (String file : args) {
        try {
          Cases.write(model, Path.of(file));
        } catch (CaseException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void aKilledSaveLeavesTheOldFile() throws Exception {
    Path file = Files.writeString(folder.resolve("case.flowgate"), OLD);
    Process child = ChildJvm.start(List.of(), HalfSave.class, file);
    try (BufferedReader output = child.inputReader()) {
      assertTrue(output.lines().anyMatch("halfway"::equals));
      child.toHandle().destroyForcibly();
      child.waitFor();
    }
    assertEquals(OLD, Files.readString(file));
    CaseFiles.save(Samples.frozen(), file);
    assertEquals(Samples.frozenText(), Files.readString(file));
  }

  /** The system's limit on file size fails a write part of the way through, as a full disk does. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskLeavesTheOldFileInEveryFormat() throws Exception {
    List<String> names = List.of("a.flowgate", "a.m", "a.raw", "a.xlsx", "buses.csv", "case.csv");
    for (String name : names) {
      Files.writeString(folder.resolve(name), OLD);
    }
    Object[] targets =
        Stream.concat(names.stream().limit(4), Stream.of("")).map(folder::resolve).toArray();
    List<String> limited = List.of("sh", "-c", "ulimit -f 16; exec \"$@\"", "sh");

    List<String> messages = ChildJvm.run(limited, LargeSave.class, targets);

    assertEquals(targets.length, messages.size(), messages::toString);
    for (int i = 0; i < targets.length; i++) {
      assertMentions(messages.get(i), targets[i] + ": cannot be written: ");
    }
    assertEquals(names, names());
    for (String name : names) {
      assertEquals(OLD, Files.readString(folder.resolve(name)));
    }
  }

  @Test
  void aFaultInTheContentLeavesNothingBehind() throws Exception {
    Path file = Files.writeString(folder.resolve("case.flowgate"), OLD);
    Case model = Samples.frozen();
    model.setDescription("x".repeat(SizeLimits.TAG_BYTES + 1));
    assertRefused(() -> CaseFiles.save(model, file), "cannot be written", "limit of 8 MB");
    assertEquals(OLD, Files.readString(file));
    assertEquals(List.of("case.flowgate"), names());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linksAndPermissionsAreKept() throws Exception {
    Path file = Files.writeString(folder.resolve("case.flowgate"), OLD);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.flowgate"), file);
    CaseFiles.save(Samples.frozen(), link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(Samples.frozenText(), Files.readString(file));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aMissingFolderIsNamedAsTheCause() {
    assertRefused(
        () -> CaseFiles.save(Samples.frozen(), folder.resolve("gone/case.flowgate")),
        "its folder does not exist");
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
