package org.flowgate.cli.internal;

import static org.flowgate.testing.Samples.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.flowgate.testing.Ran;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command destroys its inputs, or a file that it did not write. */
class OutputGuardTest {
  private static final String HOURS = "Time,Town\n2025-03-13 00:00,100\n2025-03-13 01:00,90\n";

  @TempDir Path folder;

  @BeforeEach
  void writeInputs() throws IOException {
    write("two/buses.csv", "id,zone\nN,A\nS,B\n");
    write("two/branches.csv", "id,from,to,x,ratingMva\nTie,N,S,0.1,60\n");
    write("two/generators.csv", "id,bus,maxMw\nCoal,N,200\nGas,S,200\n");
    write("two/loads.csv", "id,bus,fixedMw\nTown,S,100\n");
    write("two/bids.csv", "generator,price\nCoal,10\nGas,30\n");
    write("a.m", Samples.TWO_BUSES_M + "% Surveyed in spring\n");
    write("hours.csv", HOURS);
    write("f/periods.csv", HOURS);
    write("mine/summary.csv", "month,revenue\nMay,3\n");
    write("mine/report.html", "<html>Mine</html>");
    write("mine/loads.csv", "meter,reading\n1,2\n");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("two"));
    Files.createLink(folder.resolve("hard.svg"), folder.resolve("a.m"));
  }

  @ParameterizedTest
  @CsvSource({
    "powerflow @two --tables @two, branches.csv",
    "powerflow @two/buses.csv --tables @link, branches.csv",
    "powerflow @a.m --tables @mine, loads.csv",
    "compare @a.m --tables @mine, summary.csv",
    "compare @two -o @link/bids.csv, is a table of the case",
    "compare @two/buses.csv -o @two/../two/loads.csv, is a table of the case",
    "compare @two -o @link/zones.csv, would be read as a table of the case",
    "contingencies @two --tables @link, the case itself",
    "sensitivities @two -o @two/loads.csv, is a table of the case",
    "rights @two --coordinates @hours.csv -o @hours.csv, is an input table",
    "compare @two --variants @hours.csv -o @hours.csv, is an input table",
    "map @a.m -o @hard.svg, is the case itself",
    "diagram @a.m -o @hard.svg, is the case itself",
    "convert @a.m @a.m, comments",
    "convert @a.m @two, is no table that Flowgate exported",
    "convert @a.m @mine, loads.csv",
    "study @two --profiles @f/periods.csv -o @f --restart, periods.csv",
    "study @two --profiles @hours.csv -o @f --restart, periods.csv",
    "study @two --profiles @hours.csv -o @mine --restart, report.html",
    "study @two/buses.csv --profiles @hours.csv --extract 2025-03-13T00:00 -o @two, the case itself"
  })
  void refusesAndChangesNothing(String command, String cause) throws IOException {
    Map<Path, String> before = contents(folder);
    Ran ran = Ran.line(folder, command);
    assertEquals(2, ran.status(), ran.err());
    assertMentions(ran.err(), cause);
    assertFalse(ran.err().contains("--restart"), ran.err());
    assertEquals(before, contents(folder));
  }

  @Test
  void aStudyKeepsItsOwnTableThatHasBecomeAProfile() throws IOException {
    succeed("study @two --profiles @hours.csv --schemes nodal -o @s");
    Map<Path, String> before = contents(folder);
    Ran ran = Ran.line(folder, "study @two --profiles @s/nodal/consumption.csv -o @s --restart");
    assertMentions(ran.err(), "consumption.csv: this is an input table");
    assertEquals(before, contents(folder));
  }

  @Test
  void aChartSparesTheStudyThatItShows() throws IOException {
    write("big.csv", "variant,target,field,operation,value\nBig,branch Tie,ratingMva,set,99\n");
    succeed("study @two --profiles @hours.csv --schemes nodal --variants @big.csv -o @s");
    Map<Path, String> before = contents(folder);
    for (String file : new String[] {"periods", "totals/schemes", "variants/big/nodal/prices"}) {
      Ran ran = Ran.line(folder, "chart @s prices -o @s/" + file + ".csv");
      assertMentions(ran.err(), "this is a file of the study");
    }
    assertEquals(before, contents(folder));
    succeed("chart @s prices -o @s/mine.csv");
    succeed("chart @s flow -o @s/mine.csv");
  }

  @Test
  void aPypsaFolderMayHoldAReport() {
    succeed("convert @two @n.pypsa");
    succeed("powerflow @n.pypsa -o @n.pypsa/result.csv");
    succeed("powerflow @n.pypsa -o @n.pypsa/result.csv");
    assertEquals(2, Ran.line(folder, "powerflow @n.pypsa -o @n.pypsa/lines.csv").status());
  }

  @Test
  void aCaseFolderMayHoldTheUsersProfiles() throws IOException {
    write("c/profiles.csv", HOURS);
    succeed("convert @two @c");
    succeed("convert @a.m @c");
    succeed("convert @two @c");
    assertEquals(HOURS, Files.readString(folder.resolve("c/profiles.csv")));
    succeed("study @c --profiles @c/profiles.csv --schemes nodal -o @s");
  }

  @Test
  void aUsersTableUnderTheNameOfOneOfOursIsLeftAlone() throws IOException {
    write("two/notes.csv", "Surveyed in spring\n");
    succeed("convert @two @two");
    succeed("convert @a.m @two");
    succeed("validate @two");
    assertEquals("Surveyed in spring\n", Files.readString(folder.resolve("two/notes.csv")));
  }

  @Test
  void aRestartLeavesNothingOfVariantsButKeepsAnInputAmongThem() throws IOException {
    String study = "study @two --schemes nodal --profiles ";
    succeed(study + "@hours.csv -o @fresh");
    write("cases.csv", "variant,target,field,operation,value\nlow,load *,fixedMw,scale,0.5\n");
    succeed(study + "@hours.csv -o @s --variants @cases.csv");
    Map<Path, String> before = contents(folder);
    assertEquals(
        2,
        Ran.line(folder, study + "@s/variants/low/nodal/consumption.csv -o @s --restart").status());
    assertEquals(before, contents(folder));
    succeed(study + "@hours.csv -o @s --restart");
    assertEquals(contents(folder.resolve("fresh")), contents(folder.resolve("s")));
  }

  @Test
  void aCaseIsConvertedOntoItselfOnlyWithoutLoss() throws IOException {
    for (String name : new String[] {"b.flowgate", "b.xlsx", "b.m", "b"}) {
      succeed("convert @a.m @" + name);
      succeed("convert @" + name + " @" + name);
    }
    write("plain.m", Samples.TWO_BUSES_M);
    succeed("convert @plain.m @plain.m");
    succeed("convert @two @link");
    write("two/loads.csv", "id,bus,fixedMw,contact\nTown,S,100,Ann\n");
    assertMentions(Ran.line(folder, "convert @two @two").err(), "would lose the column 'contact'");
    assertMentions(Ran.line(folder, "convert @a.m @two").err(), "loads.csv would be lost");
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void repeatedTablesLeaveNothingStale(boolean indexed) throws IOException {
    write("t/norway-notes.csv", "Zone,Remark\nA,dry\n");
    succeed("powerflow @two --tables @t");
    succeed("compare @two --schemes nodal,norway,sweden --tables @t");
    assertTrue(Files.exists(folder.resolve("t/sweden-redispatch.csv")));
    if (!indexed) {
      Files.delete(folder.resolve("t/.flowgate-powerflow-tables"));
    }
    succeed("compare @a.m --schemes nodal --tables @t");
    succeed("powerflow @a.m --dc --tables @t");
    write("fresh/norway-notes.csv", "Zone,Remark\nA,dry\n");
    succeed("compare @a.m --schemes nodal --tables @fresh");
    succeed("powerflow @a.m --dc --tables @fresh");
    assertEquals(contents(folder.resolve("fresh")), contents(folder.resolve("t")));
  }

  @Test
  void tablesOfTheFirstReleaseAreRecognisedWithoutAnIndex() throws IOException {
    write(
        "t/metrics-by-stage.csv", "scheme,label,status,stage,outcome\nnorway,Norway,solved,m,1\n");
    write("t/norway-redispatch.csv", "Unit,Kind,Direction\n");
    write("t/prices-market-stage.csv", "Bus,Zone,Norway ($/MWh)\n");
    write("t/norway-notes.csv", "Zone,Remark\n");
    succeed("compare @two --schemes nodal --tables @t");
    assertFalse(Files.exists(folder.resolve("t/norway-redispatch.csv")));
    assertFalse(Files.exists(folder.resolve("t/prices-market-stage.csv")));
    assertTrue(Files.exists(folder.resolve("t/norway-notes.csv")));
  }

  @Test
  void aReportMayReplaceTheOneFileThatIsNamed() {
    succeed("compare @two --schemes nodal -o @mine/summary.csv");
    succeed("compare @two --schemes nodal -o @two/report.csv");
    succeed("compare @two --schemes nodal -o @two/report.csv");
  }

  private void succeed(String command) {
    Ran ran = Ran.line(folder, command);
    assertEquals(0, ran.status(), command + ": " + ran.err());
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private static Map<Path, String> contents(Path root) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(root.relativize(file), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }
}
