package org.flowgate.cli.internal;

import static org.flowgate.testing.Samples.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flowgate.io.Cases;
import org.flowgate.testing.Ran;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code convert}, and the tables that amend a case on any command. */
class ConvertCommandTest {
  @TempDir Path folder;
  private Ran ran = Ran.NOTHING;

  @BeforeEach
  void writeInputs() throws IOException {
    Files.writeString(folder.resolve("a.m"), Samples.TWO_BUSES_M);
    Files.writeString(folder.resolve("bids.csv"), "bus;price\n1;12,5\n2;40\n");
    Files.writeString(folder.resolve("map.csv"), "bus,lon,lat\n1,8,47\n2,9,46\n");
  }

  @Test
  void aCaseGoesThroughEveryFormatAndLosesItsCostsInRaw() throws Exception {
    assertEquals(0, run("convert @a.m @b.xlsx"));
    assertEquals(0, run("convert @b.xlsx @c"));
    assertEquals(0, run("convert @c @d.flowgate"));
    assertEquals("", ran.err());
    assertEquals(0, run("convert @d.flowgate @e.raw"));
    assertMentions(ran.err(), "warning: Left out", "bid");
    assertEquals(0, run("convert @e.raw @f.m"));
    assertMentions(ran.err(), "warning: RAW files hold no costs");
    assertEquals("", ran.out());
    assertEquals(60, Cases.read(folder.resolve("f.m")).model().getBranches().get(0).getRatingMva());
  }

  @Test
  void bidsMakeAMarketOfARawFile() throws Exception {
    run("convert @a.m @a.raw");
    assertEquals(1, run("compare @a.raw --schemes nodal"));
    assertEquals(0, run("compare @a.raw --schemes nodal --bids @bids.csv --format json"));
    assertEquals("", ran.err());
    assertMentions(ran.out().replace(" ", ""), "\"productionCost\":2350");
  }

  @Test
  void convertKeepsWhatTheTablesAdded() throws Exception {
    assertEquals(0, run("convert @a.m @b.flowgate --bids @bids.csv --coordinates @map.csv"));
    assertMentions(
        Files.readString(folder.resolve("b.flowgate")), "linear=\"12.5\"", "latitude=\"46\"");
  }

  @ParameterizedTest
  @CsvSource({
    "convert @gone.m @b.xlsx, no such file",
    "convert @a.m @b.docx, unknown format",
    "convert @a.m @b.txt, can be read but not written",
    "convert @a.m @gone/b.m, its folder does not exist",
    "validate @a.m --bids @gone.csv, gone.csv: no such file",
    "validate @a.m --coordinates @bids.csv, no column 'longitude'",
    "compare @a.m --bids @bids.csv -o @bids.csv, is an input table"
  })
  void badInputEndsWithStatus2(String command, String cause) {
    assertEquals(2, run(command));
    assertMentions(ran.err(), "error: ", cause);
  }

  /** An argument that starts with @ is a file in the test's folder. */
  private int run(String command) {
    ran = Ran.line(folder, command);
    return ran.status();
  }
}
