package org.flowgate.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.flowgate.testing.Samples.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.flowgate.grid.Grid;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens to a file, it gives a case or a message that says where to look. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("flowgate.mutations", 300);
  private static final String[] TOKENS =
      ("0~-1~1~2~3~4~1e308~1e-320~99999999999~NaN~Inf~-Inf~~ ~\n~'~\"~,~;~:~(~)~[~]~{~}~%~...~=~/~Q~end~<~>~&~&#0;~\0~\u00e9~\uffff~[]~//@buses.9~.")
          .split("~");
  private static final Pattern WORD = Pattern.compile("[\\w.-]+");

  /** Faults of a file as a whole, which have no line to point at. */
  private static final Pattern LOCATED =
      Pattern.compile(
          "(?s).*(, (line|row|sheet|part) .*|binary data.*|is never set|cut short.*|must be a matrix of numbers"
              + "|is not supported.*|no table named.*|holds no CSV.*|workbook is damaged.*|not an xlsx workbook.*|unpacks to more.*)");

  @TempDir Path folder;
  @TempDir Path exports;
  private final Random random = new Random(Long.getLong("flowgate.seed", 8));

  @ParameterizedTest
  @ValueSource(strings = {"case.flowgate", "case.m", "case.raw", "case.xlsx"})
  void exportedFiles(String name) throws Exception {
    Cases.write(Samples.frozen(), folder.resolve(name));
    mutate(folder.resolve(name), folder.resolve(name), ROUNDS);
  }

  @Test
  void scripts() throws Exception {
    String statements =
        """
        define_constants; s.a = [1:2; ones(1, 2)]'; mpc.bus_name = {'a'; 'b'};
        mpc.branch(end + 1, :) = mpc.branch(1, :) .* 1; mpc.branch(2, :) = [];
        mpc.bus(:, [PD QD]) = mpc.bus(:, [PD, QD]) / sqrt(s.a(2, 1)^2) + zeros(size(mpc.bus, 1), 2);
        """;
    Path file = Files.writeString(folder.resolve("case.m"), Samples.TWO_BUSES_M + statements);
    mutate(file, file, ROUNDS);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 35})
  void rawFilesWithEveryKindOfRecord(int version) throws Exception {
    String text =
        new RawSample(version)
            .with(
                "transformer",
                "1,2,3,'1',2,3,2,9,0.1,2,'',1",
                "9,0.2,200, 9,0.1,50, 9,0.3,50",
                "230,220,0,1,1,1,3,0,1,1,1,1,1,4",
                "115",
                "20")
            .with("correction", "4, 1.0,1,0, 1.1,1.5,0")
            .with("dc", "'A',1,10,500,500", "1,2,30,5,0,1,230,1,1", "2,2,30,5,0,1,230,1,1")
            .with("vsc", "'B',1,1", "1,1,1,200,1,500,0,0,150", "2,2,2,100,0.8,500,2,0,120")
            .with("multiterminal", "'C',1,1,1", "1,2", "1,1", "0,1")
            .with("facts", "'D',2,3,1")
            .text();
    Path file = Files.writeString(folder.resolve("case.raw"), text);
    mutate(file, file, ROUNDS);
  }

  @Test
  void csvFolders() throws Exception {
    Cases.write(Samples.frozen(), folder);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path table : files.sorted().toList()) {
        mutate(table, folder, ROUNDS / 40);
      }
    }
  }

  /** A change to the packed bytes only ever meets the checksum, so these are packed afterwards. */
  @Test
  void thePartsOfAWorkbook() throws Exception {
    Path file = folder.resolve("case.xlsx");
    Cases.write(Samples.frozen(), file);
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), in.readAllBytes());
      }
    }
    List<String> names = List.copyOf(parts.keySet());
    for (int round = 0; round < ROUNDS / 2; round++) {
      String victim = names.get(round % names.size());
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
        for (String name : names) {
          out.putNextEntry(new ZipEntry(name));
          out.write(name.equals(victim) ? mutated(parts.get(name)) : parts.get(name));
        }
      }
      check(file, round);
    }
  }

  private void mutate(Path file, Path whole, int rounds) throws Exception {
    byte[] original = Files.readAllBytes(file);
    Cases.read(whole);
    for (int round = 0; round < rounds; round++) {
      Files.write(file, mutated(original));
      check(whole, round);
    }
    Files.write(file, original);
  }

  private byte[] mutated(byte[] original) {
    String text = new String(original, StandardCharsets.ISO_8859_1);
    int start = random.nextInt(text.length());
    int end = Math.min(text.length(), start + random.nextInt(40));
    String token =
        new String(
            TOKENS[random.nextInt(TOKENS.length)].getBytes(UTF_8), StandardCharsets.ISO_8859_1);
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
    return changed.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** What is read must also bear validation, a snapshot if it is valid, saving and export. */
  private void check(Path file, int round) throws Exception {
    Case model;
    try {
      model = Cases.read(file).model();
    } catch (CaseException e) {
      if (e.getCause() != null
          || !e.getMessage().startsWith(file.toString())
          || !LOCATED.matcher(e.getMessage()).matches()) {
        throw new AssertionError("round " + round + ": " + e.getMessage(), e);
      }
      return;
    }
    if (CaseValidator.validate(model).stream().noneMatch(Problem::isError)) {
      Grid.of(model);
    }
    String saved = Samples.xmi(model);
    assertEquals(saved, Samples.xmi(Samples.fromXmi(saved)), "round " + round);
    try {
      Cases.write(model, exports.resolve(round % 2 == 0 ? "out.m" : "out.raw"));
    } catch (CaseException e) {
      assertMentions(e.getMessage(), "while the case has this error");
    }
  }
}
