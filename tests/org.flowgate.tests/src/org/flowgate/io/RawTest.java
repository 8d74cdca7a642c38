package org.flowgate.io;

import static org.flowgate.testing.Samples.assertNoted;
import static org.flowgate.testing.Samples.assertRefused;
import static org.flowgate.testing.Samples.byId;
import static org.flowgate.testing.Samples.ids;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.flowgate.model.Branch;
import org.flowgate.model.Bus;
import org.flowgate.model.Case;
import org.flowgate.model.DcLink;
import org.flowgate.model.Generator;
import org.flowgate.model.Load;
import org.flowgate.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RawTest {
  private static final String NINE_RATINGS = "0,0,0,0,0,0,0,0,0,";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {30, 31, 32, 33, 34, 35})
  void everyVersionHasItsOwnLayout(int version) throws Exception {
    Case model = everyRecord(version).read(folder).model();
    Bus bus = model.getBuses().get(1);
    assertEquals(
        List.of("TWO", "7", "EAST", "8 HILLS"),
        List.of(bus.getName(), bus.getZone().getId(), bus.getZone().getName(), bus.getRegion()));
    assertArrayEquals(
        new double[] {115, 0.98, -4.5},
        new double[] {bus.getNominalKv(), bus.getVoltage(), bus.getAngleDeg()});
    assertEquals(version >= 33 ? 1.06 : 1.1, bus.getMaxVoltage());
    assertEquals(40, byId(model.getLoads(), "D2_A").getFixedMw());
    assertEquals(19, byId(model.getShunts(), "S2").getSusceptanceMvar());
    assertEquals(25, byId(model.getShunts(), "SW2").getSusceptanceMvar());

    Generator unit = byId(model.getGenerators(), "G1");
    assertTrue(unit.isInService());
    assertArrayEquals(
        new double[] {42, 1.02, 250, 15},
        new double[] {
          unit.getScheduledMw(), unit.getVoltageSetpoint(), unit.getMaxMw(), unit.getMinMw()
        });
    Branch line = byId(model.getBranches(), "L1-2");
    assertFalse(line.isInService());
    assertArrayEquals(
        new double[] {0.1, 110, 130, -0.04},
        new double[] {
          line.getReactance(),
          line.getRatingMva(),
          line.getEmergencyRatingMva(),
          line.getToSusceptance()
        });
    // Halfway between the table's factors 1 at 1.0 and 1.5 at 1.1.
    Branch transformer = byId(model.getBranches(), "T1-2_2");
    assertEquals(0.08 * 1.25, transformer.getReactance(), 1e-12);
    assertEquals(70, transformer.getRatingMva());
  }

  private static RawSample everyRecord(int version) {
    RawSample raw = new RawSample(version);
    String more = version >= 34 ? NINE_RATINGS : "";
    String node = version >= 35 ? "0," : "";
    if (version == 30) {
      raw.with("bus", "1,'ONE',230,3", "2,'TWO   ',115,1,0,19,7,8,0.98,-4.5,1");
    } else {
      raw.with(
          "bus",
          "1,'ONE',230,3",
          "2,'TWO   ',115,1,7,8,1,0.98,-4.5" + (version >= 33 ? ",1.06,0.94" : ""));
      raw.with("shunt", "2,'1 ',1,0,19");
    }
    String switched =
        switch (version) {
          case 30, 31 -> "2,1,1.05,0.95,0,100,'',25,2,25";
          case 35 -> "2,'1',1,0,1,1.05,0.95,0,0,100,'',25,1,2,25";
          default -> "2,1,0,1,1.05,0.95,0,100,'',25,2,25";
        };
    return raw.with("load", "2,'A ',1,7,8,40,10,0,0,0,0,1")
        .with("generator", "1,'1 ',42,5,90,-60,1.02,0," + node + "300,0,1,0,0,1,1,100,250,15")
        .with(
            "branch",
            "1,-2,'1 ',0.01,0.1,0.02,"
                + (version >= 34 ? "'NAME'," : "")
                + "110,120,130,"
                + more
                + "0,0,0,-0.04,0")
        .with(
            "transformer",
            "1,2,0,'2 ',1,1,1,0,0,2,'',1",
            "0,0.08,100",
            "1.05,0,0,70,80,90," + more + "0,0," + node + "1.1,0.9,1.1,0.9,33,4",
            "1,0")
        .with("correction", version >= 34 ? "4, 1.0,1,0, 1.1,1.5,0, 0,0,0" : "4, 1.0,1, 1.1,1.5")
        .with("area", "7,1,0,10,'EAST'")
        .with("zone", "8,'HILLS'")
        .with("switched", switched);
  }

  @Test
  void commentsBlanksAndAnEarlyEndChangeNothing() throws Exception {
    RawSample clean = new RawSample(33).with("load", "2,'1',1,1,1,40,10");
    String loose =
        """
        @!IC, SBASE, REV
         0  100.00  33 / written by hand
        A title

        1 "ONE" 2.3D2 3 / the swing bus
        2, 'TWO', 115.,,,,

        3\t'THREE'\t20\t2
         0 / END OF LOAD DATA, whatever this says
        @! I, ID
        2 1 1 1 1 4E1 10
        0
        0 / BEGIN BRANCH DATA
        1,,,,900,-900
        Q
        """;
    assertEquals(Samples.xmi(clean.read(folder).model()), Samples.xmi(read(loose).model()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"O'BRIEN", "A/B, C", "5'' PIPE", "Q", "0"})
  void namesMayHoldAnything(String name) throws Exception {
    Bus bus =
        new RawSample(33)
            .with("bus", "1,'" + name + "',230,3")
            .read(folder)
            .model()
            .getBuses()
            .get(0);
    assertEquals(name, bus.getName());
    assertEquals(230, bus.getNominalKv());
  }

  @Test
  void faultsNameTheirLineAndSection() {
    String text = new RawSample(33).with("load", "2,'1',1,1,1,40,10").text();
    assertRefused(() -> read(text.replace(" 33,", " 29,")), "line 1", "version 29", "30 to 35");
    assertRefused(() -> read(text.replace(" 33,", " 36,")), "version 36");
    assertRefused(
        () -> read("1" + text.substring(1).replace("2,'1'", "9,'1'")),
        "changes to another case",
        "bus 9");
    assertRefused(() -> read(text.replace("40,10", "4O,10")), "line 8 (load data)", "PL", "'4O'");
    assertRefused(() -> read(text.replace("2,'1'", "9,'1'")), "line 8 (load data)", "bus 9");
    assertRefused(() -> read(text.replace("3,'THREE'", "2,'THREE'")), "line 6 (bus data)", "twice");
    assertRefused(() -> read(text.substring(0, text.indexOf(",10\n"))), "line 8", "cut short");
  }

  @Test
  void aGeneratorAtALoadBusIsNotRunning() throws Exception {
    Imported imported = new RawSample(33).with("generator", "1,'1'", "2,'1',50").read(folder);
    assertFalse(byId(imported.model().getGenerators(), "G2").isInService());
    assertNoted(imported.notes(), "load bus", "G2");
    assertNoted(imported.notes(), "no costs");
  }

  @Test
  void voltageDependentLoadsAreTakenAtTheStoredVoltage() throws Exception {
    Imported imported =
        new RawSample(35)
            .with("bus", "1,'ONE',230,3,1,1,1,0.9")
            .with("load", "1,'1',1,1,1,10,1,20,2,30,-3,1,1,0,5,0.5,1")
            .read(folder);
    Load load = imported.model().getLoads().get(0);
    assertEquals(10 + 20 * 0.9 + 30 * 0.81 - 5, load.getFixedMw(), 1e-12);
    assertEquals(1 + 2 * 0.9 + 3 * 0.81 - 0.5, load.getFixedMvar(), 1e-12);
    assertNoted(imported.notes(), "constant current", "D1");
  }

  @ParameterizedTest
  @CsvSource({"1, 510, 510, 500", "1, -500, 510, 500", "2, 1000, 510, 500"})
  void aDcLineLosesWhatItsResistanceTakes(int mode, double setting, double sent, double received)
      throws Exception {
    // 1 kA through 10 ohms, with 500 kV at the inverter. Without reactance, cos(phi) = Vd / Vd0.
    String converter = ",2,30,5,0,0,230,1,1";
    DcLink link =
        new RawSample(33)
            .with(
                "dc",
                "'POLE'," + mode + ",10," + setting + ",500",
                "1" + converter,
                "2" + converter)
            .read(folder)
            .model()
            .getDcLinks()
            .get(0);
    assertEquals(sent, link.getScheduledMw(), 1e-9);
    assertEquals(received, sent * (1 - link.getLossFactor()), 1e-9);
    double noLoadKv = 2 * 3 * Math.sqrt(2) / Math.PI * 230;
    assertEquals(-sent * Math.tan(Math.acos(510 / noLoadKv)), link.getFromMvar(), 1e-9);
  }

  @Test
  void aVoltageSourceLinkDeliversItsSchedule() throws Exception {
    Case model =
        new RawSample(33)
            .with("vsc", "'VSC',1,0", "1,1,1,200,1,500,0,0,150", "2,2,2,100,0.8,500,2,0,120")
            .read(folder)
            .model();
    // About 0.51 kA flow: 1 MW is lost when idle, and 2 kW for each ampere.
    DcLink link = byId(model.getDcLinks(), "DC1-2");
    assertEquals(100 + 1 + 2 * 100.5 / 198, link.getScheduledMw(), 1e-6);
    assertEquals(
        100, link.getScheduledMw() * (1 - link.getLossFactor()) - link.getFixedLossMw(), 1e-9);
    assertEquals(75, link.getToMvar(), 1e-9);
    assertEquals(-120, link.getMinMw());
    assertTrue(byId(model.getGenerators(), "Q1").isControlsVoltage());
  }

  @Test
  void switchesAndSubstationsAreRead() throws Exception {
    Case model =
        new RawSample(35)
            .with("switch", "2,3,'@1',0.0002,300,0,0," + NINE_RATINGS + "0,1,1,2,'BREAKER'")
            .with(
                "substation",
                "1,'SITE',47.5,8.25,0.1",
                "1,'NODE',2,1",
                "0",
                "0",
                "2,1,'L','1'",
                "0")
            .read(folder)
            .model();
    assertFalse(byId(model.getBranches(), "B2-3_@1").isInService());
    assertEquals(8.25, byId(model.getBuses(), "2").getLongitude());
  }

  @Test
  void droppedEquipmentIsNamedAndLaterSectionsAreStillFound() throws Exception {
    Imported imported =
        new RawSample(33)
            .with("multiterminal", "'MESH',1,1,1", "1,2", "1,1", "0,1")
            .with("facts", "'UPFC',2,3,1")
            .with("switched", "2,1,0,1,1.05,0.95,0,100,'',25")
            .read(folder);
    assertNoted(imported.notes(), "multi-terminal", "changes flows", "MESH");
    assertNoted(imported.notes(), "series parts", "UPFC");
    assertEquals(List.of("SW2"), ids(imported.model().getShunts()));
  }

  private Imported read(String text) throws Exception {
    return Samples.read(folder.resolve("case.raw"), text);
  }
}
