package org.flowgate.io;

import static org.flowgate.testing.Samples.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.internal.SizeLimits;
import org.flowgate.testing.ChildJvm;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  /** Reads each file, and prints one line about it. */
  public static final class Reader {
    public static void main(String[] args) {
      for (String file : args) {
        try {
          System.out.println("read " + Cases.read(Path.of(file)).model().getName());
        } catch (CaseException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  /** Were any of these built in memory first, the message would be about the heap. */
  @Test
  void whatIsBeyondALimitIsRefusedWithinASmallHeap() throws Exception {
    String root = "<f:Case xmlns:f='urn:flowgate:case'>";
    int tooMany = SizeLimits.ELEMENTS + 1;
    Map<Path, String> causes = new LinkedHashMap<>();
    for (String name : List.of("huge.flowgate", "huge.m", "huge.raw", "huge.xlsx")) {
      try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
        sparse.setLength(SizeLimits.FILE_BYTES + 1);
      }
      causes.put(folder.resolve(name), "limit of 512 MB");
    }
    causes.put(write("many.flowgate", root, "<buses/>", tooMany), "limit of 5000000 elements");
    causes.put(write("many.raw", "0,100,33\n\n\n", "1\n", tooMany), "limit of 5000000 lines");
    causes.put(write("many.m", "mpc.bus = [\n", "1\n", tooMany), "limit of 5000000 lines");
    causes.put(write("long.flowgate", root + "<buses name='", "x", 9 << 20), "limit of 8 MB");
    causes.put(write("deep.flowgate", root, "<buses>", 100_000), "<buses> is not expected");
    causes.put(write("deep.m", "x = ", "[(", 100_000), "limit of 32 levels");
    causes.put(write("doubling.m", "x = [1 1];\n", "x = [x; x];\n", 60), "far more values");
    causes.put(write("many/buses.csv", "id\n", "1\n", tooMany), "limit of 5000000 lines");
    causes.put(write("wide/buses.csv", "id\n\"", "x", 5 << 20), "a row is longer");
    causes.put(workbookDeclaring(Integer.MAX_VALUE, "packed.xlsx"), "limit of 1024 MB");
    causes.put(workbookDeclaring(10, "lying.xlsx"), "more than its declared size");

    List<String> messages = ChildJvm.run(List.of(), Reader.class, causes.keySet().toArray());

    assertEquals(causes.size(), messages.size(), messages::toString);
    int i = 0;
    for (Map.Entry<Path, String> cause : causes.entrySet()) {
      assertMentions(messages.get(i++), cause.getKey().toString(), cause.getValue());
    }
  }

  private Path write(String name, String start, String repeated, int times) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), start + repeated.repeat(times));
  }

  /** A workbook whose directory gives a size for its first sheet once unpacked. */
  private Path workbookDeclaring(int bytes, String name) throws Exception {
    Path file = folder.resolve(name);
    Cases.write(Samples.frozen(), file);
    byte[] zip = Files.readAllBytes(file);
    int entry = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, bytes);
    return Files.write(file, zip);
  }
}
