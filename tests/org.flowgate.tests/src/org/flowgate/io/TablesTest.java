package org.flowgate.io;

import static org.flowgate.testing.Samples.assertNoted;
import static org.flowgate.testing.Samples.assertRefused;
import static org.flowgate.testing.Samples.ids;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flowgate.market.result.Metric;
import org.flowgate.model.validation.CaseValidator;
import org.flowgate.model.validation.Problem;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases that are typed as tables. */
class TablesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTwoBuses() throws IOException {
    write("Buses", "ID;Zone\nNorth;A\nSouth;B\n");
    write("branches", "id,from,to,X,Rating (MVA)\nTie,north,South,0.1,60\n");
    write(
        "generators",
        "id\tbus\tPmax\tcoordinator\nCoal\tNorth\t200\tPool\nGas\tSouth\tno limit\tPool\n");
    write("loads", "Id,Bus,Fixed MW\nTown,South,100\n");
    write("bids", "generator,price\nCoal,10\nGas,30\n");
  }

  @Test
  void aFewColumnsMakeACase() throws Exception {
    Imported imported = Cases.read(folder);
    assertEquals(
        1800,
        Runs.solve(Runs.grid(imported.model()), "nodal").metric(Metric.PRODUCTION_COST),
        1e-6);
    assertEquals(List.of("A", "B"), ids(imported.model().getZones()));
    assertEquals(List.of("Pool"), ids(imported.model().getCoordinators()));
    assertNoted(imported.notes(), "100 MVA");
  }

  @Test
  void anyTableStandsForItsFolder() throws Exception {
    assertEquals(
        Samples.xmi(Cases.read(folder).model()),
        Samples.xmi(Cases.read(folder.resolve("loads.csv")).model()));
  }

  @Test
  void unknownTablesAndColumnsAreListed() throws Exception {
    write("loads", "id,bus,fixedMw,fixdMvar\nTown,South,100,20\n");
    write("storage", "id\n1\n");
    List<String> notes = Cases.read(folder).notes();
    assertNoted(notes, "Columns of loads", "fixdMvar");
    assertNoted(notes, "Tables", "storage");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          loads    | id,bus,fixedMw~Town,East,1      | row 2, column B 'bus': the case has no bus 'East'
          loads    | id,bus,fixedMw~Town,South,lots  | row 2, column C 'fixedMw': 'lots' is not a number
          loads    | id,bus,fixedMw (kW)~Town,South,1| row 1, column C: 'fixedMw (kW)' must be given in MW
          loads    | id,bus,fixedMw~,,kW~Town,South,1| row 1, column C: 'fixedMw (kW)' must be given in MW
          Buses    | id,zone~North,#N/A~South,B      | row 2, column B 'zone': '#N/A' is an error
          loads    | id,fixedMw~Town,1               | row 1: the header has no column 'bus'
          loads    | id,bus~A,South~A,South          | row 3, column A 'id': an earlier row has the same id
          loads    | id,bus,fixedMw~Town,South,1,5   | row 2, column D: the row has 4 cells
          branches | id,from,to,x~Tie,North,South,   | row 2, column D 'x': this cell must not be empty
          case     | formatVersion,name~3,Next       | row 2, column A 'formatVersion': these tables have format version 3
          """)
  void faultsNameTheirFileRowAndColumn(String table, String text, String message) throws Exception {
    write(table, text.replace('~', '\n'));
    assertRefused(() -> Cases.read(folder), table + ".csv, " + message);
  }

  @Test
  void aUnitMayBePartOfAColumnsName() throws Exception {
    write("branches", "id,from,to,x,Limit (MW)\nTie,North,South,0.1,60\n");
    assertEquals(60, Cases.read(folder).model().getBranches().get(0).getLimitMw());
  }

  @Test
  void onlyNumbersSettleTheDecimalMark() throws Exception {
    write("Buses", "id;name\nNorth;1.1\nSouth;1.2\n");
    write("loads", "id;bus;fixedMw\n3.5;South;1,250\n");
    assertEquals(1.25, Cases.read(folder).model().getLoads().get(0).getFixedMw());
    assertEquals(
        1250, Cases.read(folder, DecimalMark.POINT).model().getLoads().get(0).getFixedMw());
  }

  @Test
  void apostrophesAreTextUnlessTheFileQuotesWithThem() throws Exception {
    write("Buses", "id,name,region,zone\nNorth,'s-Hertogenbosch,Forli',A\nSouth,,,B\n");
    assertEquals("Forli'", Cases.read(folder).model().getBuses().get(0).getRegion());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generators | id,bus,maxMw~Coal,North,~Gas,South,200 | a bid but no range",
        "bids | generator,mw,price~Coal,20,10 | blocks end at 20 MW"
      })
  void aBidThatMissesItsRangeIsAWarning(String table, String text, String warning)
      throws Exception {
    write(table, text.replace('~', '\n'));
    assertNoted(
        CaseValidator.validate(Cases.read(folder).model()).stream().map(Problem::message).toList(),
        "Coal",
        warning);
  }

  @Test
  void aTableOfZonesCatchesMisspeltOnes() throws Exception {
    write("zones", "id\nA\nC\n");
    assertRefused(() -> Cases.read(folder), "Buses.csv, row 3", "no zone 'B'");
  }

  private void write(String table, String text) throws IOException {
    Files.writeString(folder.resolve(table + ".csv"), text);
  }
}
