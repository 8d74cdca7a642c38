package org.flowgate.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Damages files in small ways, the same ones in each run unless {@code flowgate.seed} is set. For a
 * longer search, raise {@code flowgate.mutations}.
 */
public final class Mutations {
  public static final int ROUNDS = Integer.getInteger("flowgate.mutations", 200);

  /** No file of a few kilobytes needs more, even counting what is freed again. */
  private static final long MOST_BYTES = 256L << 20;

  private static final String[] TOKENS =
      ("0~-1~1~2~3~4~24~25~60~9999~1e308~1e-320~99999999999~NaN~Inf~-Inf~~ ~\n~'~\"~,~;~:~(~)~[~]~{~}~%~...~=~/~Q~end~<~>~&~&#0;~\0~\u00e9~\uffff~[]~//@buses.9~.~-~*~2B~#N/A~9999:00")
          .split("~");
  private static final Pattern WORD = Pattern.compile("[\\w.-]+");

  private final Random random = new Random(Long.getLong("flowgate.seed", 8));

  /** One round of a test. */
  public interface Round {
    void run() throws Exception;
  }

  public byte[] of(byte[] original) {
    String text = new String(original, ISO_8859_1);
    int start = random.nextInt(text.length());
    int end = Math.min(text.length(), start + random.nextInt(40));
    String token = new String(TOKENS[random.nextInt(TOKENS.length)].getBytes(UTF_8), ISO_8859_1);
    Matcher word = WORD.matcher(text);
    String changed =
        switch (random.nextInt(8)) {
          case 0 -> text.substring(0, start);
          case 1 -> text.substring(0, start) + text.substring(end);
          case 2 -> text.substring(0, end) + text.substring(start);
          case 3 ->
              text.substring(0, start) + (char) random.nextInt(256) + text.substring(start + 1);
          case 4 -> text.substring(0, start) + token + text.substring(start);
          default ->
              word.find(start)
                  ? text.substring(0, word.start()) + token + text.substring(word.end())
                  : "";
        };
    return changed.getBytes(ISO_8859_1);
  }

  public String of(String original) {
    return new String(of(original.getBytes(UTF_8)), UTF_8);
  }

  /** Writes a new file, since some file systems wait for the disk when one is overwritten. */
  public static void replace(Path file, byte[] content) throws IOException {
    Files.deleteIfExists(file);
    Files.write(file, content);
  }

  /** Runs a round, and fails if it asks for much memory. */
  public static void bounded(Round round) throws Exception {
    long before = allocated();
    round.run();
    long used = allocated() - before;
    assertTrue(used < MOST_BYTES, used + " bytes were allocated");
  }

  private static long allocated() throws JMException {
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(
                new ObjectName("java.lang:type=Threading"), "CurrentThreadAllocatedBytes");
  }
}
