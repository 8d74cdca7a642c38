package org.flowgate.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.flowgate.testing.Samples.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.flowgate.grid.Grid;
import org.flowgate.model.Case;
import org.flowgate.model.file.CaseException;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.testing.Mutations;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever happens to a file, it gives a case or a message that says where to look. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int ROUNDS = Mutations.ROUNDS;

  /** Faults of a file as a whole, which have no line to point at. */
  private static final Pattern LOCATED =
      Pattern.compile(
          "(?s).*(, (line|row|sheet|part) .*|binary data.*|is never set|cut short.*|must be a matrix of numbers"
              + "|is not supported.*|older than version 30.*|At line .*|no table named.*|holds no CSV.*|workbook is damaged.*|not an xlsx workbook.*|unpacks to more.*)");

  @TempDir Path folder;
  @TempDir Path exports;
  private final Mutations mutations = new Mutations();
  private final Set<String> exported = new HashSet<>();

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
        if nargout == 0, for k = 1:2, disp('x'); end, else mpc.A = sparse(1, 2); end
        mpc.gencost = [1 0 0 4 10 250 16.67 416.67 23.33 583.33 30 750; 2 0 0 4 0.1 -3 30 0];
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generator;mw;price;maxMw\nG1;50;10,5;1.200\nG1;60;12;\nG2;;30;80\n",
        "Places\nbus,lon,lat\n1,8.5,47\n'2',9,46.25\n"
      })
  void tablesThatAmendACase(String text) throws Exception {
    Case model = Samples.read(folder.resolve("case.m"), Samples.TWO_BUSES_M).model();
    Path file = folder.resolve("table.csv");
    for (int round = 0; round < ROUNDS; round++) {
      Mutations.replace(file, mutations.of(text.getBytes(UTF_8)));
      try {
        Mutations.bounded(
            text.startsWith("gen")
                ? () -> Overlays.bids(model, file)
                : () -> Overlays.coordinates(model, file));
      } catch (CaseException e) {
        assertMentions(e.getMessage(), file.toString());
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
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (ZipOutputStream out = new ZipOutputStream(packed)) {
        out.setLevel(Deflater.NO_COMPRESSION);
        for (String name : names) {
          out.putNextEntry(new ZipEntry(name));
          out.write(name.equals(victim) ? mutations.of(parts.get(name)) : parts.get(name));
        }
      }
      Mutations.replace(file, packed.toByteArray());
      check(file, round);
    }
  }

  private void mutate(Path file, Path whole, int rounds) throws Exception {
    byte[] original = Files.readAllBytes(file);
    Cases.read(whole);
    for (int round = 0; round < rounds; round++) {
      Mutations.replace(file, mutations.of(original));
      check(whole, round);
    }
    Files.write(file, original);
  }

  /** What is read must also bear validation, a snapshot if it is valid, saving and export. */
  private void check(Path file, int round) throws Exception {
    Mutations.bounded(() -> readAndWrite(file, round));
  }

  private void readAndWrite(Path file, int round) throws Exception {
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
    String saved = Samples.xmi(model);
    // Many changes leave the case as it was, and exports are the dear part.
    if (!exported.add(round % 2 + saved)) {
      return;
    }
    if (CaseValidator.validateForPowerFlow(model).stream().noneMatch(Problem::isError)) {
      Grid.of(model);
    }
    assertEquals(saved, Samples.xmi(Samples.fromXmi(saved)), "round " + round);
    try {
      Cases.write(model, exports.resolve(round % 2 == 0 ? "out.m" : "out.raw"));
    } catch (CaseException e) {
      assertMentions(e.getMessage(), "while the case has this error");
    }
  }
}
