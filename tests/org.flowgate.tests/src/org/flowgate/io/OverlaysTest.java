package org.flowgate.io;

import static org.flowgate.testing.Samples.assertNoted;
import static org.flowgate.testing.Samples.assertRefused;
import static org.flowgate.testing.Samples.byId;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.flowgate.market.result.Metric;
import org.flowgate.model.Case;
import org.flowgate.model.Generator;
import org.flowgate.model.build.CaseBuilder;
import org.flowgate.testing.Runs;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverlaysTest {
  @TempDir Path folder;
  private Case model;

  @BeforeEach
  void readANetworkWithoutCosts() throws Exception {
    model =
        new RawSample(33)
            .with("load", "2,'1',1,1,1,100")
            .with("generator", machine(1, "1"), machine(3, "1"), machine(3, "B"))
            .with("branch", "1,2,'1',0,0.1,0,60", "3,2,'1',0,0.1")
            .read(folder)
            .model();
  }

  private static String machine(int bus, String id) {
    return bus + ",'" + id + "',0,0,99,-99,1,0,100,0,1,0,0,1,1,100,80,0";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "participant,price\nG1,10\nG3,30\nG3_B,50",
        "Generator;Linear (\u20ac/MWh);Quadratic\ng1;10,0;0\ng3;30,0;0\ng3_b;50,0;0",
        "bus,id,price\n1,,$10.00\n3,1,$30.00\n3,B,$50.00",
        "bus,gen,price\n,,$/MWh\n1.0,G1,10\n3.0,G3,30\n3.0,G3_B,50",
        "unit,mw,price\nG1,70,10\nG3,40,30\nG3_B,80,50\nG1,10,20\nG3,40,35"
      })
  void everyFormOfBidTableClearsTheSameMarket(String table) throws Exception {
    Overlays.bids(model, write(table));
    assertEquals(
        60 * 10 + 40 * 30,
        Runs.solve(Runs.grid(model), "nodal").metric(Metric.PRODUCTION_COST),
        1e-6);
  }

  @Test
  void rangesAndAdjustmentBidsComeWithTheBids() throws Exception {
    List<String> notes =
        Overlays.bids(
            model, write("id,mw,price,minMw,maxMw,upPrice\nG1,20,10,5,50,14\nD2,,90,,30,\n"));
    Generator unit = byId(model.getGenerators(), "G1");
    assertArrayEquals(
        new double[] {5, 50, 14},
        new double[] {unit.getMinMw(), unit.getMaxMw(), unit.getAdjustmentBid().getUpPrice()});
    assertEquals(30, model.getLoads().get(0).getMaxMw());
    assertNoted(notes, "still have no bid", "G3, G3_B");
    assertNoted(notes, "last price", "G1");
  }

  @Test
  void aPlaceholderMinimumBecomesZeroUnlessTheTableGivesOne() throws Exception {
    model.getGenerators().forEach(unit -> unit.setMinMw(-9999));
    List<String> notes =
        Overlays.bids(model, write("id,price,minMw\nG1,10,0\nG3,30,\nG3_B,50,0\n"));
    assertNoted(notes, "placeholder", ": G3.");
    assertEquals(0, model.getGenerators().get(1).getMinMw());
  }

  @Test
  void theBidsOfAWholeWorkbookAreFound() throws Exception {
    Case priced = EcoreUtil.copy(model);
    priced.getGenerators().forEach(unit -> unit.setBid(CaseBuilder.quadratic(20, 0.5)));
    Cases.write(priced, folder.resolve("priced.xlsx"));
    assertEquals(List.of(), Overlays.bids(model, folder.resolve("priced.xlsx")));
    assertEquals(Samples.xmi(priced), Samples.xmi(model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,price~G1,10~7,20            | row 3, column A 'id': the case has no generator or load '7'; ids look like 'G1'
          bus,price~1,10~3,20            | row 3, column A 'bus': bus 3 has the generators G3, G3_B
          bus,price~1,10~2,20            | bus 2 has no generator
          id,price~G1,10~G1,20           | row 3: G1 can have one row
          id,mw,price~G1,10,1~G3,5,      | row 3: a block needs both mw and price
          id,price (ct/kWh)~G1,10        | must be given in $/MWh
          id,cost~G1,10                  | no row gives a bid
          """)
  void aRefusedTableChangesNothing(String table, String message) throws Exception {
    String before = Samples.xmi(model);
    assertRefused(
        () -> Overlays.bids(model, write(table.replace('~', '\n'))), "table.csv", message);
    assertEquals(before, Samples.xmi(model));
  }

  @Test
  void coordinatesAreFoundByNumberOrName() throws Exception {
    List<String> notes =
        Overlays.coordinates(model, write("Bus;Lat;Lng\n1;47,5;-8,25\ntwo;46;7\n99;1;1\n"));
    assertEquals(-8.25, model.getBuses().get(0).getLongitude());
    assertEquals(46, model.getBuses().get(1).getLatitude());
    assertNoted(notes, "not in the case", "99");
    assertNoted(notes, "still have no coordinates", "3");
    assertRefused(
        () -> Overlays.coordinates(model, write("bus,lat,lon\n3,1,\n")), "row 2", "two finite");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text);
  }
}
